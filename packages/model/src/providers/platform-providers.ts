import { Dict } from "@rulesim/starlark";
import type { Label } from "../labels/label";
import { checkedEntries, type DictLike } from "../runtime/parameters";
import { nativeProvider } from "./native-provider";
import { ToolchainInfo } from "./open-providers";

export interface ConstraintSetting {
  readonly label: Label;
  readonly hasDefaultConstraintValue: boolean;
  /** @internal */
  readonly defaultLabel: Label | null;
}

export interface ConstraintValue {
  readonly label: Label;
  readonly constraint: ConstraintSetting;
}

export interface Platform {
  readonly label: Label;
  /** By the label of their setting, with those inherited from the parent. */
  readonly constraints: ReadonlyMap<Label, ConstraintValue>;
  readonly execProperties: ReadonlyMap<string, string>;
  /** @internal Flags that are set whenever this is the target platform, the parent's first. */
  readonly flags: readonly string[];
  /** @internal */
  readonly requiredSettings: readonly Label[];
  /** @internal As an execution platform, it serves only toolchains of these types. Undefined for any. */
  readonly allowedToolchainTypes: readonly Label[] | undefined;
  /** @internal */
  readonly missingToolchainError: string;
  /** @internal */
  readonly remoteExecutionProperties: string;
}

export const constraintSettingInfo = nativeProvider<ConstraintSetting>("ConstraintSettingInfo", {
  fields: ["label", "hasDefaultConstraintValue"],
});
export const constraintValueInfo = nativeProvider<ConstraintValue>("ConstraintValueInfo", {
  fields: ["label", "constraint"],
});
export const platformInfo = nativeProvider<Platform>("PlatformInfo", {
  fields: ["label", "constraints", "execProperties"],
  type: { parts: (platform) => [platform.label] },
});

export function hasConstraint(platform: Platform, { label, constraint }: ConstraintValue): boolean {
  return (platform.constraints.get(constraint.label)?.label ?? constraint.defaultLabel) === label;
}

export const toolchainTypeInfo = nativeProvider<{ typeLabel: Label; noMatchError: string }>("ToolchainTypeInfo", {
  fields: ["typeLabel"],
});

/** What a `toolchain()` target says, which resolution chooses by. */
export interface DeclaredToolchain {
  readonly label: Label;
  readonly type: Label;
  readonly implementation: Label;
  readonly execConstraints: readonly ConstraintValue[];
  readonly targetConstraints: readonly ConstraintValue[];
  readonly useTargetPlatformConstraints: boolean;
  readonly unmetSettings: readonly Label[];
}

export const declaredToolchainInfo = nativeProvider<DeclaredToolchain>("DeclaredToolchainInfo", { fields: [] });

/** Whether a `select()` condition holds. One condition specialises another if it has all of its requirements. */
export interface ConfigMatch {
  readonly matches: boolean;
  readonly requirements: readonly { readonly text: string; readonly isMet: boolean }[];
  /** The condition is a `constraint_value` itself, which is less specialised than any `config_setting`. */
  readonly isBareConstraint?: boolean;
}

export const configMatchInfo = nativeProvider<ConfigMatch>("ConfigMatchingProvider", { fields: [] });

export const TemplateVariableInfo = nativeProvider<
  { variables: ReadonlyMap<string, string> },
  { vars: DictLike<string> }
>("TemplateVariableInfo", {
  fields: ["variables"],
  construct: {
    signature: "vars: dict",
    create: ({ vars }) => ({ variables: new Dict(checkedEntries(vars, "string", "vars")) }),
  },
}).provider;

export const FeatureFlagInfo = nativeProvider<{ value: string }, { value: string }>("FeatureFlagInfo", {
  fields: ["value"],
  construct: { signature: "value: string", create: (flag) => flag },
  type: {
    fields: { error: () => null, value: ({ value }) => value },
    methods: { is_valid_value: ["value: string, /", () => true] },
  },
}).provider;

export const packageSpecificationInfo = nativeProvider<{ contains(label: Label): boolean }>(
  "PackageSpecificationInfo",
  {
    fields: [],
    type: {
      parts: undefined,
      freeze: undefined,
      methods: { contains: ["target: Label, /", (group, label: Label) => group.contains(label)] },
    },
  },
);

export const PackageSpecificationInfo = packageSpecificationInfo.provider;

export const platformCommon = {
  ConstraintSettingInfo: constraintSettingInfo.provider,
  ConstraintValueInfo: constraintValueInfo.provider,
  PlatformInfo: platformInfo.provider,
  TemplateVariableInfo,
  ToolchainInfo,
};
