import { fail } from "../runtime/error";
import { normalizeInt } from "./int";
import type { Float, Int } from "./value";

export function toFloat(value: Int | Float): number {
  const result = Number(value);
  if (typeof value === "bigint" && !Number.isFinite(result)) fail("int too large to convert to float");
  return result;
}

/** Rounds a finite number towards zero. */
export function truncate(value: number): Int {
  return normalizeInt(BigInt(Math.trunc(value)));
}

/** Returns undefined for an operator that floats lack. */
export function floatBinary(operator: string, left: Int | Float, right: Int | Float): number | undefined {
  switch (operator) {
    case "+":
      return toFloat(left) + toFloat(right);
    case "-":
      return toFloat(left) - toFloat(right);
    case "*":
      return toFloat(left) * toFloat(right);
    case "/":
      return toFloat(left) / divisor(right, "floating-point division by zero");
    case "//":
      return Math.floor(toFloat(left) / divisor(right, "integer division by zero"));
    case "%": {
      const modulus = divisor(right, "floating-point modulo by zero");
      const remainder = toFloat(left) % modulus;
      return remainder !== 0 && remainder < 0 !== modulus < 0 ? remainder + modulus : remainder;
    }
    default:
      return undefined;
  }
}

function divisor(value: Int | Float, problem: string): number {
  return toFloat(value) || (Number.isNaN(Number(value)) ? NaN : fail(problem));
}

/** Formats as `%e`, `%f` or `%g` (which is also `str`), or their upper-case forms. */
export function formatFloat(value: number, conversion = "g"): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "+inf" : "-inf";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  const style = conversion.toLowerCase();
  const format = style === "e" ? scientific : style === "f" ? fixed : general;
  const text = sign + format(mantissa.replace(".", ""), Number(exponent));
  return style === conversion ? text : text.toUpperCase();
}

// Like Java, these round the shortest digits that identify the number, not its exact binary value.

function general(digits: string, exponent: number): string {
  if (exponent < -4 || exponent >= 17) return withExponent(digits, exponent);
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}

function scientific(digits: string, exponent: number): string {
  const rounded = roundDigits(digits, 7).padEnd(7, "0");
  return withExponent(rounded.slice(0, 7), exponent + rounded.length - 7);
}

function fixed(digits: string, exponent: number): string {
  const millionths = roundDigits(digits, exponent + 7).padStart(7, "0");
  return `${millionths.slice(0, -6)}.${millionths.slice(-6)}`;
}

/** The first `count` digits, rounded half up. A carry adds a digit. */
function roundDigits(digits: string, count: number): string {
  if (count < 0) return "0";
  return String(BigInt(digits.slice(0, count).padEnd(count, "0")) + (digits.charAt(count) >= "5" ? 1n : 0n));
}

function withExponent(digits: string, exponent: number): string {
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}
