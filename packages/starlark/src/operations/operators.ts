import { fail, refuse } from "../runtime/error";
import { allocate, checkSize, spend } from "../runtime/limits";
import { Dict } from "../values/dict";
import { floatBinary } from "../values/float";
import { intBinary, toCount } from "../values/int";
import { StarlarkSet } from "../values/set";
import { concatenate, rejoin } from "../values/text";
import { typeName, typeOf } from "../values/types";
import { Float, type Int, isInt, isList, Tuple, type Value } from "../values/value";
import { compare, equals } from "./compare";
import { percentFormat } from "./format";
import { asMapping, contains, extend } from "./sequences";
import { SET_UPDATES } from "./sets";

/** `a operator b`, for every operator but `and` and `or`. */
export function binary(operator: string, a: Value, b: Value): Value {
  switch (operator) {
    case "==":
      return equals(a, b);
    case "!=":
      return !equals(a, b);
    case "in":
      return contains(b, a);
    case "not in":
      return !contains(b, a, operator);
    case "<":
      return compare(a, b) < 0;
    case "<=":
      return compare(a, b) <= 0;
    case ">":
      return compare(a, b) > 0;
    case ">=":
      return compare(a, b) >= 0;
  }
  const result =
    numericBinary(operator, a, b) ??
    containerBinary(operator, a, b) ??
    typeOf(a).spec.binary?.(a, operator, b, true) ??
    typeOf(b).spec.binary?.(b, operator, a, false);
  return result ?? fail(`unsupported binary operation: ${typeName(a)} ${operator} ${typeName(b)}`);
}

/** `a operator= b`: lists, dicts and sets change in place. */
export function augment(operator: string, a: Value, b: Value): Value {
  if (operator === "+" && isList(a) && isList(b)) extend(a, b);
  else if (operator === "|" && a instanceof Dict && b instanceof Dict) a.update(b);
  else if (a instanceof StarlarkSet && b instanceof StarlarkSet && SET_UPDATES[operator]) SET_UPDATES[operator](a, b);
  else return binary(operator, a, b);
  return a;
}

/** `-x`, `+x` or `~x` */
export function unary(operator: string, value: Value): Value {
  if (isInt(value)) return operator === "+" ? value : intBinary("-", operator === "~" ? -1 : 0, value)!;
  if (value instanceof Float && operator !== "~") return operator === "+" ? value : new Float(-value.value);
  fail(`unsupported unary operation: ${operator}${typeName(value)}`);
}

export function addStrings(a: string, b: string): string {
  const size = a.length + b.length;
  checkSize(size, "string");
  // Less than `allocate` would spend, since the characters are copied only if someone reads them.
  if (size > 0xff) spend(size >>> 8);
  return concatenate(a, b);
}

function isNumber(value: Value): value is Int | Float {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Float;
}

function numericBinary(operator: string, a: Value, b: Value): Value | undefined {
  if (!isNumber(a) || !isNumber(b)) return undefined;
  if (isInt(a) && isInt(b) && operator !== "/") return intBinary(operator, a, b);
  const result = floatBinary(operator, a, b);
  return result === undefined ? undefined : new Float(result);
}

function containerBinary(operator: string, a: Value, b: Value): Value | undefined {
  if (operator === "+") {
    if (typeof a === "string" && typeof b === "string") return addStrings(a, b);
    if (isList(a) && isList(b)) return addItems(a, b, "list");
    return a instanceof Tuple && b instanceof Tuple ? new Tuple(addItems(a.items, b.items, "tuple")) : undefined;
  }
  if (operator === "%") return typeof a === "string" ? percentFormat(a, b) : undefined;
  if (operator === "*") return isInt(b) ? repeat(a, b) : isInt(a) ? repeat(b, a) : undefined;
  if (operator === "|") {
    const [left, right] = [asMapping(a), asMapping(b)];
    if (left && right) return new Dict(left).update(right);
  }
  if (a instanceof StarlarkSet && b instanceof StarlarkSet && SET_UPDATES[operator]) {
    return augment(operator, new StarlarkSet(a), b);
  }
  return undefined;
}

function addItems(a: readonly Value[], b: readonly Value[], type: string): Value[] {
  allocate(a.length + b.length, type);
  // `concat` is a block copy, which wins once the lists are long.
  if (a.length + b.length > 64) return a.concat(b);
  const items = [...a];
  for (let i = 0; i < b.length; i++) items.push(b[i]);
  return items;
}

function repeat(value: Value, times: Int): Value | undefined {
  const unit = value instanceof Tuple ? (value.items as Value[]) : value;
  if (typeof unit !== "string" && !isList(unit)) return undefined;
  const count = times < 0 ? 0 : toCount(times, "repeat");
  const size = unit.length * count;
  if (size >= 2 ** 31) {
    const items = typeof unit === "string" ? "characters" : "elements";
    refuse(`excessive repeat (${unit.length} * ${count} ${items}): the result is too large for any size limit`);
  }
  allocate(size, typeName(value));
  if (typeof unit === "string") return rejoin(unit.repeat(count));
  const items: Value[] = [];
  for (let i = 0; i < size; i++) items.push(unit[i % unit.length]);
  return value instanceof Tuple ? new Tuple(items) : items;
}
