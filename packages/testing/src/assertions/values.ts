// Subjects hold values as their callers gave them, from either language. These read one by Starlark's rules.
import { Depset, snakeCase } from "@rulesim/model";
import {
  adopt,
  call,
  describeFunction,
  Dict,
  elements,
  equals,
  getField,
  inStarlark,
  isPlainObject,
  isRecord,
  repr,
  RulesimError,
  typeName,
  type Value,
} from "@rulesim/starlark";
import { warnNotPortable } from "./portability";

/** Whatever holds elements: a list, a tuple, a set or a depset. */
export type Collection<T> = Depset<T> | (Iterable<T> & object);

export const same = (a: unknown, b: unknown): boolean => a === b || equals(adopt(a), adopt(b));
export const show = (value: unknown): string => repr(adopt(value));
export const typeOf = (value: unknown): string => typeName(adopt(value));

/** One of the library's camelCase names, as the running language spells it. */
export const spelled = (name: string): string => (inStarlark() ? snakeCase(name) : name);

/** A field of a built-in value, or of a Starlark struct that stands in for one. */
export function read<T, Key extends keyof T & string>(value: T, key: Key): T[Key] {
  const own = value === null || value === undefined || isRecord(value) ? undefined : value[key];
  const field = own !== undefined ? own : getField(adopt(value), snakeCase(key));
  if (field === undefined) throw new RulesimError(`'${typeOf(value)}' value has no field or method '${spelled(key)}'`);
  return field as T[Key];
}

/** A field that the user named, as the running language sees it. */
export function userField(value: unknown, name: string): unknown {
  return inStarlark() ? getField(value as Value, name) : (value as Record<string, unknown> | null)?.[name];
}

export function requireString(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  throw new RulesimError(`${what} must be a string, but got ${typeOf(value)}`);
}

/** The elements, where the real library loops over the value. */
export function iterated<T>(collection: Collection<T>): readonly T[] {
  if (Array.isArray(collection)) return collection as T[];
  if (collection instanceof Depset) {
    warnNotPortable("this assertion on a depset", "Call to_list() on the depset first.");
    return collection.toList();
  }
  if (typeName(collection) === "opaque" && Symbol.iterator in collection) return [...collection];
  return elements(adopt(collection)) as readonly T[];
}

/** The elements, where the real library converts the value, which it does for a list, a tuple or a depset. */
export function listed<T>(collection: Collection<T>): readonly T[] {
  if (collection instanceof Depset) return collection.toList();
  const items = iterated(collection);
  const type = typeName(collection);
  if (type !== "list" && type !== "tuple") warnNotPortable(`this assertion on a ${type}`, "Convert it with list().");
  return items;
}

/** Keys compare as in Starlark, and values stay as they were given. */
export function asDict(mapping: unknown): Dict<Value, unknown> {
  if (mapping instanceof Dict) return mapping as Dict<Value, unknown>;
  if (typeOf(mapping) !== "dict") throw new RulesimError(`dict required, got: ${typeOf(mapping)} ${show(mapping)}`);
  const entries = isPlainObject(mapping) ? Object.entries(mapping) : [...(mapping as Map<unknown, unknown>)];
  return new Dict(entries.map(([key, value]) => [adopt(key), value]));
}

/** Whether a call of this function follows Starlark's conventions. */
export const callsAsStarlark = (callee: unknown): boolean => inStarlark() || describeFunction(callee) !== undefined;

export function requireFunction<F>(callee: F, what: string): F {
  if (typeof callee === "function") return callee;
  throw new RulesimError(`${what} must be a function, but got ${typeOf(callee)}`);
}

/** Work that a promise puts off would happen after the test had its verdict. */
export function refusePromise(result: unknown, what: string): void {
  if (Object.prototype.toString.call(result) !== "[object Promise]") return;
  // The mistake is reported here, so a later rejection must not end the process as well.
  (result as Promise<unknown>).catch(() => undefined);
  throw new RulesimError(`${what} returned a promise, but loading and analysis are synchronous`, { kind: "limit" });
}

/** Calls the user's function on one value. Within TypeScript, neither the value nor the result is converted. */
export function apply<In, Out>(callee: (value: In) => Out, value: In): Out {
  return callsAsStarlark(requireFunction(callee, "the callback"))
    ? (call(callee, [adopt(value)]) as Out)
    : callee(value);
}

/** Calls a macro or a rule. A TypeScript function gets the keywords as one object. */
export function callWithKeywords(callee: object, keywords: Iterable<readonly [string, unknown]>): void {
  const convert = callsAsStarlark(callee) ? adopt : (value: unknown) => value as Value;
  call(
    callee,
    [],
    Array.from(keywords, ([name, value]) => [name, convert(value)]),
  );
}
