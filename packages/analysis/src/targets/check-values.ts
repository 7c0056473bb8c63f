import type { RuleTarget } from "@rulesim/loading";
import { describeChoices, type Label, Select } from "@rulesim/model";
import { Dict, firstRepeat, type RulesimError, type Value } from "@rulesim/starlark";
import { AttributeError } from "./rule-errors";

/** The checks on attribute values that have to wait until `select()`s are resolved. */
export function checkValues(target: RuleTarget, values: readonly Value[]): RulesimError[] {
  const problems: RulesimError[] = [];
  for (const { name, index, type, allowEmpty, values: allowed } of target.definition.schema.restricted) {
    const value = values[index];
    if (!allowEmpty && (value instanceof Dict ? value.size : (value as Value[]).length) === 0) {
      problems.push(new AttributeError(name, "attribute must be non empty"));
    }
    if (allowed && !allowed.includes(value) && target.isExplicit(name)) {
      problems.push(
        new AttributeError(name, `invalid value in '${name}' attribute: ${describeChoices(allowed, value)}`),
      );
    }
    if (type === "label_list" && target.values[index] instanceof Select) {
      const repeated = firstRepeat(value as Label[]);
      if (repeated) problems.push(new AttributeError(name, `Label '${repeated.toString()}' is duplicated in the list`));
    }
  }
  // ConstraintSemantics.
  if (target.isExplicit("restricted_to") && (target.get("restricted_to") as Label[]).length === 0)
    problems.push(new AttributeError("restricted_to", "attribute cannot be empty"));
  return problems;
}
