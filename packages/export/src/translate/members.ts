// Reading a property or an element.
import ts from "typescript";
import { fieldName, snakeCase } from "../program/conventions";
import { type Access, bare, isMutated, isWritten, keyText } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { ownerName } from "../program/shapes";
import { binary, builtin, call, dict, dot, type Expression, index, NONE, not, string } from "../starlark/syntax";
import { js, type Translator } from "./translator";
import { expectsAbsence, lookUp, once, text } from "./values";

/** What rulesim shows and Bazel hides. */
const HIDDEN_IN_BAZEL =
  /^(?:Action\.(?:owner|tools|paramFiles|progressMessage|executionRequirements|executionPlatform|isExecutable)|ActionSubject\.(?:paramFiles|tools|executionInfo)|Expect\.thatCall|TemplateVariableInfoSubject\.variables)$/;

export const BEYOND_BAZEL_HINT = "Move such tests to a package that .bazelignore lists, or to Jest.";

export interface Read {
  readonly object: Expression;
  readonly type: ts.Type;
  readonly key: string;
  readonly place: ts.Node;
  /** The code is ready for the property to be missing. */
  readonly isLenient?: boolean;
}

export function readProperty(t: Translator, read: Read): Expression {
  const { object, type, key, place, isLenient } = read;
  const shape = t.shapes.of(type);
  const shapes = t.shapes.all(type);
  if (key === "length" && (shapes.has("string") || shapes.has("unknown"))) return js("length", object);
  if ((key === "length" && shape === "list") || (key === "size" && (shape === "map" || shape === "set")))
    return call("len", object);
  if (shape === "record") return recordField(t, read);
  const isSure = t.shapes.alwaysHas(type, key);
  if (shape === "object" || (shape === "map" && shapes.has("object"))) {
    const isListed = t.shapes.property(type, key) !== undefined;
    if (isSure || (!isListed && !isLenient)) return index(object, string(fieldName(key)));
    return lookUp(
      t,
      object,
      string(fieldName(key)),
      isListed ? undefined : t.checker.getNonNullableType(type).getStringIndexType(),
    );
  }
  if (shape === "either" || (shape === "unknown" && !/[A-Z]/.test(key)))
    return js("field", object, string(starlarkField(t, type, key)));
  if (shape === "unknown") throw untyped(place);
  throw new Refusal(
    place,
    `'${key}' of a ${shape} cannot be exported as a value`,
    "Call it where it is used, in an arrow function if need be.",
  );
}

export function untyped(place: ts.Node): Refusal {
  const hint = "Give the value one type, with an annotation or `as`. tsc shows where a type is missing.";
  return new Refusal(place, "the compiler does not know what this is, so its Starlark cannot be chosen", hint);
}

/** Bazel's names are in snake_case, and the user's stay as they were written. */
export function starlarkField(t: Translator, type: ts.Type, key: string): string {
  const declaration = t.shapes.property(type, key)?.declarations?.[0];
  if (declaration && t.project.originOf(declaration) === "rulesim") return snakeCase(key);
  const isBazels = /^(?:CommonValues|Fragments?)$/.test(t.shapes.apiName(type) ?? "");
  return isBazels ? t.conventions.keyword(key) : fieldName(key);
}

function recordField(t: Translator, { object, type, key, place, isLenient }: Read): Expression {
  const api = t.shapes.apiName(type);
  const declaration = t.shapes.property(type, key)?.declarations?.[0];
  const member = declaration && t.project.originOf(declaration) === "rulesim" ? `${ownerName(declaration)}.${key}` : "";
  if (HIDDEN_IN_BAZEL.test(member))
    throw new Refusal(place, `only rulesim has ${member}, and Bazel does not`, BEYOND_BAZEL_HINT);
  if (member === "Target.files") return dot(index(object, builtin("DefaultInfo")), "files");
  if (member === "Depset.isEmpty") return not(object);
  const field = api === "platformCommon" || /^[A-Z]/.test(key) ? key : starlarkField(t, type, key);
  const mayLack = api !== "Untyped" && (!t.shapes.alwaysHas(type, key) || (isLenient && api === undefined));
  return mayLack ? call("getattr", object, string(field), NONE) : dot(object, field);
}

/** The key of `object[key]` as a dict has it. JavaScript makes a string of any key. */
export function keyOf(t: Translator, node: ts.Expression): Expression {
  const key = bare(node);
  return ts.isStringLiteralLike(key)
    ? string(fieldName(key.text))
    : ts.isNumericLiteral(key)
      ? string(key.text)
      : text(t, node);
}

