// Bazel's ConfigSetting.
import type { LabelContext } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import { type ConfigurationTraits, describeOtherVersion, type Major, MAJORS } from "@rulesim/versions";
import { type DeclaredSetting, storedSetting } from "./build-settings";
import type { Configuration } from "./configuration";
import type { SettingValue } from "./converters";
import { allNativeOptions, type NativeOption, nativeOption, optionByAnyName, parseOption } from "./native-options";
import { CANONICAL, flagLabelsIn, labelsIn, parseSetting, sameSetting } from "./setting-values";
import { optionKey } from "./state";

/** A list that flags add to matches when it has the wanted elements; anything else when it is equal. */
function matches(actual: SettingValue, wanted: SettingValue): boolean {
  if (!Array.isArray(actual) || !Array.isArray(wanted) || wanted.length === 0) return sameSetting(actual, wanted);
  return wanted.every((item) => actual.includes(item));
}

/** Labels here are canonical names, in no repository's mapping. */
const readLabel = (text: string) => flagLabelsIn(CANONICAL)(text.replace(/^@(?!@)/, "@@"));

/** Whether an option has the value that `--name=text` would give it, or for a repeated one would add to it. */
function hasOptionValue(configuration: Configuration, option: NativeOption, wanted: SettingValue): boolean {
  return (option.isRepeated ? matches : sameSetting)(configuration.option(option.name), wanted);
}

/** One entry of a `config_setting`'s `values`. */
export function optionMatches(
  configuration: Configuration,
  name: string,
  text: string,
  traits: ConfigurationTraits,
): boolean {
  const option = (traits.selectsByFormerNames ? optionByAnyName : nativeOption)(configuration.state.major, name);
  // Bazel 8 no longer knows a trimmed option. Bazel 9 finds no match.
  if (option?.fragment === "Test" && configuration.state.isTestTrimmed) {
    if (traits.knowsTrimmedOptions) return false;
    throw new RulesimError(`unknown option: '${name}'`, {
      hint: "Only a test, or a target that is testonly, has the test options.",
    });
  }
  if (
    (option?.isFixed && traits.hidesFixedOptions) ||
    configuration.listOption("incompatible_disable_select_on").includes(name)
  )
    throw new RulesimError(`select() on '${name}' is not allowed.`);
  if (option && !option.sections.includes("internal"))
    return hasOptionValue(configuration, option, parseOption(option, text, readLabel));
  const kept = configuration.state.settings[optionKey(name)];
  if (!option && kept !== undefined) return kept === text || truthOf(String(kept)) === (truthOf(text) ?? text);
  throw new RulesimError(`unknown option: '${name}'${similarOption(configuration.state.major, name)}`, {
    hint: otherVersionHint(configuration.state.major, name),
  });
}

function truthOf(text: string): boolean | undefined {
  return /^(?:true|1|yes)$/i.test(text) ? true : /^(?:false|0|no)$/i.test(text) ? false : undefined;
}

export function similarOption(major: Major, name: string): string {
  const others = allNativeOptions(major).filter((option) => option.name !== name);
  return didYouMean(
    name,
    others.map((option) => option.name),
  );
}

export function otherVersionHint(major: Major, name: string): string | undefined {
  const other = MAJORS.find((candidate) => candidate !== major && nativeOption(candidate, name));
  return other && !nativeOption(major, name) ? describeOtherVersion(`the option --${name}`, other, major) : undefined;
}

/** One entry of a `config_setting`'s `flag_values`. */
export function settingMatches(
  configuration: Configuration,
  declared: DeclaredSetting,
  text: string,
  context: LabelContext,
): boolean {
  const wanted = parseSetting(declared.setting, text, labelsIn(context));
  if (Array.isArray(wanted) && wanted.length !== 1) {
    throw new RulesimError(
      `"${text}" not a valid value for flag ${declared.key}. Only single, exact values are allowed. ` +
        "If you want to match multiple values, consider Skylib's selects.config_setting_group",
    );
  }
  return matches(storedSetting(configuration, declared), wanted);
}
