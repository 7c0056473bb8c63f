// Puts counters into TypeScript. It is a bundle of its own, as the compiler is slow to load.
import type { Insertion } from "@rulesim/typescript";
import ts from "typescript";

/** What the inserted code calls. It is the loader's name for it. */
const PROBE = "__rulesimProbe";

export interface Instrumented {
  readonly insertions: readonly Insertion[];
  /** The line of each statement, function and condition, by the number that its probe passes. */
  readonly statements: readonly number[];
  readonly functions: readonly { readonly name: string; readonly line: number }[];
  readonly conditions: readonly number[];
}

/** Declarations that do nothing when they are reached. */
function isInert(node: ts.Statement): boolean {
  const isAmbient =
    ts.canHaveModifiers(node) && ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
  const tests = [
    ts.isImportDeclaration,
    ts.isExportDeclaration,
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isFunctionDeclaration,
    ts.isEmptyStatement,
    ts.isBlock,
  ];
  return isAmbient === true || tests.some((test) => test(node));
}

function nameOf(func: ts.FunctionLikeDeclaration): string {
  const holder = ts.isVariableDeclaration(func.parent) || ts.isPropertyAssignment(func.parent) ? func.parent : func;
  return (func.name ?? holder.name)?.getText().replace(/\W+/g, "_") ?? "lambda";
}

export function instrument(path: string, text: string): Instrumented {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const insertions: Insertion[] = [];
  const [statements, conditions]: number[][] = [[], []];
  const functions: { name: string; line: number }[] = [];
  const lineOf = (node: ts.Node) => file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  const countStatement = (node: ts.Node) => `${PROBE}.statement(${statements.push(lineOf(node)) - 1})`;
  const countFunction = (func: ts.FunctionLikeDeclaration) =>
    `${PROBE}.call(${functions.push({ name: nameOf(func), line: lineOf(func) }) - 1})`;
  const branch = (probe: string, node: ts.Node) => [`${PROBE}.${probe}(${conditions.push(lineOf(node)) - 1}, (`, "))"];

  /** What goes before a node and after it. */
  function wrappingOf(node: ts.Node): string[] | undefined {
    const { parent } = node;
    if (ts.isArrowFunction(parent) && parent.body === node && !ts.isBlock(node))
      return [`(${countFunction(parent)}, ${countStatement(node)}, `, ")"];
    if (ts.isStatement(node)) {
      if (isInert(node) || ts.isLabeledStatement(parent)) return undefined;
      return "statements" in parent ? [`${countStatement(node)};`, ""] : [`{${countStatement(node)};`, "}"];
    }
    if (ts.isConditionalExpression(parent) || ts.isForStatement(parent))
      return parent.condition === node ? branch("truth", node) : undefined;
    if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
      return branch("truth", node);
    if (ts.isSwitchStatement(parent) && parent.expression === node) return [`${PROBE}.subject((`, "))"];
    if (ts.isCaseClause(parent)) return branch("match", node);
    if (!ts.isBinaryExpression(parent) || parent.left !== node) return undefined;
    const operator = parent.operatorToken.getText();
    return operator === "??"
      ? branch("presence", node)
      : operator === "&&" || operator === "||"
        ? branch("truth", node)
        : undefined;
  }

  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    const [before, after] = wrappingOf(node) ?? [];
    if (before) insertions.push({ offset: node.getStart(), text: before });
    if (ts.isBlock(node) && ts.isFunctionLike(node.parent)) {
      insertions.push({
        offset: node.getStart() + 1,
        text: `${countFunction(node.parent as ts.FunctionLikeDeclaration)};`,
      });
    }
    ts.forEachChild(node, visit);
    if (after) insertions.push({ offset: node.end, text: after });
  }

  ts.forEachChild(file, visit);
  return { insertions, statements, functions, conditions };
}
