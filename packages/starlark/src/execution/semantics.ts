// What statements and expressions do beyond the operators. The interpreter and generated code both call these.
import { methodRoutine, type NativeRoutine } from "../calls/routine";
import { repr } from "../operations/print";
import { asMapping, elements, isIterable, length } from "../operations/sequences";
import { fail } from "../runtime/error";
import { checkSize, requireSteps } from "../runtime/limits";
import { iterated } from "../runtime/mutation";
import { frameCodes, type FunctionFrames, reach, stack } from "../runtime/stack";
import { pushFrame } from "../runtime/thread";
import type { Name } from "../syntax/ast";
import { Dict } from "../values/dict";
import { typeName, typeOf } from "../values/types";
import { isList, Range, Tuple, type Value } from "../values/value";

/** A local that a nested function captures. */
export class Cell {
  constructor(public value: Value | undefined) {}
}

/** A running function's variables, by slot. */
export type Locals = (Value | Cell | undefined)[];

/** Pushes a function's frame and returns its index. */
export function enterFunction(code: FunctionFrames): number {
  const isRunning = code.outermost <= stack.top && frameCodes[code.outermost] === code;
  if (!isRunning) return (code.outermost = pushFrame(code));
  // It may be running only in a thread that this one is nested in.
  if (frameCodes.lastIndexOf(code, stack.top) > stack.base) fail(`function '${code.name}' called recursively`);
  return pushFrame(code);
}

export function failUnbound({ offset, name, binding }: Name): never {
  reach(offset);
  fail(`${binding.scope === "global" ? "global" : "local"} variable '${name}' is referenced before assignment.`);
}

/**
 * Locks an iterable against change until `iterated.pop()`. `certainCost` is the steps that every turn is sure to
 * take, so that a loop which cannot finish within the limit is refused before it starts.
 */
export function startLoop(iterable: Value, certainCost: number): readonly Value[] | Range {
  const sequence = iterable instanceof Range ? iterable : elements(iterable);
  if (sequence.length > 1000) requireSteps(sequence.length * certainCost);
  if (iterable instanceof Dict) iterable.markIterated();
  iterated.push(iterable);
  return sequence;
}

export function unpack(value: Value, count: number): readonly Value[] {
  if (value instanceof Tuple && value.items.length === count) return value.items;
  if (!isIterable(value)) fail(`got '${typeName(value)}' in sequence assignment (want ${count}-element sequence)`);
  const size = length(value)!;
  if (size !== count) fail(`too ${size < count ? "few" : "many"} values to unpack (got ${size}, want ${count})`);
  // A copy, since the targets may be elements of this very list.
  return isList(value) ? [...value] : elements(value);
}

/** Adds an entry of a dict display, where a repeated key is an error. */
export function addEntry(dict: Dict, key: Value, value: Value): void {
  if (dict.size === dict.put(key, value).size) fail(`dictionary expression has duplicate key: ${repr(key)}`);
}

/** Adds a comprehension's next item. */
export function collect(list: Value[], item: Value): void {
  list[list.length] = item;
  checkSize(list.length, "list");
}

/** Adds the items of `*args` to a call's arguments, ahead of the `keywords` that are named. */
export function spreadPositional(values: Value[], keywords: number, iterable: Value): void {
  const isTuple = iterable instanceof Tuple;
  if (!isTuple && !isIterable(iterable)) fail(`argument after * must be an iterable, not ${typeName(iterable)}`);
  const items = isTuple ? iterable.items : elements(iterable);
  const named = keywords > 0 ? values.splice(-keywords) : undefined;
  for (let i = 0; i < items.length; i++) values.push(items[i]);
  if (named) for (const item of named) values.push(item);
}

/** Adds the entries of `**kwargs` to a call's arguments, and returns all the names. */
export function spreadKeywords(values: Value[], names: readonly string[], given: Value): readonly string[] {
  const dict = asMapping(given) ?? fail(`argument after ** must be a dict, not ${typeName(given)}`);
  if (dict.size === 0) return names;
  const all = [...names];
  for (const key of dict.keys())
    all.push(typeof key === "string" ? key : fail(`keywords must be strings, not ${typeName(key)}`));
  for (const value of dict.values()) values.push(value);
  return all;
}

/** The method that `receiver.name(...)` runs, if it can be called without making a bound method first. */
export function findMethod(receiver: Value, name: string): NativeRoutine | undefined {
  const type = typeOf(receiver);
  const member = type.kind === "record" ? undefined : type.member(name);
  return typeof member === "object" ? methodRoutine(name, member) : undefined;
}
