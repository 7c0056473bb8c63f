// What has no counterpart in Starlark, wherever it stands.
import ts from "typescript";
import { codeIn, type FunctionNode, isFunction, isMutated, isWritten } from "./nodes";
import type { Shapes } from "./shapes";
import { isTopLevel, owningFunction, type Usage } from "./usage";

/** Something that cannot be exported. It is thrown, and caught where the translation can go on. */
export class Refusal extends Error {
  constructor(
    readonly node: ts.Node,
    problem: string,
    /** What to write instead. */
    readonly hint: string,
  ) {
    super(problem);
  }
}

const LOOP_HINT = "Write for...of, or a counted for with a bound and a break: for (let i = 0; i < limit; i++).";
const CLASS_HINT = "Write functions over a plain object, a struct or a provider.";
const SYNC_HINT = "Write a plain function that returns a value or an array.";
const { SyntaxKind } = ts;

const REFUSED_SYNTAX = new Map<ts.SyntaxKind, readonly [problem: string, hint: string]>([
  [SyntaxKind.WhileStatement, ["Starlark has no while loop", LOOP_HINT]],
  [SyntaxKind.DoStatement, ["Starlark has no do...while loop", LOOP_HINT]],
  [SyntaxKind.ClassDeclaration, ["Starlark has no classes", CLASS_HINT]],
  [SyntaxKind.ClassExpression, ["Starlark has no classes", CLASS_HINT]],
  [SyntaxKind.ThisKeyword, ["Starlark has no `this`", "Pass the object as a parameter."]],
  [SyntaxKind.GetAccessor, ["Starlark has no getters", "Write a function, or a plain property."]],
  [SyntaxKind.SetAccessor, ["Starlark has no setters", "Write a function, or a plain property."]],
  [
    SyntaxKind.TryStatement,
    [
      "Starlark cannot catch an error, so it has no try",
      "Test for the condition first, and call fail() if it is an error.",
    ],
  ],
  [
    SyntaxKind.RegularExpressionLiteral,
    [
      "Starlark has no regular expressions",
      "Use the methods of strings: startsWith, endsWith, includes, split and replaceAll.",
    ],
  ],
  [
    SyntaxKind.LabeledStatement,
    ["Starlark has no labelled statements", "Move the loops into a function, and return from it."],
  ],
  [SyntaxKind.AsyncKeyword, ["Starlark has no async functions", SYNC_HINT]],
  [SyntaxKind.YieldExpression, ["Starlark has no generators", SYNC_HINT]],
  [SyntaxKind.TaggedTemplateExpression, ["Starlark has no tagged templates", "Call the function with a string."]],
  [SyntaxKind.ModuleDeclaration, ["Starlark has no namespaces", "Move its members to a file of their own."]],
  [SyntaxKind.BigIntLiteral, ["a bigint cannot be exported", "Write a number."]],
]);

export function refusedSyntax(node: ts.Node): Refusal | undefined {
  const refused = REFUSED_SYNTAX.get(node.kind);
  if (refused) return new Refusal(node, ...refused);
  if (!ts.isVariableDeclarationList(node) || node.flags & (ts.NodeFlags.Let | ts.NodeFlags.Const)) return undefined;
  return new Refusal(node, "`var` cannot be exported", "Write const or let.");
}

/** The refusals that need no translating to find, so that those inside a refused statement are listed too. */
export function findRefusals(files: readonly ts.SourceFile[], usage: Usage, shapes: Shapes): Refusal[] {
  const nodes = files.flatMap((file) => codeIn(file));
  const isInClass = (node: ts.Node) => node.kind === SyntaxKind.ThisKeyword && ts.findAncestor(node, ts.isClassLike);
  return [
    ...nodes.flatMap((node) => (!isInClass(node) && refusedSyntax(node)) || []),
    ...nodes.filter(isFunction).flatMap((func) => recursionIn(func, usage) ?? []),
    ...nodes.filter(ts.isIdentifier).flatMap((name) => changeOfGlobal(name, usage, shapes) ?? []),
  ];
}

function calleesOf(func: FunctionNode, usage: Usage): [ts.Node, FunctionNode][] {
  const mentions = codeIn(func.body ?? func).filter(ts.isIdentifier);
  return mentions.flatMap((name): [ts.Node, FunctionNode][] => {
    const callee = usage.references(name).includes(name) ? usage.functionAt(name) : undefined;
    return callee ? [[name, callee]] : [];
  });
}

function recursionIn(func: FunctionNode, usage: Usage): Refusal | undefined {
  const leadsBack = (start: FunctionNode) => {
    const reached = new Set([start]);
    for (const current of reached) for (const [, callee] of calleesOf(current, usage)) reached.add(callee);
    return reached.has(func);
  };
  const [place] = calleesOf(func, usage).find(([, callee]) => leadsBack(callee)) ?? [];
  const hint =
    "Keep the work that is left in an array, and take from it in a counted for. Between targets, use a provider or an aspect.";
  return (
    place && new Refusal(place, `Starlark has no recursion, and this call of ${place.getText()} leads back here`, hint)
  );
}

function changeOfGlobal(name: ts.Identifier, usage: Usage, shapes: Shapes): Refusal | undefined {
  const isChange =
    isWritten(name) || (isMutated(name) && owningFunction(name) !== undefined && shapes.at(name) !== "record");
  const declaration = isChange ? usage.symbolAt(name)?.valueDeclaration : undefined;
  if (!declaration || !isTopLevel(declaration) || !usage.references(name).includes(name)) return undefined;
  const hint = "Compute it in a function that returns it, or pass it as a parameter.";
  return new Refusal(name, `${name.text} is changed here, but a file's globals are constant in Starlark`, hint);
}
