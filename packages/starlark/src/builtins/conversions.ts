import { repr } from "../operations/print";
import { fail } from "../runtime/error";
import { spend } from "../runtime/limits";
import { toFloat, truncate } from "../values/float";
import { parseInteger, toInt32 } from "../values/int";
import { toBytes } from "../values/text";
import { typeName } from "../values/types";
import { Float, isInt, type Value } from "../values/value";

function failConversion(value: Value): never {
  fail(`got ${typeName(value)}, want string, int, float, or bool`);
}

/** `int(value, base)` */
export function convertToInt(value: Value, base?: Value): Value {
  if (typeof value === "string") return parseInteger(value, base === undefined ? 10 : toInt32(base, "base"), fail);
  if (base !== undefined) fail("can't convert non-string with explicit base");
  if (typeof value === "boolean") return Number(value);
  if (!(value instanceof Float)) return isInt(value) ? value : failConversion(value);
  return Number.isFinite(value.value) ? truncate(value.value) : fail(`can't convert float ${repr(value)} to int`);
}

/** `float(value)` */
export function convertToFloat(value: Value = 0): Float {
  if (typeof value === "string") return new Float(parseFloatText(value));
  if (typeof value === "boolean") return new Float(Number(value));
  return value instanceof Float || isInt(value) ? new Float(toFloat(value)) : failConversion(value);
}

function parseFloatText(text: string): number {
  if (text === "") fail("empty string");
  if (/^[+-]?nan$/i.test(text)) return NaN;
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  if (!/^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i.test(text)) fail(`invalid float literal: ${text}`);
  const value = Number(text);
  return Number.isFinite(value) ? value : fail("floating-point number too large");
}

/** Java's `String.hashCode`, which the language's spec prescribes. */
export function hashString(text: string): number {
  const bytes = toBytes(text);
  spend(bytes.length >>> 4);
  let hash = 0;
  for (let i = 0; i < bytes.length; i++) hash = (Math.imul(hash, 31) + bytes.charCodeAt(i)) | 0;
  return hash;
}
