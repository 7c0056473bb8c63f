import ts from "typescript";
import { bare, isAccess, isNullish, isUndefined, operatorOf } from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  binary,
  call,
  choice,
  type Expression,
  integerOf,
  list,
  NONE,
  not,
  number,
  offset,
  string,
} from "../starlark/syntax";
import { hasProperty, untyped } from "./members";
import { js, type Translator } from "./translator";
import { condition, hasSameTruth, measured, once, orElse, text, truthOf } from "./values";

/** `left operator right` for numbers and strings. `result` is the expression whose type says which they are. */
export function arithmetic(t: Translator, result: ts.BinaryExpression, operator: string, left: Expression): Expression {
  const { numbers } = t.project;
  const shapes = [result.left, result.right].map((operand) => t.shapes.at(operand));
  if (operator === "+" && shapes.includes("string")) {
    t.known.set(result.left, left);
    const joined = binary(text(t, result.left), "+", text(t, result.right));
    t.known.delete(result.left);
    return joined;
  }
  if (shapes.includes("unknown") && operator === "+") throw untyped(result);
  if (shapes.some((shape) => shape !== "number" && shape !== "unknown")) {
    throw new Refusal(
      result,
      `${operator} is exported for numbers only`,
      "Convert the operands with Number() or String(), or join arrays with concat().",
    );
  }
  const right = t.expression(result.right);
  const areWhole = numbers.isWhole(result.left) && numbers.isWhole(result.right);
  switch (operator) {
    case "+":
    case "-":
      // Only two fractions can add up to a whole number, which must then become an int.
      return numbers.isWhole(result.left) || numbers.isWhole(result.right)
        ? binary(left, operator, right)
        : js("number", binary(left, operator, right));
    case "*":
      return areWhole ? binary(left, operator, right) : js("number", binary(left, operator, right));
    case "/":
      return js("divide", left, right);
    case "%":
      return areWhole && numbers.isNeverNegative(result.left) && numbers.isNeverNegative(result.right)
        ? binary(left, "%", right)
        : js("remainder", left, right);
    case "**":
      return js("power", left, right);
    default:
      return bitwise(operator, left, right);
  }
}

/** JavaScript does these in 32 bits. */
function bitwise(operator: string, left: Expression, right: Expression): Expression {
  const narrow = (value: Expression) => (Math.abs(integerOf(value) ?? Infinity) < 2 ** 31 ? value : js("int32", value));
  if (["&", "|", "^"].includes(operator)) return binary(narrow(left), operator, narrow(right));
  const known = integerOf(right);
  const distance = known === undefined ? binary(narrow(right), "&", number(31)) : number(known & 31);
  if (operator === "<<") return js("int32", binary(narrow(left), "<<", distance));
  return binary(operator === ">>" ? narrow(left) : binary(narrow(left), "%", number(2 ** 32)), ">>", distance);
}

const TYPE_NAMES = new Map([
  ["string", ["string"]],
  ["boolean", ["bool"]],
  ["number", ["int", "float"]],
  ["undefined", ["NoneType"]],
]);

function typeTest(t: Translator, operand: ts.Expression, typeName: string): Expression {
  const [only, ...others] = TYPE_NAMES.get(typeName) ?? [];
  if (only === undefined)
    return binary(js("type_of", t.expression(operand), ...nullIsObject(t, operand)), "==", string(typeName));
  const actual = call("type", t.expression(operand));
  return others.length === 0
    ? binary(actual, "==", string(only))
    : binary(actual, "in", list(...[only, ...others].map(string)));
}

function nullIsObject(t: Translator, operand: ts.Expression) {
  return t.shapes.all(t.shapes.typeOf(operand)).has("null") ? [{ keyword: "none", value: string("object") }] : [];
}

function absenceTest(
  t: Translator,
  node: ts.BinaryExpression,
  operand: ts.Expression,
  absent: ts.Expression,
): Expression {
  const shapes = t.shapes.all(t.shapes.typeOf(operand));
  const isStrict = operatorOf(node).length === 3;
  const read = bare(operand);
  // An attribute that is not set is null, and one that the rule lacks is undefined.
  if (
    isStrict &&
    isUndefined(absent) &&
    ts.isPropertyAccessExpression(read) &&
    !ts.isOptionalChain(read) &&
    t.shapes.at(read.expression) === "record"
  ) {
    const value = t.expression(operand);
    const isLookup = value.kind === "call" && value.items.length === 3 && (shapes.has("unknown") || shapes.has("null"));
    return isLookup ? not(call("hasattr", value.items[0], value.items[1])) : binary(value, "==", NONE);
  }
  if (isStrict && shapes.has(isUndefined(absent) ? "null" : "undefined")) {
    throw new Refusal(
      node,
      "this tells null from undefined, which are one value in Starlark",
      "Test for both with == null, or give the value a type with only one.",
    );
  }
  return binary(t.expression(operand), "==", NONE);
}

