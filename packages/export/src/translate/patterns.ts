// Destructuring.
import ts from "typescript";
import { fieldName, variableName } from "../program/conventions";
import { keyText } from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  assign,
  type Expression,
  index,
  list,
  name,
  number,
  slice,
  type Statement,
  string,
  tuple,
} from "../starlark/syntax";
import { asDict, keyOf, readProperty } from "./members";
import { js, type Translator } from "./translator";
import { isRepeatable, isTestedForAbsence, orElse } from "./values";

type Emit = (variable: ts.Identifier, value: Expression) => void;

/** Gives each variable of a pattern the part of `source` that it stands for. `source` may be evaluated repeatedly. */
export function destructure(t: Translator, pattern: ts.BindingName, source: Expression, emit: Emit): void {
  if (ts.isIdentifier(pattern)) return emit(pattern, source);
  const type = t.shapes.typeOf(pattern);
  pattern.elements.forEach((element, position) => {
    if (ts.isOmittedExpression(element)) return;
    const [part, partType] = ts.isArrayBindingPattern(pattern)
      ? [listPart(t, element, position, source, type), t.shapes.element(type)]
      : objectPart(t, element, source, type);
    destructure(
      t,
      element.name,
      element.initializer ? withDefault(t, part, partType, element.initializer) : part,
      emit,
    );
  });
}

/** A default stands in for undefined, and not for null. */
export function withDefault(t: Translator, value: Expression, type: ts.Type, fallback: ts.Expression): Expression {
  const shapes = t.shapes.all(type);
  if (!shapes.has("null")) return orElse(t, value, type, t.expression(fallback));
  if (!shapes.has("undefined") || fallback.kind === ts.SyntaxKind.NullKeyword) return value;
  throw new Refusal(
    fallback,
    "this default is for undefined and not for null, which are one value in Starlark",
    "Use ?? instead.",
  );
}

function listPart(
  t: Translator,
  element: ts.BindingElement,
  position: number,
  source: Expression,
  type: ts.Type,
): Expression {
  const items = t.shapes.of(type) === "list" ? source : js("elements", source);
  if (element.dotDotDotToken) return slice(items, number(position), undefined);
  const isSure = t.checker.isTupleType(type) && t.shapes.alwaysHas(type, String(position));
  return isSure ? index(items, number(position)) : js("item", items, number(position));
}

function objectPart(
  t: Translator,
  element: ts.BindingElement,
  object: Expression,
  type: ts.Type,
): [Expression, ts.Type] {
  const keyName = ({ propertyName, name }: ts.BindingElement) => propertyName ?? name;
  const computedKey = (other: ts.BindingElement) => {
    const key = keyName(other);
    return ts.isComputedPropertyName(key) ? keyOf(t, key.expression) : string(fieldName(keyText(key) ?? ""));
  };
  if (element.dotDotDotToken) {
    const taken = (element.parent as ts.ObjectBindingPattern).elements.filter((other) => other !== element);
    return [js("without", asDict(t, object, type, element), list(...taken.map(computedKey))), type];
  }
  const key = keyText(keyName(element));
  if (key === undefined) return [js("field", object, computedKey(element)), t.shapes.typeOf(element)];
  const isLenient =
    element.initializer !== undefined || (ts.isIdentifier(element.name) && isTestedForAbsence(t, element.name));
  const property = t.shapes.property(type, key);
  const partType = property ? t.checker.getTypeOfSymbol(property) : t.shapes.typeOf(element);
  return [readProperty(t, { object, type, key, place: element, isLenient }), partType];
}

/** Names a variable of the current scope, ahead of its declaration. */
export function declareVariable(t: Translator, variable: ts.Identifier, fixed?: string): Expression {
  const declared = t.names.declare(variable, fixed);
  if (t.usage.needsCell(variable)) t.names.bind(variable, index(declared, number(0)));
  return declared;
}

/** Gives a declared variable its first value. */
export function initialize(t: Translator, variable: ts.Identifier, value: Expression): Statement {
  const target = t.expression(variable);
  return target.kind === "index" ? assign(target.object, list(value)) : assign(target, value);
}

/** The statements that give the declared variables of a pattern their values. */
export function initializeAll(t: Translator, pattern: ts.BindingName, value: Expression): Statement[] {
  if (ts.isIdentifier(pattern)) return [initialize(t, pattern, value)];
  const variables = tupleVariables(t, pattern);
  if (variables)
    return [assign(tuple(...variables.map((variable) => (variable ? t.expression(variable) : name("_")))), value)];
  const isUsedOnce = pattern.elements.length === 1 && !pattern.getText().includes("=");
  const isCheap = isUsedOnce || (isRepeatable(value) && value.kind !== "list" && value.kind !== "dict");
  const held = isCheap ? value : t.names.temporary(nameFor(t, t.shapes.typeOf(pattern), "parts"));
  const statements = isCheap ? [] : [assign(held, value)];
  destructure(t, pattern, held, (variable, part) => statements.push(initialize(t, variable, part)));
  return statements;
}

/** The variables of a pattern that Starlark can unpack as it is, with gaps for the elements that it skips. */
export function tupleVariables(t: Translator, pattern: ts.BindingName): (ts.Identifier | undefined)[] | undefined {
  const type = t.shapes.typeOf(pattern);
  if (!ts.isArrayBindingPattern(pattern) || !t.checker.isTupleType(type)) return undefined;
  const { elementFlags } = (type as ts.TupleTypeReference).target;
  const isPlain = (element: ts.ArrayBindingElement) =>
    ts.isOmittedExpression(element) ||
    (ts.isIdentifier(element.name) &&
      !element.initializer &&
      !element.dotDotDotToken &&
      !t.usage.needsCell(element.name));
  const isFixed =
    elementFlags.length >= Math.max(2, pattern.elements.length) &&
    elementFlags.every((flags) => flags & ts.ElementFlags.Required);
  if (!isFixed || !pattern.elements.every(isPlain) || t.names.isAtTop) return undefined;
  return elementFlags.map((_, position) => {
    const element = pattern.elements.at(position);
    return element && ts.isBindingElement(element) ? (element.name as ts.Identifier) : undefined;
  });
}

/** A name for a value that is only taken apart. */
export function nameFor(t: Translator, type: ts.Type, fallback = "item"): string {
  const api = t.shapes.apiName(type) ?? "";
  if (/Context$/.test(api)) return "ctx";
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const isUsers = symbol?.declarations?.some(
    (node) =>
      t.project.originOf(node) === "workspace" && (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)),
  );
  return variableName(symbol && isUsers ? symbol.name : /^(?:File|Target|Label|Env|Info)$/.test(api) ? api : fallback);
}
