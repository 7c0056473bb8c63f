import { Root } from "@rulesim/model";
import { type Draft, enablePatches, Immer } from "immer";
import { NATIVE_OPTIONS, type SettingValue } from "./native-options";
import { sameSetting } from "./setting-values";

/** Only what differs from the defaults is held, so that equal configurations have equal states. */
export interface ConfigurationState {
  /** Native options by name, each behind `--`, and build settings by label. */
  readonly settings: Readonly<Record<string, SettingValue>>;
  readonly isExec: boolean;
  readonly isUnderAnalysisTest: boolean;
  /** For targets that do not depend on the configuration, such as platforms. */
  readonly isNone: boolean;
}

export type ConfigurationDraft = Draft<ConfigurationState>;

export const DEFAULT_STATE: ConfigurationState = {
  settings: {},
  isExec: false,
  isUnderAnalysisTest: false,
  isNone: false,
};

const immer = new Immer();
export const optionKey = (name: string): string => `--${name}`;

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
  setSetting(draft, optionKey(name), value, NATIVE_OPTIONS.get(name)?.default);
}

export function readOption(state: ConfigurationState, name: string): SettingValue {
  return state.settings[optionKey(name)] ?? NATIVE_OPTIONS.get(name)?.default ?? null;
}

function digest(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(i), 0x85ebca6b) ^ (high >>> 15);
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

function keyOf({ settings, ...marks }: ConfigurationState): string {
  return JSON.stringify([marks, Object.entries(settings).sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** The settings under which a target is analysed. Immutable and interned, so `===` compares two. */
export class Configuration {
  readonly id: string;
  readonly binDir: Root;
  /** Read for every edge, so worked out once. */
  readonly allowsAnalysisFailures: boolean;
  readonly checksVisibility: boolean;
  readonly collectsCoverage: boolean;
  /** The command line's configuration, which this one was derived from. */
  readonly baseline: Configuration;

  private constructor(
    readonly state: ConfigurationState,
    key: string,
    baseline: Configuration | undefined,
    private readonly family: Map<string, Configuration>,
  ) {
    family.set(key, this);
    this.baseline = baseline ?? this;
    this.id = digest(key).slice(0, 7);
    this.allowsAnalysisFailures = this.option("allow_analysis_failures") === true;
    this.checksVisibility = this.option("check_visibility") === true;
    this.collectsCoverage = this.option("collect_code_coverage") === true;
    this.binDir = new Root(`bazel-out/${this.outputDirectoryName()}/bin`);
  }

  /** The command line's configuration; `known` holds those already made. */
  static topLevel(known: Map<string, Configuration>, edit: (draft: ConfigurationDraft) => void): Configuration {
    const state = immer.produce(DEFAULT_STATE, edit);
    const key = keyOf(state);
    let configuration = known.get(key);
    if (!configuration) known.set(key, (configuration = new Configuration(state, key, undefined, new Map())));
    return configuration;
  }

  derive(edit: (draft: ConfigurationDraft) => void): Configuration {
    const state = immer.produce(this.state, edit);
    if (state === this.state) return this;
    const key = keyOf(state);
    return this.family.get(key) ?? new Configuration(state, key, this.baseline, this.family);
  }

  get isExec(): boolean {
    return this.state.isExec;
  }

  option(name: string): SettingValue {
    return readOption(this.state, name);
  }

  listOption(name: string): readonly string[] {
    return this.option(name) as readonly string[];
  }

  /** A list of `name=value` options as a map, the last of each name winning. A bare name has no fixed value. */
  assignments(name: string): Map<string, string> {
    const assigned = new Map<string, string>();
    for (const item of this.listOption(name)) {
      const equals = item.indexOf("=");
      if (equals < 0) assigned.delete(item);
      else assigned.set(item.slice(0, equals), item.slice(equals + 1));
    }
    return assigned;
  }

  describe(): [setting: string, value: string][] {
    return Object.keys(this.state.settings)
      .sort()
      .map((key) => [settingName(key), showSetting(this.state.settings[key])]);
  }

  /** As in Bazel, whatever a transition changed and the name does not show goes into a hash. */
  private outputDirectoryName(): string {
    const shown = [
      this.option("cpu"),
      this.option("compilation_mode"),
      this.isExec ? "exec" : this.option("platform_suffix"),
    ];
    const hidden = ({ settings, ...marks }: ConfigurationState) => {
      const rest = Object.entries(settings).filter(([key]) => key !== "--cpu" && key !== "--compilation_mode");
      return keyOf({ ...marks, settings: Object.fromEntries(rest) });
    };
    const key = hidden(this.state);
    if (key !== hidden(this.baseline.state)) shown.push(`ST-${digest(key).slice(0, 12)}`);
    return shown.filter(Boolean).join("-");
  }
}

const settingName = (key: string) => key.replace(/^--/, "");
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
