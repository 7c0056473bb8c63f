// Where the two languages see one value differently: its truth, its text and its absence.
import ts from "typescript";
import { bare, isAccess, isNullish, operatorOf, wrapped } from "../program/nodes";
import { Refusal } from "../program/refusals";
import type { Shape } from "../program/shapes";
import {
  binary,
  call,
  choice,
  type Expression,
  integerOf,
  isPresent,
  lambda,
  method,
  NONE,
  nodesIn,
  not,
  string,
  tuple,
} from "../starlark/syntax";
import { js, type Translator } from "./translator";

const MAX_REPEATED_NODES = 8;
const LOOKUPS = /^(?:get|getattr|len|at|item|field)$/;

/** Whether an expression is short, and gives the same if it is evaluated twice. */
export function isRepeatable(value: Expression): boolean {
  const nodes = nodesIn(value);
  const isLookup = (callee: Expression) =>
    callee.kind === "dot"
      ? LOOKUPS.test(callee.name)
      : callee.kind === "name" && callee.scope === "builtin" && LOOKUPS.test(callee.text);
  return nodes.length <= MAX_REPEATED_NODES && nodes.every((node) => node.kind !== "call" || isLookup(node.callee));
}

/** Whether an expression may be evaluated where TypeScript would not have: it can neither fail nor change anything. */
export function isInert(value: Expression): boolean {
  return nodesIn(value).every(({ kind }) => ["name", "literal", "string", "list", "dict"].includes(kind));
}

/** `dict.get(key)`. `valueType` is that of what the dict holds. */
export function lookUp(t: Translator, dict: Expression, key: Expression, valueType: ts.Type | undefined): Expression {
  const lookup = method(dict, "get", key);
  if (valueType && !t.shapes.mayBeAbsent(valueType)) t.totalLookups.add(lookup);
  return lookup;
}

/** Lets `use` mention a value several times, while it is evaluated once. */
export function once(t: Translator, value: Expression, use: (value: Expression) => Expression): Expression {
  if (isRepeatable(value)) return use(value);
  return t.names.within("function", () => {
    const held = t.names.temporary("value");
    return call(lambda([held], use(held)), value);
  });
}

const PRIMITIVES: readonly Shape[] = ["string", "number", "boolean", "null", "undefined"];

/** Whether Starlark finds a value of this type true exactly when JavaScript does. An empty list is where they part. */
export function hasSameTruth(t: Translator, type: ts.Type): boolean {
  return t.shapes.alternatives(type).every((member) => {
    const shape = t.shapes.present(member).length === 0 ? "null" : t.shapes.of(member);
    return (
      PRIMITIVES.includes(shape) ||
      shape === "function" ||
      /^(?:File|Label|Target)$/.test(t.shapes.apiName(member) ?? "")
    );
  });
}

export function truthOf(t: Translator, value: Expression, type: ts.Type): Expression {
  if (hasSameTruth(t, type)) return value;
  const shapes = t.shapes.all(type);
  // The type of an empty object literal also takes in the strings and numbers that are listed with it.
  const isVague = t.shapes
    .present(type)
    .some((member) => member.getProperties().length === 0 && !t.shapes.hasAnyKey(member));
  return isVague || (["string", "number", "boolean", "unknown"] as const).some((shape) => shapes.has(shape))
    ? js("is_truthy", value)
    : isPresent(value);
}

