// What buildifier does to BUILD files beyond layout, and what Bazel forbids in them.
import { type Block, comprehension, type Expression, type Item, nodesIn, run, type Statement } from "./syntax";

const BUILD_GLOBALS = new Set(
  "abs all any bool depset dict enumerate fail getattr hasattr int len list max min print range reversed select set sorted str type zip".split(
    " ",
  ),
);

/** A loop around one call is a comprehension, which a BUILD file may have. */
export function withoutLoop(statement: Statement): Statement {
  if (statement.kind !== "for" || statement.body.length !== 1) return statement;
  const { target, source, before, after } = statement;
  const [inner] = statement.body;
  if (inner.kind !== "expression" || inner.before?.length || inner.after) return statement;
  return { ...run(comprehension(inner.value, { target, source })), before, after };
}

/** Whether Bazel allows a statement in a BUILD file. */
export function fitsBuildFile(statement: Statement): boolean {
  return nodesIn(statement).every((node) => {
    if (node.kind === "name") return node.scope !== "builtin" || BUILD_GLOBALS.has(node.text);
    if (node.kind === "call") return node.items.every(({ star }) => !star);
    return !["def", "lambda", "if", "for", "return"].includes(node.kind);
  });
}

/** buildifier's order of attributes. Any other comes at the gap, by name. */
const FIRST = "name size timeout testonly src srcdir srcs out outs hdrs".split(" ");
const LAST = "exports runtime_deps deps implementation implements alwayslink".split(" ");

function rank({ keyword = "" }: Item): string {
  if (keyword === "") return "";
  const place = FIRST.includes(keyword)
    ? FIRST.indexOf(keyword)
    : LAST.includes(keyword)
      ? 30 + LAST.indexOf(keyword)
      : 20;
  return `${String(place).padStart(2, "0")}${keyword}`;
}

const SORTED_LISTS =
  /^(?:\w*(?:deps|srcs|hdrs)|compatible_with|constraints|data|default_visibility|exports|includes|outs|packages|plugins|resources|restricted_to|tags|tests|tools|visibility)$/;

function labelOrder(text: string): string {
  const phase = text.startsWith(":") ? 1 : text.startsWith("//") ? 2 : text.startsWith("@") ? 3 : 0;
  return `${phase}${text.replace(/[.:]/g, "\0")}`;
}

function hasUnsortedList(value: Expression): boolean {
  return nodesIn(value).some((node) => {
    if (node.kind !== "list") return false;
    const keys = node.items.flatMap((item) => (item.value.kind === "string" ? labelOrder(item.value.value) : []));
    return keys.some((key, position) => position > 0 && key <= keys[position - 1]);
  });
}

/** The order of a list reaches the rule, so buildifier is told to leave it. */
function keepingOrder(item: Item): Item {
  if (!SORTED_LISTS.test(item.keyword ?? "") || !hasUnsortedList(item.value)) return item;
  return { ...item, before: [...(item.before ?? []), "do not sort"] };
}

function styledCall(value: Expression): Expression {
  if (value.kind === "comprehension") return { ...value, value: styledCall(value.value) };
  if (value.kind !== "call") return value;
  const items = value.items.map(keepingOrder).sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)));
  return { ...value, items };
}

export function inBuildStyle(statements: Block): Block {
  return statements.map((statement) =>
    statement.kind === "expression" ? { ...statement, value: styledCall(statement.value) } : statement,
  );
}
