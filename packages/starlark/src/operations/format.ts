import { fail } from "../runtime/error";
import { allocate, checkSize } from "../runtime/limits";
import { formatFloat, toFloat, truncate } from "../values/float";
import { quote, rejoin } from "../values/text";
import { typeName } from "../values/types";
import { Float, isInt, Tuple, type Value } from "../values/value";
import { repr, str } from "./print";

const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

function finish(text: string): string {
  allocate(text.length, "string");
  return rejoin(text);
}

function show(value: Value): string {
  return typeof value === "string" ? value : Number.isInteger(value) ? `${value as number}` : str(value);
}

/** `template % operand` */
export function percentFormat(template: string, operand: Value): string {
  const values: readonly Value[] = operand instanceof Tuple ? operand.items : [operand];
  let text = "";
  let used = 0;
  let done = 0;
  for (let at = template.indexOf("%"); at >= 0; at = template.indexOf("%", done)) {
    text += template.slice(done, at);
    done = at + 2;
    if (done > template.length) fail(`incomplete format pattern ends with %: ${quote(template)}`);
    const conversion = template[at + 1];
    if (conversion === "%") {
      text += "%";
      continue;
    }
    if (used === values.length) {
      fail(`not enough arguments for format pattern ${quote(template)}: ${repr(new Tuple(values))}`);
    }
    text +=
      convert(conversion, values[used++]) ??
      fail(`unsupported format character ${quote(conversion)} at index ${at + 1} in ${quote(template)}`);
    checkSize(text.length, "string");
  }
  if (used < values.length) fail("not all arguments converted during string formatting");
  return finish(text + template.slice(done));
}

function convert(conversion: string, value: Value): string | undefined {
  if (conversion === "s" || (conversion === "d" && isInt(value))) return show(value);
  if (conversion === "r") return repr(value);
  if (!"doxXeEfFgG".includes(conversion)) return undefined;
  if (!isInt(value) && !(value instanceof Float)) {
    fail(`got ${typeName(value)} for '%${conversion}' format, want int or float`);
  }
  if (!"doxX".includes(conversion)) return formatFloat(toFloat(value), conversion);
  if (value instanceof Float && !Number.isFinite(value.value)) fail(`got ${repr(value)}, want a finite number`);
  const whole = value instanceof Float ? truncate(value.value) : value;
  const digits = whole.toString(conversion === "d" ? 10 : conversion === "o" ? 8 : 16);
  return conversion === "X" ? digits.toUpperCase() : digits;
}

/** `template.format(*positional, **keywords)` */
export function formatString(
  template: string,
  positional: readonly Value[],
  keywords: ReadonlyMap<string, Value>,
): string {
  let text = "";
  let done = 0;
  let automatic = 0;
  let manual = false;
  for (let at = 0; at < template.length; at++) {
    const brace = template.charCodeAt(at);
    if (brace !== OPEN_BRACE && brace !== CLOSE_BRACE) continue;
    text += template.slice(done, at);
    if (at + 1 < template.length && template.charCodeAt(at + 1) === brace) {
      done = ++at;
      continue;
    }
    if (brace === CLOSE_BRACE) fail("Found '}' without matching '{'");
    const field = readField(template, at + 1);
    at += field.length + 1;
    done = at + 1;
    let value: Value | undefined;
    if (field === "" || /^-?\d+$/.test(field)) {
      const index = field === "" ? automatic++ : Number(field);
      manual ||= field !== "";
      if (manual && automatic > 0) fail("Cannot mix manual and automatic numbering of positional fields");
      value = positional[index];
      if (value === undefined) fail(`No replacement found for index ${index}`);
    } else {
      value = keywords.get(field);
      if (value === undefined) fail(`Missing argument '${field}'`);
    }
    text += show(value);
    checkSize(text.length, "string");
  }
  return finish(text + template.slice(done));
}

function readField(template: string, start: number): string {
  for (let at = start; at < template.length; at++) {
    const character = template[at];
    if (character === "}") return template.slice(start, at);
    if (character === "{") fail("Nested replacement fields are not supported");
    if (".,[]".includes(character)) fail(`Invalid character '${character}' inside replacement field`);
  }
  fail("Found '{' without matching '}'");
}
