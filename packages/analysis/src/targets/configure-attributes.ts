import type { RuleTarget } from "@rulesim/loading";
import type { AttributeSchema, ConfigMatch } from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import { declaredSetting, settingForStarlark } from "../configuration/build-settings";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget, Edge } from "./configured-target";
import { findDependency } from "./find-dependency";
import { newEdge, shared } from "./edges";
import { conditionOf, SelectResolver } from "./selects";
import { withTestTools } from "./test-options";

/** Analyses the keys of a target's `select()`s. */
export function analyzeConditions(analysis: Analysis, target: RuleTarget, configuration: Configuration) {
  const matches = new Array<ConfigMatch>(target.conditions.length);
  const edges = target.conditions.map((label, position): Edge => {
    const job = analysis.targetJob(findDependency(analysis, label, target), configuration);
    const condition = analysis.scheduler.finish(job);
    const match = conditionOf(analysis, condition, configuration);
    if (!match) {
      throw new RulesimError(`${label.toString()} is not a valid select() condition for ${target.label.toString()}`, {
        hint: "A condition is a config_setting or a constraint_value.",
      });
    }
    matches[position] = match;
    return shared(job, newEdge(job, "condition", undefined, configuration, null, false, false));
  });
  return { matches, edges };
}

export function withLateBoundDefaults(
  schema: AttributeSchema,
  values: readonly Value[],
  configuration: Configuration,
): readonly Value[] {
  let result = values;
  for (const { lateBoundDefault, index } of schema.dependencies) {
    if (lateBoundDefault) result = result.with(index, lateBoundDefault.field.valueIn(configuration));
  }
  return result;
}

/** Most of a target's configurations agree on its conditions, and then share its values. */
function resolveSelects(target: RuleTarget, matches: readonly ConfigMatch[]) {
  const latest = target.latestSelection;
  if (latest?.matches.every((match, position) => match === matches[position])) return latest;
  return (target.latestSelection = { matches, values: new SelectResolver(target, matches).resolveAll() });
}

/** Fills in a result's values and conditions. */
export function configureAttributes(
  analysis: Analysis,
  result: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
): void {
  const { schema, native } = target.definition;
  let { values } = target;
  if (target.hasSelect) {
    const { matches, edges } = analyzeConditions(analysis, target, configuration);
    result.edges = edges;
    // `explain` shows the conditions of a select() that fails, too.
    result.conditions = matches;
    ({ matches: result.conditions, values } = resolveSelects(target, matches));
  }
  // A label flag stands for whatever it is set to.
  const pointer = native?.aliasOf ? schema.get(native.aliasOf) : undefined;
  const setting = pointer && declaredSetting(target);
  if (setting) values = values.with(pointer.index, settingForStarlark(configuration, setting));
  if (target.definition.isTest) values = withTestTools(analysis, target, values, configuration);
  result.values = native?.isUnsupported ? values : withLateBoundDefaults(schema, values, configuration);
}
