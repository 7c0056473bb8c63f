import ts from "typescript";
import { apiCall } from "../api/calls";
import { ARRAY_METHODS } from "../library/arrays";
import { MAP_METHODS, SET_METHODS } from "../library/collections";
import { globalCall } from "../library/globals";
import { MethodCall, type Methods } from "../library/method-call";
import { NUMBER_METHODS } from "../library/numbers";
import { STRING_METHODS } from "../library/strings";
import { fieldName } from "../program/conventions";
import { bare } from "../program/nodes";
import { Refusal } from "../program/refusals";
import type { Shape } from "../program/shapes";
import { call, type Expression, type Item } from "../starlark/syntax";
import { positionalArguments } from "./arguments";
import { conventionOf } from "./functions";
import { foreignGlobal, isFromStarlark } from "./imports";
import { hasProperty, untyped } from "./members";
import { keywordsOf } from "./objects";
import type { Translator } from "./translator";
import { textOf } from "./values";

const METHODS: Partial<Record<Shape, Methods>> = {
  list: ARRAY_METHODS,
  number: NUMBER_METHODS,
  string: STRING_METHODS,
  map: MAP_METHODS,
  set: SET_METHODS,
};

export function translateCall(t: Translator, node: ts.CallExpression): Expression {
  const callee = bare(node.expression);
  const special =
    globalCall(t, node) ??
    (ts.isPropertyAccessExpression(callee) ? builtInMethod(t, node, callee) : undefined) ??
    apiCall(t, node);
  if (special) return special;
  const target = t.expression(node.expression);
  if (isFromStarlark(t, callee) || t.shapes.apiName(t.shapes.typeOf(callee)) === "Untyped")
    return call(target, ...starlarkArguments(t, node));
  return call(target, ...workspaceArguments(t, node));
}

/** A method of a string, an array, a Map or a Set. */
function builtInMethod(
  t: Translator,
  node: ts.CallExpression,
  { expression: receiver, name }: ts.PropertyAccessExpression,
): Expression | undefined {
  const shape = t.shapes.at(receiver);
  const declaration = t.usage.symbolAt(name)?.declarations?.[0];
  if (name.text === "toString" && node.arguments.length === 0) {
    return textOf(t, t.expression(receiver), t.checker.getNonNullableType(t.shapes.typeOf(receiver)), receiver);
  }
  if (name.text === "hasOwnProperty" && shape === "object") return hasProperty(t, receiver, node.arguments[0]);
  const methods = METHODS[shape];
  if (methods && Object.hasOwn(methods, name.text)) return methods[name.text](new MethodCall(t, node, receiver));
  if (methods || (declaration && t.project.originOf(declaration) === "javascript" && shape !== "unknown")) {
    const known = methods
      ? `The ones that can be are ${Object.keys(methods).sort().join(", ")}.`
      : "Write it with the methods of strings, arrays and Object.";
    throw new Refusal(name, `the method ${name.text}() cannot be exported`, known);
  }
  if (
    shape !== "unknown" ||
    isFromStarlark(t, receiver) ||
    foreignGlobal(t, node.expression as ts.PropertyAccessExpression)
  )
    return undefined;
  // If the receiver is refused itself, that is the cause.
  if (t.expression(receiver).kind === "literal") return t.expression(receiver);
  throw untyped(receiver);
}

/** As when rulesim calls Starlark, a plain object in last place is the keywords. */
function starlarkArguments(t: Translator, { arguments: given }: ts.CallExpression): Item[] {
  const last = given.at(-1);
  if (!last || ts.isSpreadElement(last) || t.shapes.at(last) !== "object") return positionalArguments(t, given);
  return [...positionalArguments(t, given.slice(0, -1)), ...keywordsOf(t, last, { spell: fieldName })];
}

function workspaceArguments(t: Translator, node: ts.CallExpression): Item[] {
  const convention = conventionOf(t, node.expression);
  const given = node.arguments;
  const options = convention?.takesKeywords ? given.at(convention.arity - 1) : undefined;
  if (!convention || !options) return positionalArguments(t, given.slice(0, convention?.arity));
  const type = t.checker.getResolvedSignature(node)?.getTypeParameterAtPosition(convention.arity - 1);
  const pattern = t.usage.functionAt(node.expression)?.parameters.at(-1)?.name;
  const isClosed = type && !t.shapes.hasAnyKey(type) && !pattern?.getText().includes("...");
  const only = isClosed ? t.shapes.properties(type).map(({ name }) => name) : undefined;
  return [
    ...positionalArguments(t, given.slice(0, convention.arity - 1)),
    ...keywordsOf(t, options, { spell: t.conventions.keyword, only }),
  ];
}
