import { showAsStarlark } from "./inspection";
import { attachType, Type, typeOf, type TypeSpec } from "./types";
import type { Value } from "./value";

/**
 * A struct or a provider instance. Its fields are its own string properties. Its prototype chain is rooted at null
 * and has only symbol keys, so `record[name]` is safe for any name.
 */
export type StarlarkRecord = { readonly [field: string]: Value };

/** A prototype for one family of records. Two records can be equal only if they share an `identity`. */
export function recordPrototype(spec: Partial<TypeSpec<StarlarkRecord>> & { identity?: unknown } = {}): object {
  const prototype: object = Object.create(null);
  const type = attachType(prototype, new Type("record", { ...spec, name: spec.name ?? "struct" }));
  type.identity = spec.identity ?? prototype;
  // Without this, putting a record in a template string would throw.
  return showAsStarlark(prototype);
}

export function isRecord(value: unknown): value is StarlarkRecord {
  return typeOf(value).kind === "record";
}

/** Between these numbers of fields, V8 gives a record a hash table of its own unless it has seen the layout before. */
const MIN_WIDE_FIELDS = 16;
const MAX_WIDE_FIELDS = 128;

/** One record of each wide layout, which keeps V8 from forgetting it. */
const exemplars = new WeakMap<object, Map<string, object>>();

/** A record with no fields yet. It is several times smaller and quicker if it then gets `fields`, in that order. */
export function emptyRecord(prototype: object, fields: readonly PropertyKey[]): Record<string, unknown> {
  if (fields.length >= MIN_WIDE_FIELDS && fields.length <= MAX_WIDE_FIELDS) introduceLayout(prototype, fields);
  return Object.create(prototype) as Record<string, unknown>;
}

function introduceLayout(prototype: object, fields: readonly PropertyKey[]): void {
  let known = exemplars.get(prototype);
  if (!known) exemplars.set(prototype, (known = new Map<string, object>()));
  // Two layouts that share a key cost only speed.
  const key = `${fields.length} ${String(fields[1])} ${String(fields.at(-1))}`;
  if (known.has(key)) return;
  const exemplar = Object.create(prototype) as object;
  for (const field of fields)
    Object.defineProperty(exemplar, field, { value: null, writable: true, enumerable: true, configurable: true });
  known.set(key, exemplar);
}
