import { recordPrototype, type Value } from "@rulesim/starlark";

const prototypes = new Map<string, object>();

/** A frozen record with one of Bazel's type names. */
export function typedRecord(type: string, fields: Iterable<readonly [string, Value]>): object {
  let prototype = prototypes.get(type);
  if (!prototype) prototypes.set(type, (prototype = recordPrototype({ name: type })));
  const record = Object.create(prototype) as Record<string, Value>;
  for (const [name, value] of fields) record[name] = value;
  return Object.freeze(record);
}
