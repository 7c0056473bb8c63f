import {
  adopt,
  asSequence,
  Dict,
  elements,
  freeze,
  repr,
  RulesimError,
  StarlarkSet,
  typeName,
  type Value,
} from "@rulesim/starlark";
import { Depset } from "../depset";
import { amend, asRulesimError } from "../diagnostics/errors";
import { Label } from "../labels/label";
import { parseLabel } from "../labels/parse-label";
import type { LabelContext } from "../labels/repo-mapping";
import { Select, Selector } from "../select";
import type { AttributeSpec, AttributeType } from "./attribute";

/** Describes the value for an error. It is a function, as nearly every conversion succeeds. */
type Place = () => string;
/** With no context, label strings are checked for type and left as they are. */
type Converter = (value: unknown, context: LabelContext | undefined, place: Place) => Value;

export const EMPTY_LIST: readonly never[] = Object.freeze([]);
const EMPTY_DICT = freeze(new Dict());
const INT32_LIMIT = 2 ** 31;

function mismatch(expected: string, value: unknown, place: Place): RulesimError {
  const shown = adopt(value);
  return new RulesimError(
    `expected value of type '${expected}' for ${place()}, but got ${repr(shown)} (${typeName(shown)})`,
  );
}

const toBool: Converter = (value, _, place) => {
  if (typeof value === "boolean") return value;
  if (value === 0 || value === 1) return value === 1;
  throw new RulesimError(
    `expected one of [False, True, 0, 1] for ${place()}, but got ${repr(value)} (${typeName(value)})`,
  );
};

const toInt: Converter = (value, _, place) => {
  if (typeof value !== "bigint" && !Number.isInteger(value)) throw mismatch("int", value, place);
  const number = Number(value);
  if (number >= -INT32_LIMIT && number < INT32_LIMIT) return number;
  throw new RulesimError(`for ${place()}, got ${String(value)}, want value in signed 32-bit range`);
};

const toTriState: Converter = (value, context, place) => {
  const state = typeof value === "boolean" ? Number(value) : toInt(value, context, place);
  if (state === -1 || state === 0 || state === 1) return state;
  throw mismatch("tristate", value, () => `${place()}, which takes one of [-1, 0, 1]`);
};

const toText: Converter = (value, _, place) => {
  if (typeof value === "string") return value;
  throw mismatch("string", value, place);
};

const toLabelValue: Converter = (value, context, place) => {
  if (value instanceof Label) return value;
  if (typeof value !== "string") throw mismatch("string", value, place);
  try {
    return context ? parseLabel(value, context) : value;
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: `invalid label '${value}' in ${place()}: ` });
  }
};

const toOutput: Converter = (value, context, place) => {
  const label = toLabelValue(value, context, place);
  if (label instanceof Label && label.packageId !== context?.packageId) {
    throw new RulesimError(`label '${String(value)}' is not in the current package`);
  }
  return label;
};

/** Bazel takes any collection for a list: a depset, a set, or a dict's keys. */
function otherItems(value: unknown): readonly Value[] | undefined {
  if (value instanceof Depset) return value.toList() as Value[];
  return value instanceof Dict || value instanceof StarlarkSet ? elements(value) : undefined;
}

function listOf(element: Converter, name: string): Converter {
  return (value, context, place) => {
    const items = asSequence(value) ?? otherItems(value);
    if (!items) throw mismatch(name, value, place);
    if (items.length === 0) return EMPTY_LIST;
    let position = 0;
    const elementPlace = () => `element ${position} of ${place()}`;
    // A copy has no spare capacity, unlike an array grown by `push`.
    const converted = [...items];
    for (; position < items.length; position++) converted[position] = element(items[position], context, elementPlace);
    return Object.freeze(converted);
  };
}

function dictOf(key: Converter, entry: Converter, name: string): Converter {
  return (value, context, place) => {
    const source = value instanceof Dict ? value : adopt(value);
    if (!(source instanceof Dict)) throw mismatch(name, value, place);
    if (source.size === 0) return EMPTY_DICT;
    const dict = new Dict();
    for (const [rawKey, rawEntry] of source as Dict) {
      const converted = key(rawKey, context, () => `dict key element in ${place()}`);
      if (dict.has(converted)) throw new RulesimError(`duplicate labels in ${place()}: ${String(converted)}`);
      dict.set(
        converted,
        entry(rawEntry, context, () => `dict value element in ${place()}`),
      );
    }
    return freeze(dict);
  };
}

