// Bazel's OutputPathMnemonicComputer, and each fragment's processForOutputPathMnemonic.
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, concatBytes, utf8ToBytes } from "@noble/hashes/utils";
import { NATIVE_OPTION_PREFIX } from "@rulesim/model";
import { repr, RulesimError } from "@rulesim/starlark";
import { bazelFlag } from "@rulesim/versions";
import type { Configuration } from "./configuration";
import type { SettingValue } from "./converters";
import { nativeOption } from "./native-options";
import { javaOptionText } from "./option-values";
import { sameSetting, storedLabel } from "./setting-values";
import { MARKS, optionKey, optionName } from "./state";

const HASH_LENGTH = 12;
const DEFAULT_PLATFORM_NAMES = ["host", "host_platform", "target_platform", "default_host", "default_target"];
const ANDROID_DISTINGUISHER = "Android configuration distinguisher";
const ALWAYS_SHOWN = [
  "compilation_mode",
  "platform_suffix",
  "cc_output_directory_tag",
  "python_version",
  ANDROID_DISTINGUISHER,
];

/** Whether the name starts with the platform's, and not with --cpu. */
export function isNamedByPlatform(configuration: Configuration): boolean {
  const mode = configuration.option("experimental_platform_in_output_dir");
  if (typeof mode === "boolean") return mode;
  if (configuration.isExec) return mode !== "no";
  const only = configuration.listOption("incompatible_limit_platforms_in_output_dir_to");
  return mode === "yes" && (only.length === 0 || only.includes(configuration.listOption("platforms")[0]));
}

/** The name that a flag gives the target platform, in output folders and in $(TARGET_CPU). */
export function platformNameOverride(configuration: Configuration): string | undefined {
  const [platform] = configuration.listOption("platforms");
  return (
    configuration.assignments("experimental_override_platform_cpu_name").get(platform) ??
    configuration.assignments("experimental_override_name_platform_in_output_dir").get(platform)
  );
}

function javaHashCode(text: string): number {
  return text.split("").reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0, 0);
}

function platformName(configuration: Configuration): string {
  const [platform] = configuration.listOption("platforms");
  if (!configuration.option("experimental_use_platforms_in_output_dir_legacy_heuristic")) {
    return `platform-${javaHashCode(platform.replace(/^\/\//, "@@//")).toString(16).toUpperCase()}`;
  }
  const { name } = storedLabel(platform);
  return DEFAULT_PLATFORM_NAMES.includes(name) ? String(configuration.option("cpu")) : name;
}

function appleParts(configuration: Configuration): SettingValue[] {
  const cpu = configuration.option("apple_split_cpu");
  const type = String(configuration.option("apple_platform_type"));
  const minimum = configuration.option(`${type === "catalyst" ? "ios" : type}_minimum_os`);
  const distinguisher = configuration.option("apple configuration distinguisher");
  return [
    ...(cpu ? [type, cpu, minimum && `min${minimum}`] : []),
    distinguisher === "apple_crosstool" ? "apl" : distinguisher !== "unknown" && distinguisher,
  ];
}

/** Bazel's `Fingerprint.addString`: the length as a varint, then the bytes. */
function withLength(text: string): Uint8Array {
  const bytes = utf8ToBytes(text);
  const length: number[] = [];
  let rest = bytes.length;
  for (; rest >= 128; rest >>>= 7) length.push((rest & 127) | 128);
  return concatBytes(Uint8Array.from([...length, rest]), bytes);
}

/** A setting's name and Java's text of its value, or nothing if the name's hash leaves it out. */
function hashedSetting(key: string, configuration: Configuration, baseline: Configuration): [string, string | null][] {
  const { state } = configuration;
  const name = optionName(key);
  if (name === undefined) {
    const value: SettingValue | undefined = state.settings[key];
    if (sameSetting(value, baseline.state.settings[key])) return [];
    return [[key, value === undefined ? null : Array.isArray(value) ? repr(value) : String(value)]];
  }
  const option = nativeOption(state.major, name);
  const value = configuration.option(name);
  if (sameSetting(value, baseline.option(name)) || (state.isTestTrimmed && option?.fragment === "Test")) return [];
  // For a null, Bazel takes the default as it is written.
  if (value === null) return [[NATIVE_OPTION_PREFIX + name, bazelFlag(state.major, name)?.default ?? null]];
  return [[NATIVE_OPTION_PREFIX + name, option ? javaOptionText(option, value) : String(value)]];
}

function hashOfChanges(configuration: Configuration, baseline: Configuration, shown: readonly string[]): string {
  const keys = new Set([
    ...Object.keys({ ...configuration.state.settings, ...baseline.state.settings }),
    ...Array.from(MARKS.keys(), optionKey),
  ]);
  for (const name of shown) keys.delete(optionKey(name));
  const changes = [...keys].flatMap((key) => hashedSetting(key, configuration, baseline));
  if (changes.length === 0) return "";
  changes.sort(([a], [b]) => (a < b ? -1 : 1));
  const texts = changes.map(([name, value]) => (value === null ? `${name}@null` : `${name}=${value}`));
  return `ST-${bytesToHex(sha256(concatBytes(...texts.map(withLength)))).slice(0, HASH_LENGTH)}`;
}

/** Whatever differs from `baseline`, and the name does not show, goes into a hash. */
export function outputDirectoryName(configuration: Configuration, baseline: Configuration): string {
  const isByPlatform = isNamedByPlatform(configuration);
  const option = (name: string) => configuration.option(name);
  const parts = [
    isByPlatform ? (platformNameOverride(configuration) ?? platformName(configuration)) : option("cpu"),
    option("compilation_mode"),
    option("platform_suffix"),
    option(ANDROID_DISTINGUISHER) === "android" && "android",
    ...appleParts(configuration),
    option("cc_output_directory_tag"),
    option("python_version") === "py2" && "py2",
    hashOfChanges(configuration, baseline, [isByPlatform ? "platforms" : "cpu", ...ALWAYS_SHOWN]),
  ];
  const shown = parts.filter(Boolean).map(String);
  const bad = shown.find((part) => part.includes("/"));
  if (bad) throw new RulesimError(`'${bad}' is invalid as part of a path: must not contain /`);
  return shown.join("-");
}
