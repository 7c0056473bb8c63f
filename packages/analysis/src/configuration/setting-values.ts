import { type BuildSetting, Label, type LabelContext, MAIN_ONLY_MAPPING, PackageId, parseLabel } from "@rulesim/model";
import { asSequence, repr, RulesimError, str, typeName, type Value } from "@rulesim/starlark";
import type { NativeOption, SettingValue } from "./native-options";

const CANONICAL: LabelContext = { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING };

/** The label that a configuration stores as text. */
export const storedLabel = (text: string): Label => parseLabel(text, CANONICAL);

export function sameSetting(a: SettingValue | undefined, b: SettingValue | undefined): boolean {
  return Array.isArray(a) && Array.isArray(b) ? a.length === b.length && a.every((item, i) => item === b[i]) : a === b;
}

const splitAtCommas = (text: string) => (text === "" ? [] : text.split(","));

function parseBool(text: string): boolean {
  if (/^(?:true|1|yes|t|y)$/i.test(text)) return true;
  if (/^(?:false|0|no|f|n)$/i.test(text)) return false;
  throw new RulesimError(`'${text}' is not a boolean`);
}

function parseInteger(text: string): number {
  const match = /^([-+]?)(0x[\da-f]+|\d+)$/i.exec(text);
  if (!match) throw new RulesimError(`'${text}' is not an int`);
  return Number(match[2]) * (match[1] === "-" ? -1 : 1) || 0;
}

const canonical = (text: string, context: LabelContext) => parseLabel(text, context).toString();

/** One use of a native flag. For a list, the result is the elements that this use adds. */
export function parseOption(name: string, option: NativeOption, text: string, context: LabelContext): SettingValue {
  switch (option.type) {
    case "bool":
      return parseBool(text);
    case "tristate":
      return /^auto$/i.test(text) ? "auto" : parseBool(text) ? "yes" : "no";
    case "int":
      return parseInteger(text);
    case "label":
      return text === "" ? option.default : canonical(text, context);
    case "labels":
      return splitAtCommas(text).map((item) => canonical(item, context));
    case "commaList":
      return splitAtCommas(text);
    case "list":
      if (name === "define" && text.indexOf("=") < 1) {
        throw new RulesimError("Variable definitions must be in the form of a 'name=value' assignment");
      }
      return [text];
    case "string":
      if (!option.values) return text;
      if (option.values.includes(text.toLowerCase())) return text.toLowerCase();
      throw new RulesimError(
        `Not a valid ${name.replace(/^host_/, "").replaceAll("_", " ")}: '${text}' ` +
          `(should be ${option.values.slice(0, -1).join(", ")} or ${option.values.at(-1)})`,
      );
  }
}

/** What a transition returned for a native option. */
export function convertOption(name: string, option: NativeOption, value: Value, context: LabelContext): SettingValue {
  const asText = (item: Value) => (item instanceof Label ? str(item) : item);
  const items = asSequence(value)?.map(asText);
  const single = asText(value);
  if (items && Array.isArray(option.default) && items.every((item) => typeof item === "string")) {
    return items.flatMap((item) => parseOption(name, option, item, context) as string[]);
  }
  if (typeof single === "string" && option.type !== "list") return parseOption(name, option, single, context);
  if (typeof value === "boolean" && (option.type === "bool" || option.type === "tristate")) {
    return parseOption(name, option, String(value), context);
  }
  if (typeof value === "number" && option.type === "int") return value;
  if (value === null && (option.default === null || Array.isArray(option.default))) return option.default;
  throw new RulesimError(`Invalid value type for option '${name}': got ${repr(value)} (${typeName(value)})`);
}

/** A native option as a transition's implementation reads it. */
export function optionForStarlark(option: NativeOption | undefined, value: SettingValue): Value {
  if (option?.type === "label" && typeof value === "string") return storedLabel(value);
  if (option?.type === "labels") return (value as string[]).map(storedLabel);
  return Array.isArray(value) ? [...value] : value;
}

/** Whether every use of a build setting's flag adds to a list. */
export const accumulates = ({ options }: BuildSetting): boolean => Boolean(options.allowMultiple || options.repeatable);

export function parseSetting(setting: BuildSetting, text: string, context: LabelContext): SettingValue {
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
    case "label":
      return canonical(text, context);
  }
}

/** What a transition returned for a build setting. */
export function convertSetting(label: Label, setting: BuildSetting, value: Value, context: LabelContext): SettingValue {
  const items = asSequence(value);
  if (setting.type === "string_list" || setting.options.allowMultiple) {
    if (items?.every((item) => typeof item === "string")) return [...items];
  } else if (setting.type === "label") {
    if (value instanceof Label) return value.toString();
    if (typeof value === "string") return canonical(value, context);
    if (value === null) return null;
  } else if (setting.type === "bool" && (value === 0 || value === 1)) {
    return value === 1;
  } else if (typeName(value) === setting.type && typeof value !== "bigint") {
    return value as SettingValue;
  }
  const wanted = setting.type === "string_list" || setting.options.allowMultiple ? "list(string)" : setting.type;
  throw new RulesimError(
    `expected value of type '${wanted}' for ${label.toString()}, but got ${repr(value)} (${typeName(value)})`,
  );
}
