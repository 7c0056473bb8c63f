import { AttributeError } from "@rulesim/analysis";
import {
  attr,
  configMatchInfo,
  declaredToolchainInfo,
  type Label,
  nativeRule,
  platformCommon,
  toolchainTypeInfo,
} from "@rulesim/model";
import { DESCRIPTIVE, licenseAttributes, manualByDefault } from "./native-context";
import { oneValuePerSetting } from "./platforms";

export const toolchainType = nativeRule(
  "toolchain_type",
  {
    attrs: { noMatchError: attr.string({ configurable: false }) },
    implementation: (ctx) => [
      toolchainTypeInfo.instance({ typeLabel: ctx.label, noMatchError: ctx.attr.noMatchError }),
    ],
  },
  { ...DESCRIPTIVE, commonAttributes: "compatibility" },
);

const constraints = attr.labelList({ configurable: false, providers: [platformCommon.ConstraintValueInfo] });

export const toolchain = nativeRule(
  "toolchain",
  {
    attrs: {
      toolchainType: attr.label({ mandatory: true, configurable: false, providers: [toolchainTypeInfo.provider] }),
      // Not an edge: only the toolchain that resolution chooses is analysed.
      toolchain: attr.label({ mandatory: true }).with({ isDependency: false }),
      execCompatibleWith: constraints,
      targetCompatibleWith: constraints,
      targetSettings: attr.labelList({ allowRules: ["config_setting"] }),
      useTargetPlatformConstraints: attr.bool({ configurable: false }),
      ...licenseAttributes,
      ...manualByDefault,
    },
    implementation(ctx) {
      const { execCompatibleWith, targetCompatibleWith, targetSettings, useTargetPlatformConstraints } = ctx.attr;
      if (useTargetPlatformConstraints && execCompatibleWith.length + targetCompatibleWith.length > 0) {
        throw new AttributeError(
          "use_target_platform_constraints",
          "Cannot set use_target_platform_constraints to True and also set exec_compatible_with or target_compatible_with",
        );
      }
      const unmet = targetSettings.filter((setting) => !setting.get(configMatchInfo.provider).matches);
      return [
        declaredToolchainInfo.instance({
          label: ctx.label,
          type: ctx.attr.toolchainType.get(toolchainTypeInfo.provider).typeLabel,
          implementation: ctx.attr.toolchain as unknown as Label,
          execConstraints: oneValuePerSetting(execCompatibleWith, "exec_compatible_with"),
          targetConstraints: oneValuePerSetting(targetCompatibleWith, "target_compatible_with"),
          useTargetPlatformConstraints,
          unmetSettings: unmet.map(({ label }) => label),
        }),
      ];
    },
  },
  DESCRIPTIVE,
);
