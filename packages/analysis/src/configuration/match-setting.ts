import type { LabelContext } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import { type DeclaredSetting, storedSetting } from "./build-settings";
import { type Configuration, optionKey } from "./configuration";
import { NATIVE_OPTIONS, type SettingValue } from "./native-options";
import { parseOption, parseSetting, sameSetting } from "./setting-values";

/** A list matches when it has the wanted elements; anything else when it is equal. */
function matches(actual: SettingValue, wanted: SettingValue): boolean {
  if (!Array.isArray(actual) || !Array.isArray(wanted) || wanted.length === 0) return sameSetting(actual, wanted);
  return wanted.every((item) => actual.includes(item));
}

/** One entry of a `config_setting`'s `values`. */
export function optionMatches(
  configuration: Configuration,
  name: string,
  text: string,
  context: LabelContext,
): boolean {
  const option = NATIVE_OPTIONS.get(name);
  if (option) return matches(configuration.option(name), parseOption(name, option, text, context));
  const kept = configuration.state.settings[optionKey(name)];
  if (kept !== undefined) return kept === text || truthOf(String(kept)) === (truthOf(text) ?? text);
  throw unknownOption(name);
}

function truthOf(text: string): boolean | undefined {
  return /^(?:true|1|yes)$/i.test(text) ? true : /^(?:false|0|no)$/i.test(text) ? false : undefined;
}

/** Bazel has hundreds of options that rulesim has no default for, so only a near miss is surely a mistake. */
export function unknownOption(name: string): RulesimError {
  const suggestion = didYouMean(name, NATIVE_OPTIONS.keys());
  const mayBeBazels =
    /^(?:experimental|incompatible|host|java|android|apple|ios|objc|proto|python|test|use|enable)_/.test(name);
  if (suggestion && !mayBeBazels) return new RulesimError(`unknown option: '${name}'${suggestion}`);
  const error = new RulesimError(`UNSUPPORTED: unknown option: '${name}': rulesim does not know its default`, {
    kind: "unsupported",
    hint: `If Bazel has this option, give it a value with --${name}=VALUE in a .bazelrc.`,
  });
  error.feature = `--${name}`;
  return error;
}

/** One entry of a `config_setting`'s `flag_values`. */
export function settingMatches(
  configuration: Configuration,
  declared: DeclaredSetting,
  text: string,
  context: LabelContext,
): boolean {
  const wanted = parseSetting(declared.setting, text, context);
  if (Array.isArray(wanted) && wanted.length !== 1) {
    throw new RulesimError(
      `"${text}" not a valid value for flag ${declared.key}. Only single, exact values are allowed. ` +
        "If you want to match multiple values, consider Skylib's selects.config_setting_group",
    );
  }
  return matches(storedSetting(configuration, declared), wanted);
}
