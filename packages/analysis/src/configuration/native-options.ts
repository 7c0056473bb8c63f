import { allBazelFlags, type BazelFlag, bazelFlag, type Major } from "@rulesim/versions";
import { type Converter, converterOf, HOST_PLATFORM, type LabelReader, type SettingValue } from "./converters";

/** One of the options of Bazel that are part of a configuration. */
export interface NativeOption extends Omit<BazelFlag, "converter" | "default"> {
  readonly converter: Converter;
  readonly default: SettingValue;
  readonly isList: boolean;
}

/** Bazel fills these in once the flags are read. */
const SETTLED_DEFAULTS: Readonly<Record<string, SettingValue>> = { platforms: [HOST_PLATFORM], python_version: "py3" };

/** Every label among the defaults is in @bazel_tools. */
const defaultLabel: LabelReader = (text) => `@${text}`;

/** One use of a flag. For a repeated one, the result is the elements that this use adds. */
export function parseOption(
  { converter, isRepeated }: Pick<NativeOption, "converter" | "isRepeated">,
  text: string,
  label: LabelReader,
): SettingValue {
  const value = converter.parse(text, label);
  return isRepeated && !converter.givesList ? [String(value)] : value;
}

function optionOf(flag: BazelFlag): NativeOption {
  const converter = converterOf(flag);
  const { name, isRepeated } = flag;
  const unset = isRepeated ? [] : null;
  const written =
    flag.default === undefined ? unset : parseOption({ converter, isRepeated }, flag.default, defaultLabel);
  return {
    ...flag,
    converter,
    default: Object.hasOwn(SETTLED_DEFAULTS, name) ? SETTLED_DEFAULTS[name] : written,
    isList: isRepeated || converter.givesList === true,
  };
}

const known: Record<Major, Map<string, NativeOption | null>> = { 8: new Map(), 9: new Map() };

/** The option that has this name, or once had it. */
export function optionByAnyName(major: Major, name: string): NativeOption | undefined {
  let option = known[major].get(name);
  if (option === undefined) {
    const flag = bazelFlag(major, name);
    option = flag?.fragment ? optionOf(flag) : null;
    known[major].set(name, option);
  }
  return option ?? undefined;
}

export function nativeOption(major: Major, name: string): NativeOption | undefined {
  const option = optionByAnyName(major, name);
  return option?.name === name ? option : undefined;
}

export function allNativeOptions(major: Major): NativeOption[] {
  return allBazelFlags(major).flatMap(({ name, fragment }) => (fragment && nativeOption(major, name)) || []);
}
