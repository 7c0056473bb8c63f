import type { Value } from "@rulesim/starlark";
import { NO_CONFIG_TRANSITION } from "../definitions/transition";
import { constraintValueInfo, TemplateVariableInfo } from "../providers/platform-providers";
import { providerDefinition } from "../providers/provider";
import type { AttributeSpec, AttributeType } from "./attribute";
import { ATTRIBUTE_TYPES } from "./convert";
import { TEST_TOOL_ATTRIBUTES } from "./test-tools";

type Entries = readonly (readonly [string, AttributeSpec])[];

/** An attribute that Bazel defines. */
export function builtinAttribute(type: AttributeType, changes: Partial<AttributeSpec> = {}): AttributeSpec {
  const { empty, holdsLabels } = ATTRIBUTE_TYPES[type];
  return {
    type,
    mandatory: false,
    default: empty,
    configurable: true,
    allowEmpty: true,
    isDependency: holdsLabels,
    allowFiles: false,
    singleFile: false,
    providers: [],
    executable: false,
    aspects: [],
    isBuiltin: true,
    ...changes,
  };
}

const fixed = (type: AttributeType, changes: Partial<AttributeSpec> = {}) =>
  builtinAttribute(type, { configurable: false, ...changes });
const constraints = { providers: [[providerDefinition(constraintValueInfo.provider)]] };
const unconfigured = { transition: NO_CONFIG_TRANSITION };
const unordered = { flags: ["ORDER_INDEPENDENT"] } as const;
const undocumented = { flags: ["UNDOCUMENTED"] } as const;
const environments = { ...unconfigured, allowRules: ["environment"] };
const withDefault = (value: Value) => ({ default: value });

/** On every rule. Loading fills in `testonly`, `deprecation`, `package_metadata` and the generator attributes. */
export const COMMON_ATTRIBUTES: Entries = [
  ["name", fixed("string", { mandatory: true })],
  ["visibility", fixed("label_list", { ...unordered, isDependency: false })],
  ["tags", fixed("string_list", unordered)],
  ["testonly", fixed("bool")],
  ["deprecation", fixed("string", withDefault(null))],
  ["features", builtinAttribute("string_list", unordered)],
  ["generator_name", fixed("string", undocumented)],
  ["generator_function", fixed("string", undocumented)],
  ["generator_location", fixed("string", undocumented)],
  ["transitive_configs", fixed("label_list", { ...unordered, isDependency: false })],
  ["compatible_with", fixed("label_list", environments)],
  ["restricted_to", fixed("label_list", environments)],
  ["package_metadata", fixed("label_list", unconfigured)],
  ["aspect_hints", builtinAttribute("label_list")],
];

export const TARGET_COMPATIBLE_WITH: Entries = [
  ["target_compatible_with", builtinAttribute("label_list", constraints)],
];

/** On rules that can run actions. */
export const EXECUTION_ATTRIBUTES: Entries = [
  ...TARGET_COMPATIBLE_WITH,
  ["toolchains", builtinAttribute("label_list", { providers: [[providerDefinition(TemplateVariableInfo)]] })],
  ["exec_properties", builtinAttribute("string_dict")],
  ["exec_compatible_with", fixed("label_list", constraints)],
  ["exec_group_compatible_with", fixed("label_list_dict", constraints)],
];

export const STARLARK_RULE_ATTRIBUTES: Entries = [["expect_failure", builtinAttribute("string")]];

export const BINARY_ATTRIBUTES: Entries = [
  ["args", builtinAttribute("string_list")],
  ["output_licenses", builtinAttribute("string_list")],
  ["_is_executable", fixed("bool", withDefault(true))],
];

export const TEST_SIZE_TIMEOUTS: ReadonlyMap<string, string> = new Map([
  ["small", "short"],
  ["medium", "moderate"],
  ["large", "long"],
  ["enormous", "eternal"],
]);

/** Loading derives an unset `timeout` from `size`. */
export const TEST_ATTRIBUTES: Entries = [
  ["testonly", fixed("bool", withDefault(true))],
  ["size", fixed("string", withDefault("medium"))],
  ["timeout", fixed("string", withDefault("moderate"))],
  ["flaky", fixed("bool")],
  ["shard_count", builtinAttribute("int", withDefault(-1))],
  ["local", fixed("bool")],
  ["args", builtinAttribute("string_list")],
  ["_is_executable", fixed("bool", withDefault(true))],
  ...TEST_TOOL_ATTRIBUTES.map(([name, type, changes]) => [name, builtinAttribute(type, changes)] as const),
];

export function buildSettingAttributes(type: AttributeType): Entries {
  return [
    ["build_setting_default", fixed(type, { mandatory: true, isDependency: false })],
    ["help", fixed("string")],
  ];
}
