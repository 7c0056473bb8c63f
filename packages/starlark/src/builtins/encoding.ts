// What the JSON and text-proto encoders share.
import { fieldNames, requireField } from "../operations/fields";
import { fail, refuse, RulesimError } from "../runtime/error";
import { typeOf } from "../values/types";
import type { Value } from "../values/value";

const MAX_DEPTH = 500;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) refuse("nesting depth limit exceeded");
}

/** Says where in a value an encoding error arose. */
export function within(place: () => string, encode: () => void): void {
  try {
    encode();
  } catch (error) {
    if (error instanceof RulesimError && error.kind === "error") fail(`${place()}: ${error.message}`);
    throw error;
  }
}

/** A struct, a provider instance, or a host value whose fields are data, such as `ctx.attr`. */
export function isStructure(value: Value): boolean {
  const { kind, spec } = typeOf(value);
  return kind === "record" || spec.fieldNames !== undefined;
}

/** Visits a structure's fields in name order. Methods are no fields. */
export function forEachField(structure: Value, visit: (name: string, field: Value) => void): void {
  const type = typeOf(structure);
  for (const name of fieldNames(structure)) {
    if (typeof type.member(name) === "object") continue;
    within(
      () => `in ${type.name} field .${name}`,
      () => visit(name, requireField(structure, name)),
    );
  }
}
