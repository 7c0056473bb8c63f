import { checkDepset, checkItems, Depset, type File } from "@rulesim/model";
import { asSequence, getField, RulesimError, typeName, type Value } from "@rulesim/starlark";

// Bazel's Java reads the structs and providers of the rulesets by field name. These do so with the same type checks.

/** Null where the field is `None` or absent. */
export function optionalField<T>(record: Value, name: string, type: string): T | null {
  const value = getField(record, name) ?? null;
  if (value === null || typeName(value) === type) return value as T | null;
  throw new RulesimError(`for ${name} field, got ${typeName(value)}, want ${type}`);
}

export function requiredField(record: Value, name: string): Value {
  const value = getField(record, name);
  if (value === undefined) throw new RulesimError(`'${typeName(record)}' value has no field or method '${name}'`);
  return value;
}

/** Empty where the field is `None` or absent. */
export function listField(record: Value, name: string): readonly Value[] {
  const value = getField(record, name) ?? [];
  const items = asSequence(value);
  if (!items) throw new RulesimError(`for ${name}, got ${typeName(value)}, want sequence`);
  return items;
}

export const stringsField = (record: Value, name: string) =>
  checkItems(listField(record, name), "string", name) as readonly string[];

/** Empty where the field is `None` or absent. */
export function filesField(record: Value, name: string): Depset<File> {
  return checkDepset(optionalField<Depset<File>>(record, name, "depset") ?? Depset.of([]), "File", name);
}
