import { bindMethod } from "../calls/callable";
import { fail, RulesimError } from "../runtime/error";
import { didYouMean } from "../runtime/spelling";
import { language } from "../runtime/vocabulary";
import type { StarlarkRecord } from "../values/record";
import { compareStrings } from "../values/text";
import { type Member, typeOf } from "../values/types";
import type { Value } from "../values/value";

/** `value.name`, or undefined if there is no such field or method. */
export function getField(value: Value, name: string): Value | undefined {
  const type = typeOf(value);
  if (type.kind === "record") {
    const field = (value as StarlarkRecord)[name];
    if (field !== undefined) return field;
  }
  const member = type.member(name);
  return member === undefined ? type.spec.getField?.(value, name) : readMember(value, name, member);
}

function readMember(value: Value, name: string, member: Member): Value {
  return typeof member === "function" ? (member(value) ?? null) : bindMethod(value, name, member);
}

export function requireField(value: Value, name: string): Value {
  const field = getField(value, name);
  return field !== undefined ? field : recoverField(value, name);
}

function recoverField(value: Value, name: string): Value {
  const type = typeOf(value);
  const refusal = new RulesimError(describeMissingField(value, name));
  const withheld = type.definedMember(name);
  if (withheld && language.vocabulary.tolerates(`${type.name}.${name}`, refusal))
    return readMember(value, name, withheld);
  const recovered = type.spec.recoverField?.(value, name, refusal);
  if (recovered === undefined) throw refusal;
  return recovered;
}

/** `value.name = field` */
export function setField(value: Value, name: string, field: Value): void {
  const type = typeOf(value);
  if (type.spec.setField) return type.spec.setField(value, name, field);
  const isStructure = type.kind === "record" || type.spec.fieldNames !== undefined;
  fail(
    isStructure
      ? `${type.name} value does not support field assignment`
      : `cannot set .${name} field of ${type.name} value`,
  );
}

/** Like `getField`, but it runs no getter. */
export function hasField(value: Value, name: string): boolean {
  const type = typeOf(value);
  if (type.member(name) || (type.kind === "record" && (value as StarlarkRecord)[name] !== undefined)) return true;
  if (type.spec.hasField) return type.spec.hasField(value, name);
  return type.spec.fieldNames?.(value).includes(name) || type.spec.getField?.(value, name) !== undefined;
}

/** What `dir(value)` gives. */
export function fieldNames(value: Value): string[] {
  const type = typeOf(value);
  const own = type.kind === "record" ? Object.keys(value as StarlarkRecord) : [];
  return [...new Set([...own, ...type.memberNames(), ...(type.spec.fieldNames?.(value) ?? [])])].sort(compareStrings);
}

function describeMissingField(value: Value, name: string): string {
  const type = typeOf(value);
  if (type.spec.noSuchField) return type.spec.noSuchField(value, name);
  const names = fieldNames(value);
  const help = type.kind === "record" ? `\nAvailable attributes: ${names.join(", ")}` : didYouMean(name, names);
  return `'${type.name}' value has no field or method '${name}'${help}`;
}
