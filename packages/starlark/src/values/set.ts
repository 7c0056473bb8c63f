import { allocate, checkSize } from "../runtime/limits";
import { checkNotIterated, failFrozen } from "../runtime/mutation";
import { hashKey } from "./hash";
import { attachType, Type } from "./types";
import type { Value } from "./value";

/** An insertion-ordered set with Starlark's equality. It cannot change while frozen or iterated by Starlark. */
export class StarlarkSet<T = Value> implements Iterable<T> {
  readonly #elements = new Map<unknown, T>();
  /** Where `shift` has got to. A new iterator would have to skip every deleted element again. */
  #front: MapIterator<[unknown, T]> | undefined;
  #frozen = false;

  constructor(elements: Iterable<T> = []) {
    for (const element of elements) this.add(element);
    allocate(this.size, "set");
  }

  get size(): number {
    return this.#elements.size;
  }

  /** @internal */
  get frozen(): boolean {
    return this.#frozen;
  }

  has(element: T): boolean {
    return this.#elements.has(hashKey(element));
  }

  add(element: T): this {
    this.checkMutable();
    const hash = hashKey(element);
    if (!this.#elements.has(hash)) this.#elements.set(hash, element);
    checkSize(this.size, "set");
    return this;
  }

  delete(element: T): boolean {
    this.checkMutable();
    return this.#elements.delete(hashKey(element));
  }

  clear(): void {
    this.checkMutable();
    this.#elements.clear();
  }

  [Symbol.iterator](): MapIterator<T> {
    return this.#elements.values();
  }

  /** @internal Removes and returns the oldest element. */
  shift(): T | undefined {
    this.checkMutable();
    if (this.size === 0) return undefined;
    const [hash, element] = (this.#front ??= this.#elements.entries()).next().value!;
    this.#elements.delete(hash);
    return element;
  }

  /** @internal */
  checkMutable(): void {
    if (this.#frozen) failFrozen("set");
    checkNotIterated(this, "set");
  }

  /** @internal Freezes this set alone, not what it holds. */
  markFrozen(): void {
    this.#frozen = true;
  }

  /** @internal What Node's console shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): Set<T> {
    return new Set(this);
  }
}

export const setType = attachType(StarlarkSet.prototype, new Type("set", { name: "set" }));
