import type { RuleTarget } from "@rulesim/loading";
import { type AttributeSchema, type ConfigMatch, type LateBoundDefault, Select, unsupported } from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import { declaredSetting, settingForStarlark } from "../configuration/build-settings";
import type { Configuration } from "../configuration/configuration";
import { storedLabel } from "../configuration/setting-values";
import type { ConfiguredTarget, Edge } from "./configured-target";
import { findDependency } from "./find-dependency";
import { newEdge, shared } from "./edges";
import { conditionOf, SelectResolver } from "./selects";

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

/** The options behind the `configuration_field()`s that rulesim can answer. */
const LATE_BOUND_OPTIONS: Readonly<Record<string, string>> = {
  "cpp.custom_malloc": "custom_malloc",
  "cpp.libc_top": "grte_top",
  "cpp.fdo_profile": "fdo_profile",
  "cpp.cs_fdo_profile": "cs_fdo_profile",
  "cpp.fdo_prefetch_hints": "fdo_prefetch_hints",
  "cpp.xbinary_fdo": "xbinary_fdo",
  "cpp.memprof_profile": "memprof_profile",
  "cpp.propeller_optimize": "propeller_optimize",
  "java.launcher": "java_launcher",
  "proto.proto_compiler": "proto_compiler",
  "coverage.output_generator": "coverage_output_generator",
  "bazel_py.python_top": "python_top",
  "py.native_rules_allowlist": "python_native_rules_allowlist",
};

function lateBoundValue({ fragment, name }: LateBoundDefault, configuration: Configuration): Value {
  const option = LATE_BOUND_OPTIONS[`${fragment}.${name}`];
  if (option === undefined) throw unsupported(`configuration_field("${fragment}", "${name}")`);
  if (fragment === "coverage" && !configuration.collectsCoverage) return null;
  const label = configuration.option(option);
  return typeof label === "string" ? storedLabel(label) : null;
}

export function withLateBoundDefaults(
  schema: AttributeSchema,
  values: readonly Value[],
  configuration: Configuration,
): readonly Value[] {
  let result = values;
  for (const { lateBoundDefault, index } of schema.dependencies) {
    if (lateBoundDefault) result = result.with(index, lateBoundValue(lateBoundDefault, configuration));
  }
  return result;
}

const isSelect = (value: Value) => value instanceof Select;

/** Fills in a result's values and conditions. */
export function configureAttributes(
  analysis: Analysis,
  result: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
): void {
  const { schema, native } = target.definition;
  let { values } = target;
  if (values.some(isSelect)) {
    const { matches, edges } = analyzeConditions(analysis, target, configuration);
    result.edges = edges;
    result.conditions = matches;
    values = new SelectResolver(target, matches).resolveAll();
  }
  // A label flag stands for whatever it is set to.
  const pointer = native?.aliasOf ? schema.get(native.aliasOf) : undefined;
  const setting = pointer && declaredSetting(target);
  if (setting) values = values.with(pointer.index, settingForStarlark(configuration, setting));
  result.values = native?.isUnsupported ? values : withLateBoundDefaults(schema, values, configuration);
}
