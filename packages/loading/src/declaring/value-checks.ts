import {
  describeChoices,
  EMPTY_LIST,
  type Label,
  type NamedAttribute,
  Select,
  Selector,
  TEST_SIZE_TIMEOUTS,
} from "@rulesim/model";
import { firstRepeat, type Value } from "@rulesim/starlark";
import { alternativesOf } from "../targets/selects";
import type { RuleTarget } from "../targets/targets";
import { concatenate } from "./arguments";
import type { PackageBuilder } from "./package-builder";

/** A sum of selects has exponentially many values. Analysis checks the one that is chosen. */
const MAX_COMBINATIONS = 1024;
const TEST_CHOICES = [
  { name: "size", allowed: [...TEST_SIZE_TIMEOUTS.keys()] },
  { name: "timeout", allowed: [...TEST_SIZE_TIMEOUTS.values()] },
];

/** Two branches of one `select()` may share a label. Whether two selects clash is known only in analysis. */
function duplicateIn(value: Value): Label | undefined {
  if (!(value instanceof Select)) return firstRepeat(value as Label[]);
  for (const labels of alternativesOf(value, [])) {
    const repeat = firstRepeat(labels as Label[]);
    if (repeat) return repeat;
  }
  return undefined;
}

function possibleValues(attribute: NamedAttribute, value: Value): Value[] {
  if (!(value instanceof Select)) return [value];
  let sums: Value[][] = [[]];
  for (const part of value.parts) {
    const options = part instanceof Selector ? part.branches.map(([, branch]) => branch ?? attribute.default) : [part];
    sums = sums.flatMap((sum) => options.map((option) => [...sum, option])).slice(0, MAX_COMBINATIONS);
  }
  return sums.map((parts) => concatenate(attribute, parts));
}

/** Reports values that have the right type and are wrong all the same. */
export function checkValues(builder: PackageBuilder, rule: RuleTarget): void {
  const { label, stack } = rule;
  for (const attribute of rule.definition.schema.dependencies) {
    const value = rule.values[attribute.index];
    const duplicate = attribute.type === "label_list" && value !== EMPTY_LIST ? duplicateIn(value) : undefined;
    if (duplicate) {
      builder.report(
        `Label '${duplicate.toString()}' is duplicated in the '${attribute.name}' attribute of rule '${label.name}'`,
        stack,
      );
    }
  }
  for (const attribute of rule.explicit) {
    const value = rule.values[attribute.index];
    const { values: allowed } = attribute;
    if (!allowed) continue;
    for (const wrong of possibleValues(attribute, value).filter((candidate) => !allowed.includes(candidate))) {
      builder.report(
        `${label.toString()}: invalid value in '${attribute.name}' attribute: ${describeChoices(allowed, wrong)}`,
        stack,
      );
    }
  }
  if (!rule.definition.isTest) return;
  for (const { name, allowed } of TEST_CHOICES) {
    const value = rule.get(name) as string;
    if (allowed.includes(value)) continue;
    const hint = `The ${name} ${describeChoices(allowed, value)}.`;
    builder.report(`In rule '${label.name}', ${name} '${value}' is not a valid ${name}.`, stack, hint);
  }
}
