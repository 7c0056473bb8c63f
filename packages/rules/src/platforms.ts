import { AttributeError } from "@rulesim/analysis";
import type { RuleTarget } from "@rulesim/loading";
import {
  attr,
  config,
  constraintSettingInfo,
  type ConstraintValue,
  constraintValueInfo,
  type Label,
  nativeRule,
  type Platform,
  platformCommon,
  platformInfo,
  type Target,
} from "@rulesim/model";
import { Dict } from "@rulesim/starlark";
import { DESCRIPTIVE, engineTarget, evaluationOf, licenseAttributes, manualByDefault } from "./native-context";

const { ConstraintSettingInfo, ConstraintValueInfo, PlatformInfo } = platformCommon;
const common = { ...licenseAttributes, ...manualByDefault };

/** The values of some `constraint_value` targets, no two of which may belong to one setting. */
export function oneValuePerSetting(targets: readonly Target[], attribute = "constraint_values"): ConstraintValue[] {
  if (targets.length === 0) return [];
  const bySetting = new Map<Label, ConstraintValue>();
  for (const value of targets.map((target) => target.get(ConstraintValueInfo))) {
    const setting = value.constraint.label;
    const other = bySetting.get(setting)?.label ?? value.label;
    if (other !== value.label) {
      throw new AttributeError(
        attribute,
        `Duplicate constraint values detected: constraint_setting ${setting.toString()} has [${other.toString()}, ${value.label.toString()}]`,
      );
    }
    bySetting.set(setting, value);
  }
  return [...bySetting.values()];
}

export const constraintSetting = nativeRule(
  "constraint_setting",
  {
    // Not an edge, since the value depends on its setting.
    attrs: { defaultConstraintValue: attr.label({ configurable: false }).with({ isDependency: false }), ...common },
    cfg: config.none(),
    implementation(ctx) {
      const defaultLabel = ctx.attr.defaultConstraintValue as Label | null;
      if (defaultLabel && defaultLabel.packageId !== ctx.label.packageId) {
        throw new AttributeError(
          "default_constraint_value",
          "The default constraint value must be defined in the same package as the constraint setting itself.",
        );
      }
      if (defaultLabel && !evaluationOf(ctx).target.package.targets.has(defaultLabel.name)) {
        throw new AttributeError(
          "default_constraint_value",
          `The default constraint value '${defaultLabel.toString()}' does not exist`,
        );
      }
      return [
        constraintSettingInfo.instance({
          label: ctx.label,
          hasDefaultConstraintValue: defaultLabel !== null,
          defaultLabel,
        }),
      ];
    },
  },
  DESCRIPTIVE,
);

export const constraintValue = nativeRule(
  "constraint_value",
  {
    attrs: {
      constraintSetting: attr.label({ mandatory: true, configurable: false, providers: [ConstraintSettingInfo] }),
      ...common,
    },
    cfg: config.none(),
    provides: [ConstraintValueInfo],
    implementation: (ctx) => [
      constraintValueInfo.instance({
        label: ctx.label,
        constraint: ctx.attr.constraintSetting.get(ConstraintSettingInfo),
      }),
    ],
  },
  DESCRIPTIVE,
);

const MISSING_TOOLCHAIN_ERROR =
  "For more information on platforms or toolchains see https://bazel.build/concepts/platforms-intro.";

/** An attribute that is no edge holds labels, though its type says targets. */
const labelsOf = (targets: readonly Target[]) => targets as readonly unknown[] as readonly Label[];

/** Bazel's PlatformInfo.Builder refuses both kinds of properties in one line of platforms. */
function checkProperties(parent: Platform | undefined, properties: ReadonlyMap<string, string>, remote: string): void {
  const problems = [
    properties.size > 0 && remote && "Platform contains both remote_execution_properties and exec_properties",
    properties.size > 0 &&
      parent?.remoteExecutionProperties &&
      "Platform specifies exec_properties but its parent specifies remote_execution_properties",
    remote &&
      parent?.execProperties.size &&
      "Platform specifies remote_execution_properties but its parent specifies exec_properties",
  ];
  const problem = problems.find(Boolean);
  if (problem) throw new AttributeError("exec_properties", `${problem}. Prefer exec_properties.`);
}

export const platform = nativeRule(
  "platform",
  {
    attrs: {
      constraintValues: attr.labelList({ configurable: false, providers: [ConstraintValueInfo] }),
      parents: attr.labelList({ configurable: false, providers: [PlatformInfo] }),
      execProperties: attr.stringDict({ configurable: false }),
      remoteExecutionProperties: attr.string({ configurable: false }),
      flags: attr.stringList({ configurable: false }),
      requiredSettings: attr.labelList({ allowRules: ["config_setting"] }),
      missingToolchainError: attr.string({ default: MISSING_TOOLCHAIN_ERROR, configurable: false }),
      checkToolchainTypes: attr.bool(),
      allowedToolchainTypes: attr.labelList().with({ isDependency: false }),
      ...common,
    },
    cfg: config.none(),
    provides: [PlatformInfo],
    implementation(ctx) {
      const { parents, constraintValues, execProperties, flags, requiredSettings } = ctx.attr;
      if (parents.length > 1) throw new AttributeError("parents", "parents attribute must have a single value");
      const isByFlag = (value: Target) => (engineTarget(value).declared as RuleTarget).definition.buildSetting;
      if (!evaluationOf(ctx).environment.bazel.configuration.configuresPlatforms && constraintValues.some(isByFlag))
        throw new AttributeError(
          "constraint_values",
          "a label flag does not have mandatory providers: 'ConstraintValueInfo'",
        );
      const parent = parents.at(0)?.get(PlatformInfo);
      checkProperties(parent, execProperties, ctx.attr.remoteExecutionProperties);
      const own = oneValuePerSetting(constraintValues).map((value) => [value.constraint.label, value] as const);
      // An empty value takes away the parent's property.
      const properties = [...new Map([...(parent?.execProperties ?? []), ...execProperties])].filter(
        ([, value]) => value !== "",
      );
      return [
        platformInfo.instance({
          label: ctx.label,
          constraints: new Dict([...(parent?.constraints ?? []), ...own]),
          execProperties: new Dict(properties),
          flags: [...(parent?.flags ?? []), ...flags],
          requiredSettings: requiredSettings.map(({ label }) => label),
          allowedToolchainTypes: ctx.attr.checkToolchainTypes ? labelsOf(ctx.attr.allowedToolchainTypes) : undefined,
          missingToolchainError: ctx.attr.missingToolchainError,
          remoteExecutionProperties: ctx.attr.remoteExecutionProperties,
        }),
      ];
    },
  },
  DESCRIPTIVE,
);
