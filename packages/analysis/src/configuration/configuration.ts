import { type Label, NATIVE_OPTION_PREFIX, Root } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { Major } from "@rulesim/versions";
import { enablePatches, Immer } from "immer";
import type { SettingValue } from "./converters";
import { allNativeOptions, nativeOption } from "./native-options";
import { plainOptionValue, starlarkOptionValue } from "./option-values";
import { storedLabel } from "./setting-values";
import {
  type ConfigurationDraft,
  type ConfigurationState,
  defaultState,
  isTestOptionKey,
  optionName,
  readOption,
  setSetting,
} from "./state";

const immer = new Immer();

function digest(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(i), 0x85ebca6b) ^ (high >>> 15);
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

function keyOf({ settings, isExec, isUnderAnalysisTest, isNone, isTestTrimmed }: ConfigurationState): string {
  const marks = { isExec, isUnderAnalysisTest, isNone, isTestTrimmed };
  return JSON.stringify([marks, Object.entries(settings).sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** What the configurations of one engine share. */
export interface ConfigurationSource {
  readonly major: Major;
  /** The command lines' configurations so far. */
  readonly topLevel: Map<string, Configuration>;
  /** The name of a configuration's folder in bazel-out. */
  nameOf(configuration: Configuration): string;
  targetCpuOf(configuration: Configuration): string;
}

/** The settings under which a target is analysed. Immutable and interned, so `===` compares two. */
export class Configuration {
  readonly id: string;
  /** Read for every edge, so worked out once. */
  readonly allowsAnalysisFailures: boolean;
  readonly checksVisibility: boolean;
  readonly collectsCoverage: boolean;
  readonly hasTestOptions: boolean;
  /** The command line's configuration, which this one was derived from. */
  readonly baseline: Configuration;
  private knownBinDir: Root | undefined = undefined;
  /** Every target reads the same few options. */
  private readonly knownOptions = new Map<string, SettingValue>();
  private readonly knownLabels = new Map<string, Label>();

  private constructor(
    readonly state: ConfigurationState,
    key: string,
    baseline: Configuration | undefined,
    private readonly family: Map<string, Configuration>,
    private readonly source: ConfigurationSource,
  ) {
    family.set(key, this);
    this.baseline = baseline ?? this;
    this.id = digest(key).slice(0, 7);
    this.allowsAnalysisFailures = this.option("allow_analysis_failures") === true;
    this.checksVisibility = this.option("check_visibility") === true;
    this.collectsCoverage = this.option("collect_code_coverage") === true;
    this.hasTestOptions = Object.keys(state.settings).some((name) => isTestOptionKey(state, name));
  }

  /** The command line's configuration. */
  static topLevel(source: ConfigurationSource, edit: (draft: ConfigurationDraft) => void): Configuration {
    const state = immer.produce(defaultState(source.major), edit);
    const key = keyOf(state);
    const configuration = source.topLevel.get(key) ?? new Configuration(state, key, undefined, new Map(), source);
    source.topLevel.set(key, configuration);
    return configuration;
  }

  derive(edit: (draft: ConfigurationDraft) => void): Configuration {
    const state = immer.produce(this.state, edit);
    if (state === this.state) return this;
    const key = keyOf(state);
    return this.family.get(key) ?? new Configuration(state, key, this.baseline, this.family, this.source);
  }

  get binDir(): Root {
    return (this.knownBinDir ??= new Root(`bazel-out/${this.source.nameOf(this)}/bin`));
  }

  /** `$(TARGET_CPU)`. */
  get targetCpu(): string {
    return this.source.targetCpuOf(this);
  }

  get isExec(): boolean {
    return this.state.isExec;
  }

  /** Whether this version of Bazel has the option. */
  hasOption(name: string): boolean {
    return nativeOption(this.state.major, name) !== undefined;
  }

  /** Null for an option that this version lacks. */
  option(name: string): SettingValue {
    let value = this.knownOptions.get(name);
    if (value === undefined) this.knownOptions.set(name, (value = readOption(this.state, name)));
    return value;
  }

  listOption(name: string): readonly string[] {
    return (this.option(name) ?? []) as readonly string[];
  }

  labelOption(name: string): Label | null {
    const text = this.option(name);
    if (typeof text !== "string") return null;
    let label = this.knownLabels.get(name);
    if (!label) this.knownLabels.set(name, (label = storedLabel(text)));
    return label;
  }

  /** As `option`, but with labels as `Label` and a list as a copy. */
  starlarkOption(name: string): Value {
    return plainOptionValue(nativeOption(this.state.major, name), this.option(name));
  }

  /** Each option that Starlark can read, and each build setting that is set, as `cquery`'s `build_options` has them. */
  buildOptions(): [setting: string, value: Value][] {
    const options = allNativeOptions(this.state.major).flatMap((option): [string, Value][] => {
      const value = starlarkOptionValue(option, this.option(option.name), "cquery");
      return value === undefined ? [] : [[NATIVE_OPTION_PREFIX + option.name, value]];
    });
    const settings = Object.entries(this.state.settings).filter(([key]) => optionName(key) === undefined);
    return [...options, ...settings.map(([key, value]): [string, Value] => [key, plainOptionValue(undefined, value)])];
  }

  /** A list of `name=value` options as a map, the last of each name winning. `name` and `=name` leave no fixed value. */
  assignments(name: string): Map<string, string> {
    const assigned = new Map<string, string>();
    for (const item of this.listOption(name)) {
      const equals = item.indexOf("=");
      if (equals <= 0) assigned.delete(item.slice(equals + 1));
      else assigned.set(item.slice(0, equals), item.slice(equals + 1));
    }
    return assigned;
  }

  describe(): [setting: string, value: string][] {
    return Object.keys(this.state.settings)
      .sort()
      .map((key) => [settingName(key), showSetting(this.state.settings[key])]);
  }
}

const settingName = (key: string) => optionName(key) ?? key;
export const showSetting = (value: SettingValue): string =>
  Array.isArray(value) ? `[${value.join(", ")}]` : String(value);

export interface ConfigurationChange {
  readonly setting: string;
  /** Undefined for a build setting at its default. */
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** What the transitions between two configurations changed. */
export function configurationChanges(from: Configuration, to: Configuration): ConfigurationChange[] {
  enablePatches();
  const [, patches] = immer.produceWithPatches(from.state, (draft) => {
    for (const key of Object.keys({ ...from.state.settings, ...to.state.settings }).sort()) {
      if (key in to.state.settings) setSetting(draft, key, to.state.settings[key], undefined);
      else delete draft.settings[key];
    }
  });
  const show = ({ state }: Configuration, key: string) => {
    const value = key.startsWith("--") ? readOption(state, settingName(key)) : state.settings[key];
    return value === undefined ? undefined : showSetting(value);
  };
  return patches
    .map(({ path }) => String(path[1]))
    .map((key) => ({ setting: settingName(key), before: show(from, key), after: show(to, key) }));
}
