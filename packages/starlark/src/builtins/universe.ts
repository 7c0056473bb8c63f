import { builtin } from "../calls/callable";
import { fieldNames, getField, hasField, requireField } from "../operations/fields";
import { unary } from "../operations/operators";
import { debugString, repr, str } from "../operations/print";
import { copyList, elements, length, truth } from "../operations/sequences";
import { fail, refuse } from "../runtime/error";
import { allocate, checkSize } from "../runtime/limits";
import { printLine } from "../runtime/thread";
import { Dict } from "../values/dict";
import { toCount, toInt32 } from "../values/int";
import { StarlarkSet } from "../values/set";
import { typeName } from "../values/types";
import { Float, type Int, Range, Tuple, type Value } from "../values/value";
import { convertToFloat, convertToInt, hashString } from "./conversions";
import { updateDict } from "./dict";
import { extreme, sorted } from "./ordering";

const RANGE_HINT = "a range holds 32-bit ints, as in Bazel, and --max_computation_steps bounds the steps of a loop";

function range(first: Int, second?: Int | null, step: Int = 1): Range {
  const start = second === undefined || second === null ? 0 : toCount(first, "start", RANGE_HINT);
  const result = new Range(start, toCount(second ?? first, "stop", RANGE_HINT), toInt32(step, "step"));
  if (step === 0) fail("step cannot be 0");
  if (result.length >= 2 ** 31) refuse(`len(${repr(result)}) exceeds signed 32-bit range`, RANGE_HINT);
  return result;
}

function abs(value: Int | Float): Value {
  return value instanceof Float ? new Float(Math.abs(value.value)) : value < 0 ? unary("-", value) : value;
}

function len(value: Value): number {
  const size = length(value);
  if (size !== undefined) return size;
  const type = typeName(value);
  fail(
    `in call to len(), parameter 'x' got value of type '${type}', want 'iterable or string': ${type} is not iterable`,
  );
}

function dict(pairs: Value | undefined, keywords: Dict): Dict {
  return pairs === undefined ? keywords : updateDict("dict", new Dict(), pairs, keywords);
}

function getattr(value: Value, name: string, fallback?: Value): Value {
  if (fallback === undefined) return requireField(value, name);
  const field = getField(value, name);
  return field === undefined ? fallback : field;
}

function enumerate(iterable: Value, start: Int = 0): Value[] {
  const first = toInt32(start, "start");
  return copyList(elements(iterable)).map((item, i) => new Tuple([first + i, item]));
}

function zip(iterables: Value[]): Value[] {
  // A range may be far longer than the rows it contributes to.
  const columns = iterables.map((iterable) => (iterable instanceof Range ? iterable : elements(iterable)));
  const height = columns.reduce((shortest, column) => Math.min(shortest, column.length), columns[0]?.length ?? 0);
  allocate(height * columns.length, "list");
  return Array.from({ length: height }, (_, row) => new Tuple(columns.map((column) => column.at(row))));
}

function findTruth(iterable: Value, wanted: boolean): boolean {
  const items = elements(iterable);
  const found = items.findIndex((item) => truth(item) === wanted);
  allocate(found < 0 ? items.length : found, "list");
  return found >= 0;
}

function joinForDisplay(values: readonly Value[], separator = " "): string {
  let text = "";
  values.forEach((value, i) => {
    text += (i === 0 ? "" : separator) + debugString(value);
    checkSize(text.length, "string");
  });
  return text;
}

function failWith(args: Value[], message: Value = null, attribute: string | null = null, separator?: string): never {
  const text = joinForDisplay(message === null ? args : [message, ...args], separator);
  fail(attribute === null ? text : `attribute ${attribute}: ${text}`);
}

const FUNCTIONS: Record<string, readonly [signature: string, run: (...args: never[]) => unknown]> = {
  abs: ["x: int|float, /", abs],
  all: ["elements, /", (items: Value) => !findTruth(items, false)],
  any: ["elements, /", (items: Value) => findTruth(items, true)],
  bool: ["x?, /", truth],
  dict: ["pairs?, /, **kwargs", dict],
  dir: ["x, /", fieldNames],
  enumerate: ["list, start?: int", enumerate],
  fail: ["*args, msg?, attr?: string|NoneType, sep?: string", failWith],
  float: ["x?, /", convertToFloat],
  getattr: ["x, name: string, default?, /", getattr],
  hasattr: ["x, name: string, /", hasField],
  hash: ["value: string, /", hashString],
  int: ["x, /, base?", convertToInt],
  len: ["x, /", len],
  list: ["x?: iterable, /", (items: Value = []) => copyList(elements(items))],
  max: ["*args, key?: callable|NoneType", (args: Value[], key?: Value) => extreme(1, args, key)],
  min: ["*args, key?: callable|NoneType", (args: Value[], key?: Value) => extreme(-1, args, key)],
  print: ["*args, sep?: string", (args: Value[], separator?: string) => printLine(joinForDisplay(args, separator))],
  range: ["start_or_stop: int, stop_or_none?: int|NoneType, step?: int, /", range],
  repr: ["x, /", repr],
  reversed: ["sequence: iterable, /", (items: Value) => copyList(elements(items)).reverse()],
  set: ["elements?: iterable, /", (items: Value = []) => new StarlarkSet(elements(items))],
  sorted: ["iterable: iterable, /, key?: callable|NoneType, *, reverse?: bool", sorted],
  str: ["x, /", str],
  tuple: [
    "x?: iterable, /",
    (items: Value = []) => (items instanceof Tuple ? items : new Tuple(copyList(elements(items)))),
  ],
  type: ["x, /", typeName],
  zip: ["*args", zip],
};

/** The names that every file can use. */
export const universe: ReadonlyMap<string, Value> = new Map<string, Value>([
  ["None", null],
  ["True", true],
  ["False", false],
  ...Object.entries(FUNCTIONS).map(([name, [signature, run]]) => [name, builtin(name, signature, run)] as const),
]);