/** An expression of which only the truth matters. */
export function condition(t: Translator, expression: ts.Expression): Expression {
  const node = bare(expression);
  const operator = operatorOf(node);
  if (ts.isBinaryExpression(node) && (operator === "&&" || operator === "||")) {
    return binary(condition(t, node.left), operator === "&&" ? "and" : "or", condition(t, node.right));
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
    return negation(condition(t, node.operand));
  return withoutLength(truthOf(t, t.expression(expression), t.shapes.typeOf(expression)));
}

const negation = (value: Expression) =>
  value.kind === "unary" && value.operator === "not" ? value.operand : not(value);

/** What `len(x)` or `js.length(x)` measures. */
export function measured(value: Expression): Expression | undefined {
  if (value.kind !== "call") return undefined;
  const { callee } = value;
  const isLength =
    callee.kind === "name" ? callee.scope === "builtin" && callee.text === "len" : isHelper(callee, "length");
  return isLength ? value.items[0].value : undefined;
}

export function isHelper(callee: Expression, helper: string): boolean {
  return (
    callee.kind === "dot" && callee.name === helper && callee.object.kind === "name" && callee.object.text === "js"
  );
}

/** Starlark asks whether a collection is empty by its truth. */
function withoutLength(value: Expression): Expression {
  const collection = value.kind === "binary" && integerOf(value.right) === 0 ? measured(value.left) : undefined;
  if (value.kind !== "binary" || !collection) return measured(value) ?? value;
  return value.operator === "==" ? not(collection) : [">", "!="].includes(value.operator) ? collection : value;
}

/** A value as JavaScript's `String()` gives it, or one whose `str()` is that. */
export function printable(t: Translator, value: Expression, type: ts.Type, place: ts.Node): Expression {
  const shapes = t.shapes.all(type);
  if (shapes.has("null") && shapes.has("undefined")) {
    throw new Refusal(
      place,
      "this may be null or undefined, which are one value in Starlark",
      'Say what to write then, as in value ?? "".',
    );
  }
  const shape = t.shapes.of(type);
  if (shapes.has("object") || shapes.has("function") || shape === "either") {
    throw new Refusal(
      place,
      "JavaScript has no useful text for this value",
      "Write its fields, or JSON.stringify() it.",
    );
  }
  if (shapes.has("undefined")) return js("text", value, { keyword: "none", value: string("undefined") });
  const isPlain =
    shape === "string" || shape === "number" || /^(?:File|Target|Depset)$/.test(t.shapes.apiName(type) ?? "");
  return isPlain && !shapes.has("null") ? value : js("text", value);
}

export function textOf(t: Translator, value: Expression, type: ts.Type, place: ts.Node): Expression {
  const shown = printable(t, value, type, place);
  return shown !== value || t.shapes.of(type) === "string" ? shown : call("str", shown);
}

export const text = (t: Translator, node: ts.Expression): Expression =>
  textOf(t, t.expression(node), t.shapes.typeOf(node), node);

export function template(t: Translator, node: ts.TemplateExpression): Expression {
  const spans = node.templateSpans;
  const texts = [node.head.text, ...spans.map(({ literal }) => literal.text)];
  const isBlock = spans.some(({ literal }) => literal.getText().includes("\n")) || node.head.getText().includes("\n");
  if (spans.length === 1 && !isBlock && (texts[0] === "" || texts[1] === "")) {
    const value = text(t, spans[0].expression);
    return texts[0] ? binary(string(texts[0]), "+", value) : texts[1] ? binary(value, "+", string(texts[1])) : value;
  }
  const values = spans.map(({ expression }) =>
    printable(t, t.expression(expression), t.shapes.typeOf(expression), expression),
  );
  if (texts.some((part) => /[{}]/.test(part))) {
    const format = texts.map((part) => part.replaceAll("%", "%%")).join("%s");
    return binary({ kind: "string", value: format, isBlock }, "%", values.length === 1 ? values[0] : tuple(...values));
  }
  return method({ kind: "string", value: texts.join("{}"), isBlock }, "format", ...values);
}

/** `value ?? fallback`. `type` is that of the value. */
export function orElse(t: Translator, value: Expression, type: ts.Type, fallback: Expression): Expression {
  if (fallback === NONE) return value;
  if (value.kind === "call" && t.totalLookups.has(value) && isInert(fallback))
    return call(value.callee, ...value.items, fallback);
  const isEmpty = (fallback.kind === "string" && fallback.value === "") || integerOf(fallback) === 0;
  if (isEmpty && t.shapes.of(type) === (fallback.kind === "string" ? "string" : "number"))
    return binary(value, "or", fallback);
  // One empty list is as good as another, if nothing can change it.
  const isFrozen =
    (value.kind === "call" && value.callee.kind === "name" && value.callee.text === "getattr") ||
    t.checker.getNonNullableType(type).getSymbol()?.name === "ReadonlyArray";
  if (isFrozen && fallback.kind === "list" && fallback.items.length === 0) return binary(value, "or", fallback);
  if (nodesIn(value).some(({ kind }) => kind === "call") && isInert(fallback)) return js("or_else", value, fallback);
  return once(t, value, (held) => choice(isPresent(held), held, fallback));
}

/** Whether the code around an expression is ready for it to be undefined, whatever its type says. */
export function expectsAbsence(t: Translator, expression: ts.Node, followsVariables = true): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = operatorOf(parent);
    if (/^[!=]==?$/.test(operator)) return true;
    if (/^(?:\?\?|\|\||&&)=?$/.test(operator))
      return parent.left === node || expectsAbsence(t, parent, followsVariables);
  }
  if (isAccess(parent) || ts.isCallExpression(parent)) {
    if (parent.expression === node) return parent.questionDotToken !== undefined;
    if (parent.expression.getText() === "Boolean") return true;
  }
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isIfStatement(parent) || ts.isTypeOfExpression(parent) || ts.isSwitchStatement(parent)) return true;
  if (ts.isConditionalExpression(parent))
    return parent.condition === node || expectsAbsence(t, parent, followsVariables);
  if (ts.isVariableDeclaration(parent) && followsVariables && ts.isIdentifier(parent.name))
    return isTestedForAbsence(t, parent.name);
  const expected = ts.isExpression(node) && !isNullish(node) ? t.checker.getContextualType(node) : undefined;
  return expected !== undefined && t.shapes.all(expected).has("undefined");
}

export function isTestedForAbsence(t: Translator, variable: ts.Identifier): boolean {
  return t.usage.references(variable).some((use) => expectsAbsence(t, use, false));
}

/** The list that `for...of` and a spread take from a value. */
export function elementsOf(t: Translator, node: ts.Expression): Expression {
  const value = t.expression(node);
  switch (t.shapes.at(node)) {
    case "list":
    case "set":
      return value;
    case "map":
      return method(value, "items");
    case "string":
      return js("characters", value);
    default:
      return js("elements", value);
  }
}

/** Whether evaluating this makes a new list, which nothing else holds. */
export function isFreshList(value: Expression): boolean {
  if (value.kind !== "call")
    return (
      ["list", "comprehension", "slice"].includes(value.kind) || (value.kind === "binary" && value.operator === "+")
    );
  const { callee } = value;
  if (callee.kind === "name")
    return callee.scope === "builtin" && /^(?:list|sorted|reversed|enumerate)$/.test(callee.text);
  return callee.kind === "dot" && /^(?:keys|values|items|split|to_list|characters|elements)$/.test(callee.name);
}

export const copyOf = (value: Expression): Expression => (isFreshList(value) ? value : call("list", value));
