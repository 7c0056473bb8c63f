import { type BuildSetting, Label, type LabelContext, MAIN_ONLY_MAPPING, PackageId, parseLabel } from "@rulesim/model";
import { asSequence, repr, RulesimError, StarlarkSet, typeName, type Value } from "@rulesim/starlark";
import { type LabelReader, parseBool, type SettingValue, splitAtCommas } from "./converters";

export const CANONICAL: LabelContext = { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING };

/** The label that a configuration stores as text. */
export const storedLabel = (text: string): Label => parseLabel(text, CANONICAL);

export function sameSetting(a: SettingValue | undefined, b: SettingValue | undefined): boolean {
  return Array.isArray(a) && Array.isArray(b) ? a.length === b.length && a.every((item, i) => item === b[i]) : a === b;
}

/** Reads labels as a .bzl or BUILD file does. */
export const labelsIn =
  (context: LabelContext): LabelReader =>
  (text) =>
    parseLabel(text, context).toString();

/** Reads labels as a command line does, where `foo` means `//foo` (CoreOptionConverters.convertOptionsLabel). */
export const flagLabelsIn =
  (context: LabelContext): LabelReader =>
  (text) =>
    parseLabel(/^[/@]/.test(text) ? text : `//${text}`, context).toString();

/** Starlark's `int(text, 0)`. */
function parseInteger(text: string): number {
  const match = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|0+|[1-9]\d*)$/i.exec(text);
  if (!match) throw new RulesimError(`'${text}' is not an int`);
  return Number(match[2]) * (match[1] === "-" ? -1 : 1) || 0;
}

/** Whether every use of a build setting's flag adds to a list. */
export const accumulates = ({ options }: BuildSetting): boolean => Boolean(options.allowMultiple || options.repeatable);

export function parseSetting(setting: BuildSetting, text: string, label: LabelReader): SettingValue {
  if (accumulates(setting)) return [text];
  switch (setting.type) {
    case "bool":
      return parseBool(text);
    case "int":
      return parseInteger(text);
    case "string":
      return text;
    case "string_list":
      return splitAtCommas(text);
    case "string_set":
      return [...new Set(splitAtCommas(text))];
    case "label":
      return label(text);
  }
}

/** What a transition returned for a build setting. */
export function convertSetting(label: Label, setting: BuildSetting, value: Value, context: LabelContext): SettingValue {
  const items = asSequence(value);
  if (setting.options.allowMultiple && !items) {
    throw new RulesimError(
      `'${label.toString()}' allows multiple values and must be set in transition using a starlark list instead of single value ${repr(value)}`,
    );
  }
  if (setting.type === "string_set") {
    const elements = value instanceof StarlarkSet ? [...value] : items;
    if (elements?.every((item) => typeof item === "string")) return [...new Set(elements)];
  } else if (setting.type === "string_list" || setting.options.allowMultiple) {
    if (items?.every((item) => typeof item === "string")) return [...items];
  } else if (setting.type === "label") {
    if (value instanceof Label) return value.toString();
    if (typeof value === "string") return labelsIn(context)(value);
    throw new RulesimError(`Invalid value type for option '${label.toString()}': want label, got ${typeName(value)}`);
  } else if (setting.type === "bool" && (value === 0 || value === 1)) {
    return value === 1;
  } else if (
    setting.type === "int" &&
    typeName(value) === "int" &&
    (typeof value !== "number" || value !== (value | 0))
  ) {
    throw new RulesimError(`for ${label.toString()}, got ${repr(value)}, want value in signed 32-bit range`);
  } else if (typeName(value) === setting.type) {
    return value as SettingValue;
  }
  const wanted = setting.type === "string_list" || setting.options.allowMultiple ? "list(string)" : setting.type;
  throw new RulesimError(
    `expected value of type '${wanted}' for ${label.toString()}, but got ${repr(value)} (${typeName(value)})`,
  );
}
