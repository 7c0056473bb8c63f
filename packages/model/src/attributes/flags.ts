import { RulesimError } from "@rulesim/starlark";
import { checkItems } from "../runtime/parameters";

/** Bazel's Attribute.PropertyFlag, which `flags` of an `attr` function may name. */
const FLAGS = [
  "MANDATORY",
  "EXECUTABLE",
  "UNDOCUMENTED",
  "TAGGABLE",
  "ORDER_INDEPENDENT",
  "STRICT_LABEL_CHECKING",
  "DIRECT_COMPILE_TIME_INPUT",
  "NON_EMPTY",
  "SINGLE_ARTIFACT",
  "SILENT_RULECLASS_FILTER",
  "SKIP_ANALYSIS_TIME_FILETYPE_CHECK",
  "CHECK_ALLOWED_VALUES",
  "NONCONFIGURABLE",
  "CONFIGURABLE_ATTR_WAS_USER_SET",
  "SKIP_PREREQ_VALIDATOR_CHECKS",
  "CHECK_CONSTRAINTS_OVERRIDE",
  "SKIP_CONSTRAINTS_OVERRIDE",
  "OUTPUT_LICENSES",
  "HAS_STARLARK_DEFINED_TRANSITION",
  "HAS_ANALYSIS_TEST_TRANSITION",
  "IS_TOOL_DEPENDENCY",
  "STARLARK_DEFINED",
  "SKIP_VALIDATIONS",
  "FOR_DEPENDENCY_RESOLUTION",
  "FOR_DEPENDENCY_RESOLUTION_EXPLICITLY_SET",
] as const;

export type AttributeFlag = (typeof FLAGS)[number];

/** Every attribute that can be given flags has these. */
const IMPLIED: readonly AttributeFlag[] = ["STARLARK_DEFINED", "STRICT_LABEL_CHECKING"];

/** The flags that a call of an `attr` function sets, beyond those that it always does. */
export function attributeFlags(given: readonly string[] = [], forDependencyResolution?: unknown): AttributeFlag[] {
  const flags = checkItems(given, "string", "flags").map((name) => {
    const flag = FLAGS.find((known) => known === name);
    if (!flag) throw new RulesimError(`unknown attribute flag '${name}'`);
    return flag;
  });
  const own = flags.filter((flag) => !IMPLIED.includes(flag));
  if (forDependencyResolution === undefined) return own;
  const others = own.filter((flag) => flag !== "FOR_DEPENDENCY_RESOLUTION");
  const chosen: AttributeFlag[] = forDependencyResolution === true ? ["FOR_DEPENDENCY_RESOLUTION"] : [];
  return [...others, ...chosen, "FOR_DEPENDENCY_RESOLUTION_EXPLICITLY_SET"];
}

export function hasFlag(attribute: { readonly flags?: readonly AttributeFlag[] }, flag: AttributeFlag): boolean {
  return attribute.flags?.includes(flag) === true;
}
