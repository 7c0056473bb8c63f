import { constraintRequirement, declaredSetting, optionMatches, settingMatches } from "@rulesim/analysis";
import {
  amend,
  asRulesimError,
  attr,
  type ConfigMatch,
  configMatchInfo,
  FeatureFlagInfo,
  nativeRule,
  platformCommon,
  type Target,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { DESCRIPTIVE, engineTarget, evaluationOf, licenseAttributes, manualByDefault } from "./native-context";
import { oneValuePerSetting } from "./platforms";

type Requirement = ConfigMatch["requirements"][number];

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
      const { configuration, labels } = evaluationOf(ctx);
      const option = (name: string, text: string): Requirement => ({
        text: `${name}=${text}`,
        isMet: optionMatches(configuration, name, text),
      });
      const flag = (target: Target, text: string): Requirement => {
        // A label flag is itself an alias, so the search stops at the first build setting.
        let { declared, edges } = engineTarget(target);
        while (declared.kind === "rule" && declared.definition.native?.aliasOf && !declared.definition.buildSetting) {
          ({ declared, edges } = edges[0].target);
        }
        const setting = declared.kind === "rule" ? declaredSetting(declared) : undefined;
        const requirement = `${declared.label.toString()}=${text}`;
        // A build setting that also returns FeatureFlagInfo is matched by the value that it computed.
        if (target.has(FeatureFlagInfo))
          return { text: requirement, isMet: target.get(FeatureFlagInfo).value === text };
        if (setting) return { text: requirement, isMet: settingMatches(configuration, setting, text, labels) };
        throw new RulesimError(
          `flag_values keys must be build settings or feature flags and ${declared.label.toString()} is not`,
        );
      };
      const constraints = oneValuePerSetting(constraintValues).map((value) => ({
        text: constraintRequirement(value.label),
        isMet: ctx.targetPlatformHasConstraint(value),
      }));
      try {
        const requirements = [
          ...[...values].map(([name, text]) => option(name, text)),
          ...[...defineValues].map(([name, text]) => option("define", `${name}=${text}`)),
          ...[...flagValues].map(([target, text]) => flag(target, text)),
          ...constraints,
        ];
        return [configMatchInfo.instance({ matches: requirements.every(({ isMet }) => isMet), requirements })];
      } catch (error) {
        throw amend(asRulesimError(error), { prefix: "error while parsing configuration settings: " });
      }
    },
  },
  DESCRIPTIVE,
);
