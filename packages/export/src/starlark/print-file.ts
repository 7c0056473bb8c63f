import { commentLine, ExpressionPrinter, INDENT, quote, withComments } from "./print-expression";
import { type Block, type Definition, type Expression, namesIn, type Statement } from "./syntax";

export interface StarlarkFile {
  readonly isBuildFile: boolean;
  /** The module's docstring, or a BUILD file's opening comment. */
  readonly doc: readonly string[];
  /** Its `load()`s follow from the names that these use. */
  readonly statements: Block;
}

export function printFile({ isBuildFile, doc, statements }: StarlarkFile): string {
  const heading = isBuildFile ? doc.map((line) => `${commentLine(line)}\n`).join("") : docstring(doc, "");
  const body = new StatementPrinter(isBuildFile).block(statements, "");
  return [heading, loads(statements), body].filter(Boolean).join("\n");
}

function docstring(lines: readonly string[], indent: string): string {
  if (lines.length === 0) return "";
  const text = lines.map((line, position) => (position > 0 && line ? indent + line : line)).join("\n");
  return `${indent}${quote(lines.length > 1 ? `${text}\n${indent}` : text, true)}\n`;
}

/** Other repositories first, and the file's own package last. */
function loadOrder(label: string): string {
  const rank = ["@", "/", ":"].indexOf(label[0]);
  return `${rank}${label.replace(":", "\0").replaceAll("/", "\x01")}`;
}

function loads(statements: Block): string {
  const files = new Map<string, Map<string, string>>();
  for (const { text, load } of namesIn(statements)) {
    if (load) files.set(load.file, (files.get(load.file) ?? new Map<string, string>()).set(text, load.name));
  }
  const sorted = [...files].sort(([a], [b]) => (loadOrder(a) < loadOrder(b) ? -1 : 1));
  const lines = sorted.map(([file, names]) => {
    const symbols = [...names].map(([local, name]) => (local === name ? quote(name) : `${local} = ${quote(name)}`));
    return `load(${[quote(file), ...symbols.sort()].join(", ")})\n`;
  });
  return lines.join("");
}

class StatementPrinter {
  private readonly expressions: ExpressionPrinter;

  constructor(private readonly isBuildFile: boolean) {
    this.expressions = new ExpressionPrinter(isBuildFile);
  }

  block(statements: Block, indent: string): string {
    const texts = statements.map((statement, position) => {
      const isApart = position > 0 && this.standsApart(statements[position - 1], statement, indent === "");
      return (isApart ? "\n" : "") + this.statement(statement, indent);
    });
    return texts.join("");
  }

  private standsApart(previous: Statement, next: Statement, isTopLevel: boolean): boolean {
    if (this.isBuildFile || next.isSpaced || next.before?.length) return true;
    const isTall = (statement: Statement) => isTopLevel && this.statement(statement, "").trimEnd().includes("\n");
    return [previous, next].some((statement) => ["def", "comment"].includes(statement.kind) || isTall(statement));
  }

  private body(statements: Block, indent: string): string {
    const isEmpty = statements.every(({ kind }) => kind === "comment");
    return this.block(statements, indent + INDENT) + (isEmpty ? `${indent}${INDENT}pass\n` : "");
  }

  private statement(statement: Statement, indent: string, opening = "if"): string {
    const line = (start: string, value?: Expression, end = "") => {
      const text = value ? this.expressions.print(value, { indent, column: indent.length + start.length }) : "";
      return withComments(start + text + end, statement, indent);
    };
    switch (statement.kind) {
      case "comment":
        return (statement.before ?? []).map((text) => `${indent}${commentLine(text)}\n`).join("");
      case "expression":
        return line("", statement.value);
      case "assign":
        return line(`${this.expressions.target(statement.target)} ${statement.operator} `, statement.value);
      case "return":
        return line(statement.value ? "return " : "return", statement.value);
      case "for":
        return (
          line(`for ${this.expressions.target(statement.target)} in `, statement.source, ":") +
          this.body(statement.body, indent)
        );
      case "if":
        return (
          line(`${opening} `, statement.condition, ":") +
          this.body(statement.yes, indent) +
          this.otherwise(statement.no, indent)
        );
      case "def":
        return line(this.signature(statement, indent)) + this.functionBody(statement, indent);
      default:
        return line(statement.kind);
    }
  }

  private otherwise(statements: Block, indent: string): string {
    if (statements.length === 0) return "";
    const [first] = statements;
    if (statements.length === 1 && first.kind === "if" && !first.before?.length)
      return this.statement(first, indent, "elif");
    return `${indent}else:\n${this.body(statements, indent)}`;
  }

  private signature({ name, parameters }: Definition, indent: string): string {
    const start = `def ${name}`;
    const place = { indent: indent + INDENT, column: indent.length + start.length + 1 };
    return `${start}${this.expressions.sequence("()", parameters, place).replace(/,?\n *\)$/, ")")}:`;
  }

  private functionBody({ doc = [], body }: Definition, indent: string): string {
    const opening = docstring(doc, indent + INDENT);
    if (opening === "") return this.body(body, indent);
    const isApart = body[0]?.kind === "def" || body[0]?.before?.length;
    return opening + (isApart ? "\n" : "") + this.block(body, indent + INDENT);
  }
}
