import type { Dict } from "./dict";
import type { StarlarkRecord } from "./record";
import type { StarlarkSet } from "./set";
import { typeOf } from "./types";
import { isPlainObject, type Tuple } from "./value";

class Passthrough {
  constructor(target: object) {
    return target;
  }
}

/**
 * Marks a tuple, record or plain object as frozen all the way down, which Object.isFrozen cannot tell. A private
 * field is invisible to everyone else, and several times cheaper than a WeakSet.
 */
class DeeplyFrozen extends Passthrough {
  readonly #marked = true;

  static has(value: object): boolean {
    return #marked in value && value.#marked;
  }

  /** False if it was marked already. */
  static mark(value: object): boolean {
    if (DeeplyFrozen.has(value)) return false;
    new DeeplyFrozen(value);
    return true;
  }
}

function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

/** Freezes all that a value reaches, plain objects and arrays made by TypeScript included. Safe on cycles. */
export function freeze<T>(value: T): T {
  if (!isObject(value)) return value;
  const pending: object[] = [];
  for (let next: object | undefined = value; next; next = pending.pop()) freezeOne(next, pending);
  return value;
}

function freezeOne(value: object, pending: object[]): void {
  const { kind, spec } = typeOf(value);
  if (spec.freeze) return pushObjects(spec.freeze(value) ?? [], pending);
  if (kind === "list") {
    if (Object.isFrozen(value)) return;
    pushItems(value as unknown[], pending);
    Object.freeze(value);
  } else if (kind === "record" || (kind === "foreign" && isPlainObject(value))) {
    if (!DeeplyFrozen.mark(value)) return;
    for (const name in value) {
      const field = (value as StarlarkRecord)[name];
      if (isObject(field)) pending.push(field);
    }
    Object.freeze(value);
  } else if (kind === "tuple") {
    if (DeeplyFrozen.mark(value)) pushItems((value as Tuple).items, pending);
  } else if (kind === "dict" || kind === "set") {
    const container = value as Dict | StarlarkSet;
    if (container.frozen) return;
    container.markFrozen();
    if (kind === "set") return pushObjects(value as StarlarkSet, pending);
    pushObjects((value as Dict).keys(), pending);
    pushObjects((value as Dict).values(), pending);
  }
}

function pushItems(items: readonly unknown[], pending: object[]): void {
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (isObject(item)) pending.push(item);
  }
}

function pushObjects(values: Iterable<unknown>, pending: object[]): void {
  if (Array.isArray(values)) return pushItems(values, pending);
  for (const value of values) if (isObject(value)) pending.push(value);
}

/** True if nothing that Starlark can see in the value can change any more. */
export function isImmutable(value: unknown): boolean {
  if (!isObject(value)) return true;
  const pending: object[] = [];
  let seen: Set<object> | undefined;
  for (let next: object | undefined = value; next; next = pending.pop()) {
    const { kind, spec } = typeOf(next);
    if (spec.immutable) {
      if (!spec.immutable(next)) return false;
    } else if (kind === "list") {
      if (!Object.isFrozen(next)) return false;
    } else if (kind === "dict" || kind === "set") {
      if (!(next as Dict | StarlarkSet).frozen) return false;
    } else if ((kind === "tuple" || kind === "record") && !seen?.has(next)) {
      if (next !== value) (seen ??= new Set()).add(next);
      pushItems(kind === "tuple" ? (next as Tuple).items : Object.values(next), pending);
    }
  }
  return true;
}
