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
