import {
  type AttributeSchema,
  convertPlainValue,
  type LabelContext,
  labelsIn,
  type NamedAttribute,
  parseUnknownRepoName,
  Select,
} from "@rulesim/model";
import { didYouMean, repr, RulesimError, type Value } from "@rulesim/starlark";

/** Checks the attributes given to a tag or a repository rule, which `owner` names, and copies them. Labels stay as text. */
export function checkAttributes(
  schema: AttributeSchema,
  given: Iterable<readonly [string, Value]>,
  owner: string,
  { refusesPrivate = false, skipsNone = true } = {},
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const [name, value] of given) {
    const attribute = schema.get(name);
    if (value === null && (attribute || skipsNone)) continue;
    if (!attribute || (attribute.isPrivate && refusesPrivate)) {
      throw new RulesimError(`in ${owner}, unknown attribute '${name}' provided${didYouMean(name, schema.names())}`);
    }
    if (value instanceof Select) throw new RulesimError(`in ${owner}, attribute '${name}' is not configurable`);
    const converted = convert(attribute, value, undefined, owner);
    if (attribute.values && !attribute.values.includes(converted)) {
      throw new RulesimError(
        `in ${owner}, the value for attribute '${name}' has to be one of ` +
          `${attribute.values.map(repr).join(", ")} instead of ${repr(converted)}`,
      );
    }
    values.set(name, converted);
  }
  const missing = schema.list.find(({ name, mandatory }) => mandatory && !values.has(name));
  if (missing) throw new RulesimError(`in ${owner}, mandatory attribute '${missing.name}' isn't being specified`);
  return values;
}

/** The value of every attribute: those that `checkAttributes` passed, with their labels resolved, and the defaults. */
export function completeAttributes(
  schema: AttributeSchema,
  values: ReadonlyMap<string, Value>,
  labels: LabelContext,
  owner: string,
): [string, Value][] {
  return schema.list.map((attribute) => {
    const value = values.get(attribute.name);
    return [attribute.name, value === undefined ? attribute.default : convert(attribute, value, labels, owner)];
  });
}

/** Refuses a label in a repository that cannot be seen, whether or not anything reads it (AttributeValues). */
export function checkLabels(
  schema: AttributeSchema,
  values: ReadonlyMap<string, Value>,
  labels: LabelContext,
  owner: string,
): void {
  for (const [name, value] of values) {
    const attribute = schema.get(name);
    if (!attribute?.type.includes("label")) continue;
    for (const label of labelsIn(convert(attribute, value, labels, owner))) {
      const apparent = parseUnknownRepoName(label.repoName)?.apparent;
      if (apparent === undefined) continue;
      throw new RulesimError(
        `in ${owner}, no repository visible as '@${apparent}', but referenced by label ` +
          `'@${apparent}//${label.package}:${label.name}' in attribute '${name}'`,
      );
    }
  }
}

function convert({ type, name }: NamedAttribute, value: Value, labels: LabelContext | undefined, owner: string): Value {
  return convertPlainValue(type, value, labels, () => `attribute '${name}' of ${owner}`);
}
