// A BUILD.ts becomes a BUILD.bazel. What Bazel forbids there goes to a .bzl file beside it, as a macro.
import ts from "typescript";
import { bare, type FunctionNode } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { fitsBuildFile, inBuildStyle, withoutLoop } from "../starlark/build-style";
import { type Block, call, type Name, namesIn, nodesIn, run, type Statement } from "../starlark/syntax";
import { definition } from "./functions";
import type { Globals } from "./globals";
import { reExports, topLevel } from "./module";
import type { Translator } from "./translator";

export interface BuildFiles {
  readonly build: Block;
  /** Empty if the BUILD file needs no other. */
  readonly companion: Block;
}

/** The default export's function, and the statement that does nothing but define it. */
function entryOf(t: Translator): [FunctionNode | ts.Expression, ts.Statement] {
  for (const node of t.file.statements) {
    if (ts.isExportAssignment(node)) return [bare(node.expression), node];
    if (ts.isFunctionDeclaration(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default)
      return [node, node];
  }
  throw new Refusal(
    t.file,
    "this BUILD.ts has no default export that can be read",
    "Write export default () => { ... };.",
  );
}

export function buildFiles(t: Translator, globals: Globals, opening: Block, companionLabel: string): BuildFiles {
  const [entry, holder] = entryOf(t);
  const func =
    ts.isFunctionDeclaration(entry) || ts.isArrowFunction(entry) || ts.isFunctionExpression(entry) ? entry : undefined;
  const top = [
    ...opening,
    ...topLevel(
      t,
      t.file.statements.filter((node) => node !== holder),
      globals,
    ),
  ];
  const macro = t.names.global("declare_targets");
  const heading = t.comments.above(holder);
  const all = t.withPrelude(() => [
    func
      ? definition(t, func, macro.text, { isVoid: true })
      : { kind: "def", name: macro.text, parameters: [], body: [run(call(t.expression(entry as ts.Expression)))] },
  ]);
  const last = all.at(-1);
  const body = [
    ...(heading.length > 0 ? [{ kind: "comment" as const, before: heading }] : []),
    ...(last?.kind === "def" ? last.body : []),
  ].filter((statement, position, { length }) => statement.kind !== "return" || position < length - 1);
  const exports = reExports(t, globals).filter(
    (statement) => !namesIn(statement).some(({ text }) => text === globals.exported.get("default")),
  );
  const definitions = [...top, ...all.slice(0, -1), ...exports];
  const isImported = [...globals.exported.keys()].some((name) => name !== "default");
  const plain = body.map(withoutLoop);
  if (!isImported && [...definitions, ...plain].every(fitsBuildFile))
    return { build: inBuildStyle([...definitions, ...plain]), companion: [] };
  return split(body, definitions, { ...macro, load: { file: companionLabel, name: macro.text } });
}

/** The statements at either end that need nothing of the rest stay in the BUILD file. */
function split(body: Block, definitions: Block, macro: Name): BuildFiles {
  const assigned = body.flatMap((statement) =>
    statement.kind === "assign"
      ? namesIn(statement.target)
      : statement.kind === "def"
        ? [{ text: statement.name }]
        : [],
  );
  const isOwn = ({ text, scope, load }: Name) =>
    (scope === "file" && !load) || assigned.some((variable) => variable.text === text);
  const staysOut = (statement: Statement) => !fitsBuildFile(withoutLoop(statement)) || namesIn(statement).some(isOwn);
  const start = body.findIndex(staysOut);
  if (start < 0) return { build: inBuildStyle(body.map(withoutLoop)), companion: definitions };
  const returnsEarly = body.some(
    (statement) => statement.kind !== "def" && nodesIn(statement).some(({ kind }) => kind === "return"),
  );
  const end = returnsEarly ? body.length : body.findLastIndex(staysOut) + 1;
  const doc = ["Declares the targets that the BUILD file cannot declare itself."];
  return {
    build: inBuildStyle([...body.slice(0, start), run(call(macro)), ...body.slice(end)].map(withoutLoop)),
    companion: [...definitions, { kind: "def", name: macro.text, parameters: [], doc, body: body.slice(start, end) }],
  };
}
