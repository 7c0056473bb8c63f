import { Label } from "@rulesim/model";
import { asSequence, defineType, Dict, repr, RulesimError, str, typeName, type Value } from "@rulesim/starlark";
import { LABEL_MAP, labelMapEntries, type LabelReader, PRINTABLE_CLASSES, type SettingValue } from "./converters";
import { type NativeOption, parseOption } from "./native-options";
import { storedLabel } from "./setting-values";

/** A Java object that Starlark can only compare and hand back, such as the value of --strip. */
class OpaqueValue {
  constructor(readonly text: string) {}
}

const opaqueClasses = new Map<string, typeof OpaqueValue>();

function opaqueClass(javaClass: string): typeof OpaqueValue {
  const known = opaqueClasses.get(javaClass);
  if (known) return known;
  const created = class extends OpaqueValue {};
  defineType(created, {
    name: javaClass.replace(/^.*[.$]/, ""),
    repr: ({ text }) => (PRINTABLE_CLASSES.includes(javaClass) ? text : `<unknown object ${javaClass}>`),
    parts: ({ text }) => [text],
  });
  opaqueClasses.set(javaClass, created);
  return created;
}

const eachElement = (value: SettingValue, convert: (element: string) => Value): Value => {
  if (typeof value === "string") return convert(value);
  return Array.isArray(value) ? value.map(convert) : value;
};

/** With labels as `Label`, and all else as it is stored. This is what a transition in TypeScript reads. */
export function plainOptionValue(option: NativeOption | undefined, value: SettingValue): Value {
  return eachElement(value, option?.converter.element === "label" ? storedLabel : (text) => text);
}

/** Undefined for a value that `reader` cannot read. An empty list or a null of any type can be read. */
export function starlarkOptionValue(
  option: NativeOption,
  value: SettingValue,
  reader: "transition" | "cquery",
): Value | undefined {
  const { element, javaClass, starlarkText } = option.converter;
  if (option.converter === LABEL_MAP) {
    const entries = labelMapEntries(String(value));
    if (entries.every(([, label]) => label))
      return new Dict(entries.map(([key, label]) => [key, storedLabel(String(label))]));
  }
  const isEmpty = value === null || (Array.isArray(value) && value.length === 0);
  if (!isEmpty && (element === "unreadable" || (element === "written" && reader === "cquery"))) return undefined;
  if (javaClass) return eachElement(value, (text) => new (opaqueClass(javaClass))(text));
  return starlarkText ? eachElement(value, starlarkText) : plainOptionValue(option, value);
}

/** Java's `toString` of an element of a returned list. */
function elementText(element: Value): string {
  if (element instanceof OpaqueValue) return element.text;
  return typeof element === "boolean" ? String(element) : str(element);
}

function convertList(option: NativeOption, elements: readonly Value[], label: LabelReader): SettingValue {
  const texts = elements.map(elementText);
  if (texts.length === 0) return [];
  if (!option.isRepeated) return parseOption(option, texts.join(","), label);
  return texts.flatMap((text) => parseOption(option, text, label) as string[]);
}

/** What a transition returned for a native option (FunctionTransitionUtil.applyTransition). */
export function convertOption(option: NativeOption, value: Value, label: LabelReader): SettingValue {
  const { name, isList, converter } = option;
  const { element, javaClass } = converter;
  const elements = asSequence(value);
  if (isList && elements) return convertList(option, elements, label);
  if (isList && value === null) {
    throw new RulesimError(
      `'None' value not allowed for List-type option '${name}'. Please use '[]' instead if trying to set option to empty value.`,
    );
  }
  if (typeof value === "string" && (!isList || converter.givesList)) return parseOption(option, value, label);
  if (value instanceof Dict && converter === LABEL_MAP)
    return converter.parse(Array.from(value, ([key, entry]) => `${str(key)}=${str(entry)}`).join(","), label);
  if (!isList) {
    if (value instanceof Label && element === "label") return value.toString();
    if (javaClass && value instanceof opaqueClass(javaClass)) return value.text;
    if (typeof value === "boolean" && element === "bool") return value;
    if (typeof value === "number" && element === "int") return value;
    if (value === null && (option.default === null || element === "label")) return null;
  }
  throw new RulesimError(`Invalid value type for option '${name}': got ${repr(value)} (${typeName(value)})`);
}

/** TypeScript may also give one label for a list of them, a boolean for `auto|yes|no`, and null for no elements. */
export function fromTypeScript(option: NativeOption, value: Value): Value {
  if (value === null && option.isList) return [];
  if (value instanceof Label && (option.isList || option.converter.element !== "label")) return str(value);
  return typeof value === "boolean" && option.isNegatable ? String(value) : value;
}

/** Java's `toString` of an option's value. */
export function javaOptionText({ converter }: NativeOption, value: SettingValue): string {
  const text = (element: string) => converter.javaText?.(element) ?? element;
  return Array.isArray(value) ? `[${value.map(text).join(", ")}]` : text(String(value));
}
