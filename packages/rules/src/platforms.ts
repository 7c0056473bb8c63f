import { AttributeError } from "@rulesim/analysis";
import {
  attr,
  config,
  constraintSettingInfo,
  type ConstraintValue,
  constraintValueInfo,
  type Label,
  nativeRule,
  platformCommon,
  platformInfo,
  type Target,
} from "@rulesim/model";
import { Dict } from "@rulesim/starlark";
import { DESCRIPTIVE, evaluationOf, licenseAttributes, manualByDefault } from "./native-context";

const { ConstraintSettingInfo, ConstraintValueInfo, PlatformInfo } = platformCommon;
const common = { ...licenseAttributes, ...manualByDefault };

/** The values of some `constraint_value` targets, no two of which may belong to one setting. */
export function oneValuePerSetting(targets: readonly Target[], attribute = "constraint_values"): ConstraintValue[] {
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

export const platform = nativeRule(
  "platform",
  {
    attrs: {
      constraintValues: attr.labelList({ configurable: false, providers: [ConstraintValueInfo] }),
      parents: attr.labelList({ configurable: false, providers: [PlatformInfo] }),
      execProperties: attr.stringDict({ configurable: false }),
      remoteExecutionProperties: attr.string(),
      flags: attr.stringList({ configurable: false }),
      // They are checked in the configuration of whoever is choosing an execution platform.
      requiredSettings: attr.labelList().with({ isDependency: false }),
      missingToolchainError: attr.string(),
      ...common,
    },
    cfg: config.none(),
    provides: [PlatformInfo],
    implementation(ctx) {
      const { parents, constraintValues, execProperties, flags, requiredSettings } = ctx.attr;
      if (parents.length > 1) throw new AttributeError("parents", "parents attribute must have a single value");
      const parent = parents.at(0)?.get(PlatformInfo);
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
          requiredSettings: requiredSettings as readonly unknown[] as readonly Label[],
        }),
      ];
    },
  },
  DESCRIPTIVE,
);
