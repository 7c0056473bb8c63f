import ts from "typescript";
import { snakeCase } from "../program/conventions";
import {
  bare,
  codeIn,
  type FunctionNode,
  isAssignment,
  isFunction,
  isLoop,
  isLoopBody,
  isStep,
  keyText,
  wrapped,
} from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  call,
  type Definition,
  dict,
  type Expression,
  type Item,
  lambda,
  name,
  namesIn,
  type Statement,
  string,
} from "../starlark/syntax";
import { docstringOf } from "./comments";
import { nameOf, ParameterList, type ParameterStyle } from "./parameters";
import type { Translator } from "./translator";

export interface FunctionStyle extends ParameterStyle {
  /** It must be a `def`, and is given this name. */
  readonly name?: string;
  /** Nobody reads what it returns. */
  readonly isVoid?: boolean;
  /** It is called at once, and not kept. */
  readonly isImmediate?: boolean;
}

/** The expression that is all that a function returns. */
export function soleResult({ body }: FunctionNode): ts.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body;
  const [only] = body.statements;
  return body.statements.length === 1 && ts.isReturnStatement(only) ? only.expression : undefined;
}

/** Whether a function can be written as one expression, with no statement before it. */
export function isOneExpression(func: FunctionNode): boolean {
  const result = soleResult(func);
  const needsStatement = (node: ts.Node) => {
    if (!isFunction(node)) return isAssignment(node) || isStep(node) || ts.isDeleteExpression(node);
    // The functions in an object of options become a `def`.
    return (
      !soleResult(node) ||
      isLoopBody(node) ||
      !ts.isCallExpression(node.parent) ||
      node.parameters.some((parameter) => parameter.initializer)
    );
  };
  return result !== undefined && !codeIn(result).some(needsStatement);
}

/** The variables of enclosing loops that a closure reads. Starlark would show every closure their last values. */
function loopVariables(t: Translator, func: FunctionNode): string[] {
  const home = (node: ts.Node) => ts.findAncestor(node.parent, (outer) => isFunction(outer) && !t.inlined.has(outer));
  const isPerTurn = (declaration: ts.Node) => {
    const holder = ts.findAncestor(declaration.parent, (outer) => isLoop(outer) || isFunction(outer));
    return holder !== undefined && holder !== home(declaration) && home(declaration) === home(func);
  };
  const captured = t.usage
    .captures(func)
    .filter(({ valueDeclaration }) => valueDeclaration && isPerTurn(valueDeclaration));
  const names = captured
    .flatMap((symbol) => namesIn(t.names.valueOf(symbol)))
    .filter(({ scope }) => scope === undefined);
  return [...new Set(names.map(({ text }) => text))];
}

export function definition(
  t: Translator,
  func: FunctionNode,
  text: string,
  style: FunctionStyle = {},
  documented: ts.Node = func,
): Definition {
  const doc = t.comments.doc(documented);
  const keywordsFrom =
    style.keywordsFrom ?? (t.conventions.takesKeywords(func) ? func.parameters.length - 1 : undefined);
  const arity = style.arity ?? (keywordsFrom === undefined ? expectedArity(t, func) : undefined);
  const bound = style.isImmediate ? [] : loopVariables(t, func);
  return t.names.within("function", () => {
    const list = new ParameterList(t, func, { ...style, keywordsFrom, arity });
    const body = [...list.prologue, ...bodyOf(t, func, list.absorbed, style)];
    const parameters = list.all(bound);
    const hidden = namesIn(body).find(
      (used) =>
        used.scope && parameters.some((item) => nameOf(item) === (used.scope === "native" ? "native" : used.text)),
    );
    if (hidden)
      throw new Refusal(
        func,
        `the parameter '${hidden.text}' would hide a global that this function needs in Starlark`,
        "Rename the option.",
      );
    return { kind: "def", name: text, parameters, body, doc: docstringOf(doc, t.conventions.keyword) };
  });
}

/** A caller may pass more arguments than a function of JavaScript's declares, but not one of Starlark's. */
function expectedArity(t: Translator, node: ts.Node): number | undefined {
  const expected = t.conventions.expectedDeclaration(node);
  if (!expected || t.project.originOf(expected) === "javascript") return undefined;
  return expected.parameters.filter(({ dotDotDotToken }) => !dotDotDotToken).length;
}

function bodyOf(
  t: Translator,
  { body }: FunctionNode,
  absorbed: ts.Statement | undefined,
  { isVoid }: FunctionStyle,
): Statement[] {
  if (!body) return [];
  if (ts.isBlock(body)) {
    const statements = t.block(body.statements.filter((statement) => statement !== absorbed));
    const last = t.comments.above(body.getLastToken() ?? body);
    return last.length > 0 ? [...statements, { kind: "comment", before: last }] : statements;
  }
  const node = bare(body);
  const givesNothing = isVoid || t.shapes.typeOf(body).flags & (ts.TypeFlags.Void | ts.TypeFlags.Never);
  return t.withPrelude(() => {
    if (givesNothing) return t.effect(body);
    if (!isAssignment(node)) return [{ kind: "return", value: t.expression(body) }];
    return [...t.effect(node), { kind: "return", value: t.expression(node.left) }];
  });
}