export function readAccess(t: Translator, node: Access): Expression {
  const type = t.shapes.typeOf(node.expression);
  const object = t.expression(node.expression);
  const isLenient = expectsAbsence(t, node);
  const given = ts.isPropertyAccessExpression(node) ? node.name : bare(node.argumentExpression);
  if (ts.isPropertyAccessExpression(node) || ts.isStringLiteralLike(given)) {
    return readProperty(t, { object, type, key: (given as ts.Identifier).text, place: given, isLenient });
  }
  const key = node.argumentExpression;
  switch (t.shapes.of(type)) {
    case "list":
      return isLenient && !isInTuple(t, type, key)
        ? js("item", object, t.expression(key))
        : index(object, t.expression(key));
    case "string":
      return js("item", js("units", object), t.expression(key));
    case "object":
      if (!isLenient && !t.shapes.all(t.shapes.typeOf(node)).has("undefined")) return index(object, keyOf(t, key));
      return lookUp(t, object, keyOf(t, key), t.checker.getNonNullableType(type).getStringIndexType());
    case "record":
      return call("getattr", object, keyOf(t, key), NONE);
    case "either":
      return js("field", object, keyOf(t, key));
    default:
      throw untyped(node.expression);
  }
}

function isInTuple(t: Translator, type: ts.Type, key: ts.Expression): boolean {
  return ts.isNumericLiteral(key) && t.checker.isTupleType(type) && t.shapes.alwaysHas(type, key.text);
}

/** The left side of an assignment to a property or an element. */
export function writtenAccess(t: Translator, node: Access): Extract<Expression, { kind: "index" }> {
  const shape = t.shapes.at(node.expression);
  const object = t.expression(node.expression);
  if (shape === "list" && ts.isElementAccessExpression(node))
    return { kind: "index", object, index: t.expression(node.argumentExpression) };
  if ((shape !== "object" && shape !== "either") || !isWritten(node)) {
    throw new Refusal(node, "this property cannot be changed in Starlark", "Make a new value with the change in it.");
  }
  const key = ts.isPropertyAccessExpression(node)
    ? string(fieldName(node.name.text))
    : keyOf(t, node.argumentExpression);
  return { kind: "index", object, index: key };
}

/** `key in object`. */
export function hasProperty(t: Translator, object: ts.Expression, key: ts.Expression): Expression {
  const type = t.shapes.typeOf(object);
  const literal = bare(key);
  switch (t.shapes.of(type)) {
    case "object":
      return binary(keyOf(t, key), "in", t.expression(object));
    case "record":
      return call(
        "hasattr",
        t.expression(object),
        ts.isStringLiteralLike(literal) ? string(starlarkField(t, type, literal.text)) : keyOf(t, key),
      );
    case "list":
    case "map":
    case "set":
      throw new Refusal(
        object,
        "`in` asks for a property, which Starlark's collections do not have",
        "Use includes() or has().",
      );
    default:
      return js("has_field", t.expression(object), keyOf(t, key));
  }
}

/** A plain object, or a copy of a record's fields, as a dict. */
export function asDict(t: Translator, value: Expression, type: ts.Type, place: ts.Node): Expression {
  const shape = t.shapes.of(type);
  if (shape === "object" || (shape === "map" && t.shapes.all(type).has("object"))) return value;
  if (shape === "either" || (shape === "record" && t.shapes.hasAnyKey(type))) return js("to_dict", value);
  if (shape === "unknown") return js("to_dict", value);
  if (shape !== "record")
    throw new Refusal(
      place,
      `the properties of a ${shape} cannot be exported`,
      "Use its own methods, such as entries().",
    );
  const keys = t.shapes.properties(type).map(({ name }) => name);
  return once(t, value, (object) =>
    dict(...keys.map((key) => ({ key: string(fieldName(key)), value: readProperty(t, { object, type, key, place }) }))),
  );
}

/** An object as a dict in JavaScript's order, which puts first the keys that are numbers. */
export function orderedDict(t: Translator, node: ts.Expression): Expression {
  const type = t.shapes.typeOf(node);
  const value = asDict(t, t.expression(node), type, node);
  const literal = t.usage.constantValue(node);
  const isWrittenOut =
    ts.isObjectLiteralExpression(literal) && literal.properties.every(({ name }) => keyText(name) !== undefined);
  const hasKnownKeys = !t.shapes.hasAnyKey(type) || (isWrittenOut && !t.usage.references(bare(node)).some(isMutated));
  return hasKnownKeys ? value : js("in_key_order", value);
}
