import { allocate, checkSize } from "../runtime/limits";
import { checkNotIterated, failFrozen } from "../runtime/mutation";
import { hashKey } from "./hash";
import { attachType, Type } from "./types";
import type { Value } from "./value";

/** Shared by every dict that was never written to: most `**kwargs` stay empty. */
const NO_ENTRIES = new Map<unknown, never>();

/** An insertion-ordered map with Starlark's key equality. It cannot change while frozen or iterated by Starlark. */
export class Dict<K = Value, V = Value> implements ReadonlyMap<K, V> {
  #values: Map<unknown, V> = NO_ENTRIES;
  /** The keys that are not their own hash key, such as tuples. */
  #keys: Map<unknown, K> | undefined;
  /** Where `shift` has got to. A new iterator would have to skip every deleted entry again. */
  #front: MapIterator<[unknown, V]> | undefined;
  #frozen = false;
  /** Few dicts are both looped over and changed, and the others need not be looked for among the running loops. */
  #wasIterated = false;

  constructor(entries?: Iterable<readonly [K, V]>) {
    if (entries instanceof Dict) this.update(entries);
    else if (entries) for (const [key, value] of entries) this.put(key, value);
  }

  get size(): number {
    return this.#values.size;
  }

  /** @internal */
  get frozen(): boolean {
    return this.#frozen;
  }

  get(key: K): V | undefined {
    return this.#values.get(typeof key === "string" ? key : hashKey(key));
  }

  has(key: K): boolean {
    return this.#values.has(typeof key === "string" ? key : hashKey(key));
  }

  set(key: K, value: V): this {
    this.checkMutable();
    checkSize(this.put(key, value).size, "dict");
    return this;
  }

  /** @internal `set` for a dict that is known to be mutable. */
  put(key: K, value: V): this {
    if (this.#values === NO_ENTRIES) this.#values = new Map();
    const hash = typeof key === "string" ? key : hashKey(key);
    if (hash !== key && !this.#values.has(hash)) (this.#keys ??= new Map()).set(hash, key);
    this.#values.set(hash, value);
    return this;
  }

  /** @internal Copies the entries of another dict without hashing them again. */
  update(other: Dict<K, V>): this {
    this.checkMutable();
    if (other.size === 0) return this;
    allocate(other.size, "dict");
    if (this.#values === NO_ENTRIES) this.#values = new Map();
    if (other.#keys) {
      for (const [hash, key] of other.#keys) if (!this.#values.has(hash)) (this.#keys ??= new Map()).set(hash, key);
    }
    for (const entry of other.#values) this.#values.set(entry[0], entry[1]);
    checkSize(this.size, "dict");
    return this;
  }

  delete(key: K): boolean {
    this.checkMutable();
    const hash = hashKey(key);
    this.#keys?.delete(hash);
    return this.#values.delete(hash);
  }

  clear(): void {
    this.checkMutable();
    this.#values = NO_ENTRIES;
    this.#keys = this.#front = undefined;
  }

  keys(): MapIterator<K> {
    return (this.#keys ? this.withOriginalKeys() : this.#values).keys() as MapIterator<K>;
  }

  values(): MapIterator<V> {
    return this.#values.values();
  }

  entries(): MapIterator<[K, V]> {
    return (this.#keys ? this.withOriginalKeys() : this.#values).entries() as MapIterator<[K, V]>;
  }

  forEach(visit: (value: V, key: K, dict: this) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }

  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  /** @internal Removes and returns the oldest entry. */
  shift(): [K, V] | undefined {
    this.checkMutable();
    if (this.size === 0) return undefined;
    const [hash, value] = (this.#front ??= this.#values.entries()).next().value!;
    const key = this.#keys?.get(hash) ?? (hash as K);
    this.#values.delete(hash);
    this.#keys?.delete(hash);
    return [key, value];
  }

  /** @internal */
  checkMutable(): void {
    if (this.#frozen) failFrozen("dict");
    if (this.#wasIterated) checkNotIterated(this, "dict");
  }

  /** @internal */
  markIterated(): void {
    this.#wasIterated = true;
  }

  /** @internal Freezes this dict alone, not what it holds. */
  markFrozen(): void {
    this.#frozen = true;
  }

  /** @internal What Node's console shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): Map<K, V> {
    return new Map(this);
  }

  /** Not a `#` method, which would make every dict slower to construct. */
  private withOriginalKeys(): Map<unknown, V> {
    const entries = new Map<unknown, V>();
    for (const [hash, value] of this.#values) entries.set(this.#keys?.get(hash) ?? hash, value);
    return entries;
  }
}

export const dictType = attachType(Dict.prototype, new Type("dict", { name: "dict" }));
