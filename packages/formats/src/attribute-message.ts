// One attribute as a message (AttributeFormatter).
import { type AttributeType, DEFAULT_CONDITION, Label, type NamedAttribute, Select, Selector } from "@rulesim/model";
import type { QueryRun } from "@rulesim/query";
import { asSequence, Dict, type Value } from "@rulesim/starlark";
import type { Message } from "./encodings";
import { internalName } from "./rule-facts";

/** For each type, its name in the message and the field that holds a value. */
const TYPES: Readonly<Record<AttributeType, readonly [name: string, field: string]>> = {
  bool: ["BOOLEAN", "booleanValue"],
  int: ["INTEGER", "intValue"],
  int_list: ["INTEGER_LIST", "intListValue"],
  string: ["STRING", "stringValue"],
  string_list: ["STRING_LIST", "stringListValue"],
  string_set: ["STRING_SET", "stringListValue"],
  string_dict: ["STRING_DICT", "stringDictValue"],
  string_list_dict: ["STRING_LIST_DICT", "stringListDictValue"],
  label: ["LABEL", "stringValue"],
  label_list: ["LABEL_LIST", "stringListValue"],
  label_keyed_string_dict: ["LABEL_KEYED_STRING_DICT", "labelKeyedStringDictValue"],
  string_keyed_label_dict: ["LABEL_DICT_UNARY", "labelDictUnaryValue"],
  label_list_dict: ["LABEL_LIST_DICT", "labelListDictValue"],
  output: ["OUTPUT", "stringValue"],
  output_list: ["OUTPUT_LIST", "stringListValue"],
};

const WITHOUT_NODEP: readonly AttributeType[] = [
  "bool",
  "int",
  "int_list",
  "string_dict",
  "string_list_dict",
  "label_list_dict",
];

/** `value` is undefined where a `select()` leaves it open. */
export function attributeMessage(
  attribute: NamedAttribute,
  value: Value | undefined,
  explicitlySpecified: boolean,
  run: QueryRun,
): Message {
  const { type, name, isBuiltin } = attribute;
  const common = { name: internalName(attribute), explicitlySpecified };
  const items = asSequence(value ?? null) ?? [];
  const { licenseAttributes } = run.host.loader.environment.bazel.dialect;
  const holdsTerms = isBuiltin && (name === "licenses" || licenseAttributes.includes(name));
  if (holdsTerms && name !== "distribs") {
    return {
      ...common,
      type: "LICENSE",
      license: { licenseType: items.length > 0 ? items.map((item) => String(item).toUpperCase()) : ["NONE"] },
    };
  }
  if (holdsTerms)
    return {
      ...common,
      type: "DISTRIBUTION_SET",
      stringListValue: items.length > 0 ? items : ["INTERNAL"],
      nodep: false,
    };
  if (isBuiltin && name === "stamp" && (typeof value === "number" || typeof value === "boolean")) {
    const stringValue = ["auto", "no", "yes"][Number(value) + 1];
    return {
      ...common,
      type: "TRISTATE",
      intValue: Number(value),
      stringValue,
      tristateValue: stringValue.toUpperCase(),
    };
  }
  // Labels that are no edges pass for strings.
  const isNodep = type.startsWith("label") && !attribute.isDependency && name !== "scope";
  const [typeName] = TYPES[isNodep ? (type === "label" ? "string" : "string_list") : type];
  const nodep = WITHOUT_NODEP.includes(type) ? undefined : isNodep;
  if (value instanceof Select) {
    const elements = value.parts.map((part) => selectorMessage(attribute, part, run));
    return { ...common, type: "SELECTOR_LIST", nodep, selectorList: { type: typeName, elements } };
  }
  const legacy = typeof value === "boolean" && { intValue: Number(value), stringValue: String(value) };
  return { ...common, type: typeName, ...valueField(type, value, run), ...legacy, nodep };
}

function selectorMessage(attribute: NamedAttribute, part: Value, run: QueryRun): Message {
  const branches = part instanceof Selector ? part.branches : [[DEFAULT_CONDITION, part] as const];
  return {
    entries: branches.map(([condition, branch]) => ({
      label: plain(condition, run),
      ...valueField(attribute.type, branch ?? attribute.default, run),
      isDefaultValue: branch === null,
    })),
    hasDefaultValue: branches.some(([condition]) => condition === DEFAULT_CONDITION),
    noMatchError: part instanceof Selector ? part.noMatchError : "",
  };
}

function valueField(type: AttributeType, value: Value | undefined, run: QueryRun): Message {
  return value === undefined || value === null ? {} : { [TYPES[type][1]]: plain(value, run) };
}

function plain(value: Value, run: QueryRun): unknown {
  if (value instanceof Label) return run.display(value);
  if (value instanceof Dict)
    return [...(value as Dict)].map(([key, entry]) => ({ key: plain(key, run), value: plain(entry, run) }));
  return asSequence(value)?.map((item) => plain(item, run)) ?? value;
}
