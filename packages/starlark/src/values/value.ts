/**
 * A Starlark value is plain JavaScript wherever it can be, so that it crosses to TypeScript uncopied. None is
 * `null`, an int is a safe integer (or a bigint beyond that range), a list is an array, and a callable is a function.
 */
export type Value = null | boolean | number | bigint | string | object;

export type Int = number | bigint;

/** A Starlark float. It is boxed because `1.0` and `1` differ in Starlark and not in JavaScript. */
export class Float {
  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value;
  }
}

export class Tuple<T = Value> implements Iterable<T> {
  constructor(readonly items: readonly T[]) {}

  get length(): number {
    return this.items.length;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
}

/** What `range()` returns: a sequence of ints that is never stored. */
export class Range implements Iterable<number> {
  readonly length: number;

  constructor(
    readonly start: number,
    readonly stop: number,
    readonly step: number,
  ) {
    this.length = Math.max(0, Math.ceil((stop - start) / step));
  }

  /** @internal */
  at(index: number): number {
    return this.start + index * this.step;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let i = 0; i < this.length; i++) yield this.at(i);
  }
}

export function isList(value: unknown): value is Value[] {
  return Array.isArray(value);
}

export function isInt(value: unknown): value is Int {
  return Number.isInteger(value) || typeof value === "bigint";
}

/** True for an object literal, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf");
}
