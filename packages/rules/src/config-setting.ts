// Bazel's ConfigSetting.
import {
  aliasedSetting,
  AttributeError,
  constraintRequirement,
  declaredSetting,
  type Evaluation,
  findSetting,
  optionMatches,
  settingMatches,
} from "@rulesim/analysis";
import type { DeclaredTarget } from "@rulesim/loading";
import {
  amend,
  asRulesimError,
  attr,
  type ConfigMatch,
  configMatchInfo,
  FeatureFlagInfo,
  type Label,
  nativeRule,
  parseLabel,
  platformCommon,
  type ProviderInstance,
  type Target,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { DESCRIPTIVE, engineTarget, evaluationOf, licenseAttributes, manualByDefault } from "./native-context";
import { oneValuePerSetting } from "./platforms";

type Requirement = ConfigMatch["requirements"][number];

/** A label flag is itself an alias, so the search stops at the first build setting. */
function flagBehind(target: Target): DeclaredTarget {
  let { declared, edges } = engineTarget(target);
  while (declared.kind === "rule" && declared.definition.native?.aliasOf && !declared.definition.buildSetting) {
    ({ declared, edges } = edges[0].target);
  }
  return declared;
}

function optionRequirement(
  { analysis, configuration, environment, labels }: Evaluation,
  name: string,
  text: string,
): Requirement {
  if (/^(?:@|\/\/|:)/.test(name)) {
    const problem = `'${name}' is not a valid setting name, but appears to be a label`;
    throw new AttributeError("values", `${problem}. Did you mean to place it in flag_values instead?`);
  }
  const alias = aliasedSetting(analysis.loader, configuration, name);
  if (!alias)
    return {
      text: `${name}=${text}`,
      isMet: optionMatches(configuration, name, text, environment.bazel.configuration),
    };
  const setting = findSetting(analysis.loader, alias);
  return { text: `${setting.key}=${text}`, isMet: settingMatches(configuration, setting, text, labels) };
}

function flagRequirement({ configuration, labels }: Evaluation, target: Target, text: string): Requirement {
  const declared = flagBehind(target);
  const flag = declared.label.toString();
  const setting = declared.kind === "rule" ? declaredSetting(declared) : undefined;
  const isLabel = setting?.setting.type === "label";
  // A build setting that also returns FeatureFlagInfo is matched by the value that it computed.
  if (target.has(FeatureFlagInfo))
    return { text: `${flag}=${text}`, isMet: target.get(FeatureFlagInfo).value === text };
  if (!setting) throw new RulesimError(`flag_values keys must be build settings or feature flags and ${flag} is not`);
  const isMet = settingMatches(configuration, setting, text, labels);
  return { text: `${flag}=${isLabel ? parseLabel(text, labels).toString() : text}`, isMet };
}

function checkDistinct(flags: readonly Target[]): void {
  if (flags.length < 2) return;
  const names = new Map<DeclaredTarget, Label>();
  for (const target of flags) {
    const flag = flagBehind(target);
    const name = engineTarget(target).declared.label;
    const other = names.get(flag)?.toString();
    if (other) {
      const problem = `flag '${flag.label.toString()}' referenced multiple times as ['${other}', '${name.toString()}']`;
      throw new AttributeError("flag_values", problem);
    }
    names.set(flag, name);
  }
}

const outcomes = new WeakMap<DeclaredTarget, ProviderInstance<ConfigMatch>[]>();

/** One setting is analysed in many configurations, and comes out in few ways. They share the provider of each. */
function outcomeOf(setting: DeclaredTarget, requirements: readonly Requirement[]): ProviderInstance<ConfigMatch> {
  const isSame = ({ requirements: others }: ConfigMatch) =>
    others.length === requirements.length &&
    others.every(({ text, isMet }, i) => isMet === requirements[i].isMet && text === requirements[i].text);
  const known = outcomes.get(setting) ?? [];
  let outcome = known.find(isSame);
  if (!outcome) {
    outcome = configMatchInfo.instance({ matches: requirements.every(({ isMet }) => isMet), requirements });
    outcomes.set(setting, [...known, outcome]);
  }
  return outcome;
}

export const configSetting = nativeRule(
  "config_setting",
  {
    attrs: {
      values: attr.stringDict({ configurable: false }),
      defineValues: attr.stringDict({ configurable: false }),
      flagValues: attr.labelKeyedStringDict({ configurable: false }),
      constraintValues: attr.labelList({ configurable: false, providers: [platformCommon.ConstraintValueInfo] }),
      ...licenseAttributes,
      ...manualByDefault,
    },
    implementation(ctx) {
      const { values, defineValues, flagValues, constraintValues } = ctx.attr;
      if (values.size + defineValues.size + flagValues.size + constraintValues.length === 0) {
        throw new RulesimError("Either values, flag_values or constraint_values must be specified and non-empty");
      }
      checkDistinct([...flagValues.keys()]);
      oneValuePerSetting(constraintValues);
      const evaluation = evaluationOf(ctx);
      const { comparesConstraintsAsWritten } = evaluation.environment.bazel.configuration;
      const constraints = constraintValues.map((target) => ({
        text: constraintRequirement(comparesConstraintsAsWritten ? engineTarget(target).declared.label : target.label),
        isMet: ctx.targetPlatformHasConstraint(target.get(platformCommon.ConstraintValueInfo)),
      }));
      try {
        const all = [
          ...Array.from(values, ([name, text]) => optionRequirement(evaluation, name, text)),
          ...Array.from(defineValues, ([name, text]) => optionRequirement(evaluation, "define", `${name}=${text}`)),
          ...Array.from(flagValues, ([target, text]) => flagRequirement(evaluation, target, text)),
          ...constraints,
        ];
        const requirements =
          all.length < 2 ? all : [...new Map(all.map((requirement) => [requirement.text, requirement])).values()];
        return [outcomeOf(evaluation.target, requirements)];
      } catch (error) {
        throw amend(asRulesimError(error), { prefix: "error while parsing configuration settings: " });
      }
    },
  },
  DESCRIPTIVE,
);