/** A function where an expression must stand: a lambda, or the name of a `def` that is put before the statement. */
export function functionLiteral(t: Translator, func: FunctionNode, style: FunctionStyle = {}): Expression {
  const isBrief = style.name === undefined && isOneExpression(func);
  const made = definition(
    t,
    func,
    "",
    { isBrief, ...style },
    ts.isPropertyAssignment(func.parent) ? func.parent : func,
  );
  const [only] = made.body;
  const isLambda = isBrief && made.body.length === 1 && !only.before?.length && !only.after && !made.doc?.length;
  if (isLambda && (only.kind === "return" || only.kind === "expression") && only.value) {
    return { kind: "lambda", parameters: made.parameters, body: only.value };
  }
  const hint = style.name ?? ownName(func);
  const isClosed = t.usage.captures(func).length === 0;
  const named = isClosed ? t.names.global(`_${hint}`) : t.names.temporary(hint);
  t.hoist({ ...made, name: named.text }, isClosed ? "file" : "statement");
  return named;
}

function ownName(func: FunctionNode): string {
  const { parent } = wrapped(func);
  const written = keyText(func.name) ?? (ts.isPropertyAssignment(parent) ? keyText(parent.name) : undefined);
  if (written) return snakeCase(written).replace(/^_+|^(?=\d)/, "");
  const callee =
    ts.isCallExpression(parent) && ts.isPropertyAccessExpression(parent.expression) ? parent.expression.name.text : "";
  return CALLBACK_NAMES.find(([pattern]) => pattern.test(callee))?.[1] ?? "callback";
}

const CALLBACK_NAMES: readonly [RegExp, string][] = [
  [/^(?:map|flatMap|from)$/, "convert"],
  [/^(?:filter|some|every|find\w*)$/, "matches"],
  [/^(?:sort|toSorted)$/, "compare"],
  [/^reduce/, "combine"],
];

/** How the function that an expression names is called in Starlark. */
export function conventionOf(
  t: Translator,
  node: ts.Expression,
): { arity: number; takesKeywords: boolean } | undefined {
  const type = t.shapes.typeOf(node);
  const signatures = t.checker.getNonNullableType(type).getCallSignatures();
  const declaration = t.usage.functionAt(node) ?? signatures[0]?.declaration;
  if (/^(?:Rule|Macro)$/.test(t.shapes.apiName(type) ?? "")) return { arity: 1, takesKeywords: true };
  if (!declaration || ts.isJSDocSignature(declaration) || t.project.originOf(declaration) !== "workspace")
    return undefined;
  const arity = declaration.parameters.at(-1)?.dotDotDotToken ? Infinity : declaration.parameters.length;
  return { arity, takesKeywords: t.conventions.takesKeywords(declaration) };
}

/** A named function as a value, wrapped if the code that gets it will call it in another way. */
export function adapted(t: Translator, node: ts.Expression, value: Expression): Expression {
  const expected = t.conventions.expectedDeclaration(wrapped(node));
  const own = expected && t.project.originOf(expected) !== "javascript" ? conventionOf(t, node) : undefined;
  if (!expected || !own || expected.parameters.some(({ dotDotDotToken }) => dotDotDotToken)) return value;
  const wantsKeywords =
    t.project.originOf(expected) === "rulesim" ? own.takesKeywords : t.conventions.takesKeywords(expected);
  return calledAs(t, value, own, { arity: expected.parameters.length, takesKeywords: wantsKeywords });
}

type Convention = NonNullable<ReturnType<typeof conventionOf>>;

export function calledAs(t: Translator, value: Expression, own: Convention, wanted: Convention): Expression {
  if (own.takesKeywords === wanted.takesKeywords && own.arity >= wanted.arity) return value;
  return t.names.within("function", () => {
    const names = Array.from({ length: wanted.arity }, (_, position) =>
      t.names.temporary(position < own.arity ? "value" : "_unused"),
    );
    const starred =
      (isKeywords: boolean, last: number) =>
      (item: Expression, position: number): Item =>
        isKeywords && position === last ? { star: "**", value: item } : { value: item };
    const body = call(value, ...names.slice(0, own.arity).map(starred(own.takesKeywords, own.arity - 1)));
    return { kind: "lambda", parameters: names.map(starred(wanted.takesKeywords, wanted.arity - 1)), body };
  });
}

/** A function that Bazel or rules_testing calls, whether it is written in place or named. */
export function callback(t: Translator, given: ts.Expression | ts.MethodDeclaration, style: FunctionStyle): Expression {
  const node = ts.isMethodDeclaration(given) ? given : bare(given);
  if (isFunction(node)) return functionLiteral(t, node, style);
  const own = conventionOf(t, node);
  if (style.keywordsFrom === undefined || !own) return t.expression(node);
  const func = t.usage.functionAt(node);
  const isRestless = func?.parameters.every(({ name }) => !name.getText().includes("..."));
  const wanted = { arity: style.keywordsFrom + 1, takesKeywords: true };
  if (style.keywordsFrom > 0 || (own.takesKeywords && style.keywords === "open" && isRestless)) {
    // Its parameters depend on who calls it, so this use gets a translation of its own.
    if (func?.getSourceFile() === t.file) return functionLiteral(t, func, style);
    throw new Refusal(node, "Bazel calls this function in a way of its own", "Write it in place, or in this file.");
  }
  if (style.keywords !== "exact" || own.takesKeywords) return calledAs(t, t.expression(node), own, wanted);
  const keys = t.shapes.properties(t.shapes.typeOf(func?.parameters[0] ?? node)).map((property) => property.name);
  const parameters = keys.map((key) => name(t.conventions.keyword(key)));
  return lambda(
    parameters,
    call(t.expression(node), dict(...keys.map((key, position) => ({ key: string(key), value: parameters[position] })))),
  );
}