interface TypeFacts {
  readonly convert: Converter;
  readonly empty: Value;
  readonly shape: "scalar" | "list" | "dict";
  readonly holdsLabels: boolean;
}

const scalar = (convert: Converter, empty: Value): TypeFacts => ({
  convert,
  empty,
  shape: "scalar",
  holdsLabels: empty === null,
});
const list = (convert: Converter, holdsLabels = false): TypeFacts => ({
  convert,
  empty: EMPTY_LIST,
  shape: "list",
  holdsLabels,
});
const dict = (convert: Converter, holdsLabels = false): TypeFacts => ({
  convert,
  empty: EMPTY_DICT,
  shape: "dict",
  holdsLabels,
});
const textList = listOf(toText, "list(string)");
const labelList = listOf(toLabelValue, "list(label)");

const toTextSet: Converter = (value, context, place) => {
  const set = adopt(value);
  if (!(set instanceof StarlarkSet)) throw mismatch("set(string)", value, place);
  return freeze(new StarlarkSet(textList(set, context, place) as string[]));
};

export const ATTRIBUTE_TYPES: Readonly<Record<AttributeType, TypeFacts>> = {
  bool: scalar(toBool, false),
  int: scalar(toInt, 0),
  string: scalar(toText, ""),
  label: scalar(toLabelValue, null),
  output: scalar(toOutput, null),
  int_list: list(listOf(toInt, "list(int)")),
  string_list: list(textList),
  string_set: scalar(toTextSet, freeze(new StarlarkSet())),
  label_list: list(labelList, true),
  output_list: list(listOf(toOutput, "list(output)"), true),
  string_dict: dict(dictOf(toText, toText, "dict(string, string)")),
  string_list_dict: dict(dictOf(toText, textList, "dict(string, list(string))")),
  label_keyed_string_dict: dict(dictOf(toLabelValue, toText, "dict(label, string)"), true),
  string_keyed_label_dict: dict(dictOf(toText, toLabelValue, "dict(string, label)"), true),
  label_list_dict: dict(dictOf(toText, labelList, "dict(string, list(label))"), true),
};

/** Checks a value that is no `select()` against a type, and returns a frozen copy with its labels parsed. */
export function convertPlainValue(
  type: AttributeType,
  value: unknown,
  context: LabelContext | undefined,
  place: Place,
): Value {
  return ATTRIBUTE_TYPES[type].convert(value, context, place);
}

/** The same for what a call passed. A `None` branch of a `select()` stays null, and means the attribute's default. */
export function convertAttributeValue(
  attribute: AttributeSpec,
  value: unknown,
  context: LabelContext,
  place: Place,
): Value {
  const { shape, convert: plain } = ATTRIBUTE_TYPES[attribute.type];
  const convert = attribute.isTriState ? toTriState : plain;
  if (!(value instanceof Select)) return convert(value, context, place);
  if (!attribute.configurable) throw new RulesimError(`${place()} is not configurable`);
  if (value.parts.length > 1 && shape === "scalar" && attribute.type !== "string" && attribute.type !== "int") {
    throw new RulesimError(`type '${attribute.type}' doesn't support select concatenation`);
  }
  const convertBranch = ([condition, branch]: Selector["branches"][number]) =>
    [
      toLabelValue(condition, context, () => `a select() condition of ${place()}`) as Label,
      branch === null
        ? null
        : convert(
            branch,
            context,
            () => `each branch in select expression of ${place()} (including '${String(condition)}')`,
          ),
    ] as const;
  return Object.freeze(
    new Select(
      value.parts.map((part) =>
        part instanceof Selector
          ? new Selector(part.branches.map(convertBranch), part.noMatchError)
          : convert(part, context, place),
      ),
    ),
  );
}

/** The labels in a converted value, in order. For a `select()` those of every branch, without the conditions. */
export function labelsIn(value: Value): readonly Label[] {
  if (value === EMPTY_LIST || value === EMPTY_DICT || value === null) return EMPTY_LIST;
  if (value instanceof Label) return [value];
  if (Array.isArray(value)) return value[0] instanceof Label ? (value as Label[]) : EMPTY_LIST;
  if (value instanceof Dict)
    return [...(value as Dict)].flatMap(([key, entry]) => [...labelsIn(key), ...labelsIn(entry)]);
  if (!(value instanceof Select)) return EMPTY_LIST;
  return value.parts.flatMap((part) =>
    part instanceof Selector ? part.branches.flatMap(([, branch]) => labelsIn(branch)) : labelsIn(part),
  );
}
