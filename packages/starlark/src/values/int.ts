import { fail, refuse } from "../runtime/error";
import { spend } from "../runtime/limits";
import { typeName } from "./types";
import { type Int, isInt } from "./value";

export const MAX_INT_BITS = 1 << 20;
/** Bazel's own bound on `<<`. */
const MAX_SHIFT = 511;

/** An int is a bigint only when a number cannot hold it exactly. */
export function normalizeInt(value: bigint): Int {
  const approximate = Number(value);
  if (Number.isSafeInteger(approximate)) return approximate;
  if (!Number.isFinite(approximate)) checkHugeInt(value);
  return value;
}

function checkHugeInt(value: bigint): void {
  const bits = value.toString(16).length * 4;
  if (bits > MAX_INT_BITS) refuseHugeInt();
  spend(bits);
}

export function refuseHugeInt(): never {
  refuse(`int is too large: it exceeds the size limit of ${MAX_INT_BITS} bits`);
}

function isInt32(value: Int): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** An argument that Bazel holds in a Java int. */
export function toInt32(value: unknown, what: string): number {
  if (!isInt(value)) fail(`got ${typeName(value)} for ${what}, want int`);
  if (!isInt32(value)) fail(describeOutOfRange(value, what));
  return value;
}

/** The same for an argument that decides how big a result is, where being out of range is being too big. */
export function toCount(value: Int, what: string, hint?: string): number {
  return isInt32(value) ? value : refuse(`${describeOutOfRange(value, what)} (too large: over the limit)`, hint);
}

function describeOutOfRange(value: Int, what: string): string {
  return `got ${value} for ${what}, want value in signed 32-bit range`;
}

/** Returns undefined for an operator that does not give an int. */
export function intBinary(operator: string, a: Int, b: Int): Int | undefined {
  if (typeof a === "number" && typeof b === "number") {
    const result = smallBinary(operator, a, b);
    // Adding zero turns JavaScript's -0 into 0.
    if (Number.isSafeInteger(result)) return result + 0;
  }
  const result = bigBinary(operator, BigInt(a), BigInt(b));
  return result === undefined ? undefined : normalizeInt(result);
}

/** Returns something other than a safe integer when numbers cannot give the exact answer. */
function smallBinary(operator: string, a: number, b: number): number {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "%": {
      const remainder = a % b;
      return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
    }
    case "//": {
      const remainder = a % b;
      return (a - remainder) / b - (remainder !== 0 && remainder < 0 !== b < 0 ? 1 : 0);
    }
    case "<<":
      return b >= 0 && b < 31 ? a * (1 << b) : NaN;
    case ">>":
      return b >= 0 && b < 31 ? Math.floor(a / (1 << b)) : NaN;
  }
  if (!isInt32(a) || !isInt32(b)) return NaN;
  return operator === "&" ? a & b : operator === "|" ? a | b : operator === "^" ? a ^ b : NaN;
}

function bigBinary(operator: string, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "//":
      if (b === 0n) fail("integer division by zero");
      return a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
    case "%":
      if (b === 0n) fail("integer modulo by zero");
      return ((a % b) + b) % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      if (b < 0n) fail(`negative shift count: ${b}`);
      if (b > MAX_SHIFT) refuse(`shift count too large: ${b} (the limit is ${MAX_SHIFT})`);
      return a << b;
    case ">>":
      if (b < 0n) fail(`negative shift count: ${b}`);
      return a >> BigInt(toInt32(normalizeInt(b), "shift count"));
    default:
      return undefined;
  }
}

const PREFIX_BASES: Record<string, number> = { "0b": 2, "0o": 8, "0x": 16 };

/** Parses the text of an int, as `int(text, base)` does. Base 0 takes the base from a prefix. */
export function parseInteger(text: string, base: number, reject: (message: string) => never): Int {
  if (text === "") reject("empty string");
  let digits = /^[+-]/.test(text) ? text.slice(1) : text;
  const prefixBase = digits[0] === "0" ? PREFIX_BASES[digits.slice(0, 2).toLowerCase()] : undefined;
  if (prefixBase !== undefined && (base === 0 || base === prefixBase)) {
    base = prefixBase;
    digits = digits.slice(2);
  } else if (base === 0) {
    if (digits.length > 1 && digits[0] === "0") {
      reject(`cannot infer base when string begins with a 0: ${JSON.stringify(text)}`);
    }
    base = 10;
  }
  if (base < 2 || base > 36) reject(`invalid base ${base} (want 2 <= base <= 36)`);
  let valid = digits !== "";
  for (let i = 0; valid && i < digits.length; i++) valid = parseInt(digits[i], 36) < base;
  if (!valid) reject(`invalid base-${base} literal: ${JSON.stringify(text)}`);
  if (digits.length * Math.log2(base) > MAX_INT_BITS) refuseHugeInt();
  const magnitude = digits.length <= 10 ? parseInt(digits, base) : normalizeInt(parseDigits(digits, base));
  return text[0] === "-" ? intBinary("-", 0, magnitude)! : magnitude;
}

function parseDigits(digits: string, base: number): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, base));
  const half = digits.length >> 1;
  return (
    parseDigits(digits.slice(0, -half), base) * BigInt(base) ** BigInt(half) + parseDigits(digits.slice(-half), base)
  );
}
