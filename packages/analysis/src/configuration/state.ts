import type { Major } from "@rulesim/versions";
import type { Draft } from "immer";
import type { SettingValue } from "./converters";
import { nativeOption } from "./native-options";
import { sameSetting } from "./setting-values";

/** Only what differs from the defaults is held, so that equal configurations have equal states. */
export interface ConfigurationState {
  /** The version whose options and defaults these are. */
  readonly major: Major;
  /** Native options by name, each behind `--`, and build settings by label. */
  readonly settings: Readonly<Record<string, SettingValue>>;
  readonly isExec: boolean;
  readonly isUnderAnalysisTest: boolean;
  /** For targets that do not depend on the configuration, such as platforms. */
  readonly isNone: boolean;
  /** Test options that had been set were dropped, on the way into a rule that is no test. */
  readonly isTestTrimmed?: true;
}

export type ConfigurationDraft = Draft<ConfigurationState>;

export function defaultState(major: Major): ConfigurationState {
  return { major, settings: {}, isExec: false, isUnderAnalysisTest: false, isNone: false };
}

/** Bazel's internal options that a state holds as fields of its own. */
export const MARKS: ReadonlyMap<string, "isExec" | "isUnderAnalysisTest"> = new Map([
  ["is exec configuration", "isExec"],
  ["evaluating for analysis test", "isUnderAnalysisTest"],
]);

export const optionKey = (name: string): string => `--${name}`;

/** Undefined for the key of a build setting. */
export const optionName = (key: string): string | undefined => (key.startsWith("--") ? key.slice(2) : undefined);

export function isTestOptionKey({ major }: ConfigurationState, key: string): boolean {
  const name = optionName(key);
  return name !== undefined && nativeOption(major, name)?.fragment === "Test";
}

export function setSetting(
  draft: ConfigurationDraft,
  key: string,
  value: SettingValue,
  fallback: SettingValue | undefined,
): void {
  if (sameSetting(value, fallback)) delete draft.settings[key];
  else if (!sameSetting(value, draft.settings[key])) draft.settings[key] = value as Draft<SettingValue>;
}

export function setOption(draft: ConfigurationDraft, name: string, value: SettingValue): void {
  const mark = MARKS.get(name);
  if (mark) draft[mark] = value === true;
  else setSetting(draft, optionKey(name), value, nativeOption(draft.major, name)?.default);
}

export function readOption(state: ConfigurationState, name: string): SettingValue {
  const value: SettingValue | undefined = state.settings[optionKey(name)];
  if (value !== undefined) return value;
  const mark = MARKS.get(name);
  return mark ? state[mark] : (nativeOption(state.major, name)?.default ?? null);
}
