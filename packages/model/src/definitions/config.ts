import { defineType, RulesimError } from "@rulesim/starlark";
import { Parameters } from "../runtime/parameters";
import { NO_CONFIG_TRANSITION, TARGET_TRANSITION, Transition } from "./transition";

export type BuildSettingType = "bool" | "int" | "string" | "string_list" | "string_set" | "label";

export interface BuildSettingOptions {
  /** Whether the command line may set it. */
  flag?: boolean;
  /** For a string: every use of the flag adds to a list. */
  allowMultiple?: boolean;
  /** For a string list or set: every use of the flag adds one element, instead of being split at commas. */
  repeatable?: boolean;
}

declare const repeated: unique symbol;

/** The value of a string setting with `allowMultiple`: a list, though its default is one string. */
export type RepeatedString = readonly string[] & { readonly [repeated]: true };

/** Makes a rule's targets into settings of the configuration. */
export class BuildSetting<T = unknown> {
  /** Never set: it carries the type of `ctx.buildSettingValue`. */
  declare readonly valueType: T;
  /** @internal */
  readonly type: BuildSettingType;
  /** @internal */
  readonly options: BuildSettingOptions;

  /** @internal */
  constructor(type: BuildSettingType, options: BuildSettingOptions) {
    this.type = type;
    this.options = options;
  }
}

const PRINTED_TYPES: Partial<Record<BuildSettingType, string>> = {
  bool: "boolean",
  string_list: "list(string)",
  string_set: "set(string)",
};

defineType(BuildSetting, {
  name: "BuildSetting",
  repr: ({ type }) => `<build_setting.${PRINTED_TYPES[type] ?? type}>`,
});

export const BUILD_SETTING_PARAMETERS = {
  bool: new Parameters<BuildSettingOptions>("bool", "*, flag?: bool"),
  int: new Parameters<BuildSettingOptions>("int", "*, flag?: bool"),
  string: new Parameters<BuildSettingOptions>("string", "*, flag?: bool, allow_multiple?: bool"),
  string_list: new Parameters<BuildSettingOptions>("string_list", "*, flag?: bool, repeatable?: bool"),
  string_set: new Parameters<BuildSettingOptions>("string_set", "*, flag?: bool, repeatable?: bool"),
};

export function buildSetting<T>(
  type: keyof typeof BUILD_SETTING_PARAMETERS,
  given?: BuildSettingOptions,
): BuildSetting<T> {
  const options = BUILD_SETTING_PARAMETERS[type].check(given);
  if (options.repeatable && !options.flag)
    throw new RulesimError("'repeatable' can only be set for a setting with 'flag = True'");
  return new BuildSetting(type, options);
}

/** Build settings, and the transitions that Bazel defines. */
export const config = {
  bool: (options?: { flag?: boolean }) => buildSetting<boolean>("bool", options),
  int: (options?: { flag?: boolean }) => buildSetting<number>("int", options),
  string: <const Multiple extends boolean = false>(options?: { flag?: boolean; allowMultiple?: Multiple }) =>
    buildSetting<NoInfer<Multiple> extends true ? RepeatedString : string>("string", options),
  stringList: (options?: { flag?: boolean; repeatable?: boolean }) =>
    buildSetting<readonly string[]>("string_list", options),
  exec: (execGroup?: string) => new Transition<"builtin">({ kind: "exec", execGroup }),
  target: () => TARGET_TRANSITION,
  none: () => NO_CONFIG_TRANSITION,
};
