import {
  ATTRIBUTE_TYPES,
  type AttributeSchema,
  convertAttributeValue,
  convertPlainValue,
  DEFAULT_CONDITION,
  hasFlag,
  type LabelContext,
  type NamedAttribute,
  Select,
  Selector,
} from "@rulesim/model";
import { binary, compare, didYouMean, freeze, inStarlark, RulesimError, type Value } from "@rulesim/starlark";
import type { PackageBuilder } from "./package-builder";

/** Checks what a call of the rule or macro `kind` passed for one attribute, and converts it. */
export function convertArgument(attribute: NamedAttribute, value: unknown, labels: LabelContext, kind: string): Value {
  if (!attribute.configurable && value instanceof Select) {
    throw new RulesimError(`attribute "${attribute.name}" is not configurable`);
  }
  return convertAttributeValue(attribute, value, labels, () => `attribute '${attribute.name}' of '${kind}'`);
}

/** An attribute's default, with the label strings of a TypeScript definition resolved. */
export function resolveDefault(attribute: NamedAttribute, labels: LabelContext): Value {
  if (!attribute.hasUnresolvedDefault || attribute.default === null) return attribute.default;
  return convertPlainValue(attribute.type, attribute.default, labels, () => `the default of '${attribute.name}'`);
}

/** `applicable_licenses` is an older name of `package_metadata`. */
export function findAttribute(schema: AttributeSchema, name: string): NamedAttribute | undefined {
  return schema.get(name) ?? (name === "applicable_licenses" ? schema.get("package_metadata") : undefined);
}

/** Refuses a built-in attribute that this Bazel lacks, whose key is `absent`. TypeScript has them all. */
export function checkAbsentAttribute(
  { vocabulary }: PackageBuilder,
  absent: string,
  name: string,
  owner: string,
): void {
  if (!inStarlark()) return;
  const refusal = new RulesimError(`no such attribute '${name}' in ${owner}`);
  if (!vocabulary.tolerates(absent, refusal)) throw refusal;
}

/** A list in the order that Bazel stores it in. */
export function inStoredOrder(attribute: NamedAttribute, value: Value): Value {
  if (!Array.isArray(value) || value.length < 2 || !hasFlag(attribute, "ORDER_INDEPENDENT")) return value;
  return freeze((value as Value[]).toSorted(compare));
}

export function noSuchAttribute(schema: AttributeSchema, name: string, owner: string): string {
  const known = schema.list.filter(({ isPrivate }) => !isPrivate).map((attribute) => attribute.name);
  return `no such attribute '${name}' in ${owner}${didYouMean(name, known)}`;
}

/** The sum of a `select()`'s parts, once each has a plain value. */
export function concatenate(attribute: NamedAttribute, parts: readonly Value[]): Value {
  const operator = ATTRIBUTE_TYPES[attribute.type].shape === "dict" ? "|" : "+";
  const sum = parts.reduce((left, right) => binary(operator, left, right));
  // Bazel adds as Java does, in 32 bits.
  return typeof sum === "number" ? sum | 0 : freeze(sum);
}

const isUnconditional = (part: Selector | Value) =>
  !(part instanceof Selector) || (part.branches.length === 1 && part.branches[0][0] === DEFAULT_CONDITION);

/** Bazel stores a `select()` that has only default branches as its plain value. There None is the type's empty value. */
export function simplifySelect(attribute: NamedAttribute, value: Select<unknown>): Value {
  if (!value.parts.every(isUnconditional)) return value;
  const plain = value.parts.map((part) =>
    part instanceof Selector ? (part.branches[0][1] ?? ATTRIBUTE_TYPES[attribute.type].empty) : part,
  );
  return plain.length > 1 && plain.includes(null) ? value : concatenate(attribute, plain);
}