/** Starlark compares these by their contents, and JavaScript by which one they are. */
export function refuseIdentity(t: Translator, type: ts.Type, place: ts.Node): void {
  const shape = t.shapes.of(type);
  const isStruct = shape === "record" && ["Info", undefined].includes(t.shapes.apiName(type));
  if (!isStruct && !["list", "map", "set", "object", "either"].includes(shape)) return;
  throw new Refusal(
    place,
    "this asks whether two objects are the same one, and Starlark compares their contents",
    "Compare a name or another field.",
  );
}

function equality(t: Translator, node: ts.BinaryExpression): Expression {
  for (const [one, other] of [
    [node.left, node.right],
    [node.right, node.left],
  ].map((pair) => pair.map((side) => (isAccess(side) ? side : bare(side))))) {
    if (isNullish(other)) return absenceTest(t, node, one, other);
    if (ts.isTypeOfExpression(one) && ts.isStringLiteralLike(other)) return typeTest(t, one.expression, other.text);
  }
  const [left, right] = [t.shapes.at(node.left), t.shapes.at(node.right)];
  if (operatorOf(node).length === 2 && (left !== right || left === "unknown")) {
    throw new Refusal(node, `${operatorOf(node)} converts between types, which Starlark does not`, "Use === or !==.");
  }
  if (left === right) refuseIdentity(t, t.shapes.typeOf(node.left), node);
  return comparison(t.expression(node.left), "==", t.expression(node.right));
}

/** Whether a string is empty does not depend on how it is counted. */
function comparison(left: Expression, operator: string, right: Expression): Expression {
  const collection = integerOf(right) === 0 ? measured(left) : undefined;
  return binary(collection ? call("len", collection) : left, operator, right);
}

function logical(t: Translator, node: ts.BinaryExpression, operator: "and" | "or"): Expression {
  const type = t.shapes.typeOf(node.left);
  const left = t.expression(node.left);
  if (hasSameTruth(t, type)) return binary(left, operator, t.expression(node.right));
  return once(t, left, (held) => {
    const right = t.expression(node.right);
    return operator === "or"
      ? choice(truthOf(t, held, type), held, right)
      : choice(truthOf(t, held, type), right, held);
  });
}

export function binaryOperation(t: Translator, node: ts.BinaryExpression): Expression {
  const operator = operatorOf(node);
  switch (operator) {
    case "===":
    case "==":
      return equality(t, node);
    case "!==":
    case "!=": {
      const equal = equality(t, node);
      return equal.kind === "unary" ? equal.operand : not(equal);
    }
    case "<":
    case ">":
    case "<=":
    case ">=":
      if (
        t.shapes.at(node.left) !== t.shapes.at(node.right) ||
        !["string", "number", "unknown"].includes(t.shapes.at(node.left))
      ) {
        throw new Refusal(
          node,
          `${operator} is exported for two numbers or two strings`,
          "Convert the operands with Number() or String().",
        );
      }
      return comparison(t.expression(node.left), operator, t.expression(node.right));
    case "&&":
      return logical(t, node, "and");
    case "||":
      return logical(t, node, "or");
    case "??":
      return orElse(t, t.expression(node.left), t.shapes.typeOf(node.left), t.expression(node.right));
    case "in":
      return hasProperty(t, node.right, node.left);
    case "instanceof":
      throw new Refusal(
        node,
        "Starlark has no classes, so it has no instanceof",
        "Use typeof, Array.isArray() or a field that tells them apart.",
      );
    case ",":
      throw new Refusal(node, "Starlark has no comma operator", "Write separate statements.");
    default:
      return arithmetic(t, node, operator, t.expression(node.left));
  }
}

/** `Boolean(value)`. */
export function asBoolean(t: Translator, node: ts.Expression): Expression {
  const truth = condition(t, node);
  const isBoolean =
    truth.kind === "unary"
      ? truth.operator === "not"
      : truth.kind === "binary" && /^(?:[=!<>]=?|(?:not )?in)$/.test(truth.operator);
  return isBoolean ? truth : call("bool", truth);
}

export function unaryOperation(t: Translator, node: ts.PrefixUnaryExpression): Expression {
  if (node.operator === ts.SyntaxKind.ExclamationToken) return asBoolean(t, node);
  const given = t.expression(node.operand);
  const operand = t.shapes.at(node.operand) === "number" ? given : js("to_number", given);
  if (node.operator === ts.SyntaxKind.PlusToken) return operand;
  if (node.operator === ts.SyntaxKind.TildeToken)
    return offset({ kind: "unary", operator: "-", operand: js("int32", operand) }, -1);
  const known = integerOf(operand);
  return known === undefined ? { kind: "unary", operator: "-", operand } : number(0 - known);
}

export function typeOf(t: Translator, node: ts.TypeOfExpression): Expression {
  return js("type_of", t.expression(node.expression), ...nullIsObject(t, node.expression));
}
