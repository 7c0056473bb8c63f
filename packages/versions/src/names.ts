import { type Major, MAJORS } from "./major";

/** When Starlark code has a name. */
export interface Presence {
  /** The versions that have it. By default, all. */
  readonly in?: readonly Major[];
  /** A flag of the dialect that must be on. */
  readonly onlyWith?: string;
  /** A flag of the dialect that must be off. */
  readonly unless?: string;
  /** Says why a version lacks it, in place of which versions have it. */
  readonly reason?: string;
  /** Bazel's error, where it is not the usual one for a missing name. */
  readonly message?: string;
  /** rulesim's first release had it, so it works with a warning while no version is chosen. */
  readonly wasReleased?: boolean;
}

const IN_8: Presence = { in: [8] };
const IN_9: Presence = { in: [9] };
const RELEASED_IN_9: Presence = { in: [9], wasReleased: true };
const RELEASED_IN_NEITHER: Presence = { in: [], wasReleased: true };
const DEPRECATED_LABEL_API: Presence = { onlyWith: "incompatible_enable_deprecated_label_apis" };
const PLATFORMS_API: Presence = { onlyWith: "experimental_platforms_api", wasReleased: true };
const ONLY_FOR_REPOSITORIES: Presence = {
  ...RELEASED_IN_NEITHER,
  reason: "Only a file that is loaded for a repository rule, a module extension or a WORKSPACE file can have it.",
};

/** Attributes that no Bazel gives these kinds of rule. Spaces separate the names. */
function releasedAttributes(kinds: string, names: string): Record<string, Presence> {
  const keys = kinds.split(" ").flatMap((kind) => names.split(" ").map((name) => `${kind}[${name}]`));
  return Object.fromEntries(keys.map((key) => [key, RELEASED_IN_NEITHER]));
}

/**
 * Every name that Starlark code does not always have. The engine defines all that any version has, and this table
 * takes away. It binds Starlark only: the TypeScript API is the same in every version.
 *
 * | Key                     | Stands for                                                         |
 * | ----------------------- | ------------------------------------------------------------------ |
 * | `name`                  | A global                                                           |
 * | `type.name`             | A member of a namespace, or of the values for which `type()` is so |
 * | `function(name)`        | A parameter. A method's `function` is `type.name`                  |
 * | `function(name=)`       | Giving that parameter by keyword                                   |
 * | `function(name/)`       | Giving that parameter by position                                  |
 * | `function(name: type)`  | Giving that parameter a value of that type                         |
 * | `kind[name]`, `*[name]` | A built-in attribute of one kind of rule, or of all                |
 * | `some words`            | A feature, which the code that has it passes to `checkFeature`     |
 *
 * `repository_native` is `native` in a file that is loaded for a repository, and the kind `macro` is any symbolic macro.
 */
export const VERSIONED_NAMES: Readonly<Record<string, Presence>> = {
  // The language.
  "list.index(start=)": IN_8,
  "list.index(end=)": IN_8,
  "list.index(start: NoneType)": IN_8,
  "list.index(end: NoneType)": IN_8,
  "list.pop(i: NoneType)": IN_8,
  "range(stop_or_none: NoneType)": IN_8,
  "string.rsplit(maxsplit: NoneType)": IN_8,
  "string.rsplit(maxsplit=)": RELEASED_IN_9,
  "string.rsplit(sep=)": RELEASED_IN_9,
  "string.split(maxsplit: NoneType)": IN_8,
  "string.split(maxsplit=)": RELEASED_IN_9,
  "string.split(sep=)": RELEASED_IN_9,
  "struct(to_json)": { ...RELEASED_IN_9, message: "cannot override built-in struct function 'to_json'" },
  "struct(to_proto)": { ...RELEASED_IN_9, message: "cannot override built-in struct function 'to_proto'" },

  // Loading.
  "repositories in package specifications": IN_8,
  "__pkg__ in package specifications": IN_8,
  "aspect(attrs: NoneType)": RELEASED_IN_NEITHER,
  "macro(implementation/)": RELEASED_IN_NEITHER,
  "rule(attrs: NoneType)": RELEASED_IN_NEITHER,
  "strings as providers": IN_8,
  "skip_validations without an allowlist": RELEASED_IN_NEITHER,
  "attr.label_list_dict(default: function)": RELEASED_IN_NEITHER,
  "Label.relative": DEPRECATED_LABEL_API,
  "Label.workspace_name": DEPRECATED_LABEL_API,
  MaterializedDepsInfo: IN_9,
  "native.repository_name": DEPRECATED_LABEL_API,
  "package(distribs)": RELEASED_IN_NEITHER,
  repository_name: DEPRECATED_LABEL_API,
  "rule(outputs)": { unless: "incompatible_no_rule_outputs_param" },
  "aspect(attr_aspects: function)": IN_9,
  "aspect(incompatible_use_toolchain_transition)": IN_8,
  "aspect(propagation_predicate)": IN_9,
  "aspect(toolchains_aspects: function)": IN_9,
  "attr.label_keyed_string_dict(skip_validations)": RELEASED_IN_9,
  "attr.label_list_dict": RELEASED_IN_9,
  "attr.string_keyed_label_dict(skip_validations)": RELEASED_IN_NEITHER,
  "config.string_set": IN_9,
  distribs: RELEASED_IN_NEITHER,
  materializer_rule: IN_9,
  "native.bazel_version": ONLY_FOR_REPOSITORIES,
  "native.bind": ONLY_FOR_REPOSITORIES,
  "native.local_repository": ONLY_FOR_REPOSITORIES,
  "native.new_local_repository": ONLY_FOR_REPOSITORIES,
  "native.package_default_visibility": RELEASED_IN_9,
  "native.register_execution_platforms": ONLY_FOR_REPOSITORIES,
  "native.register_toolchains": ONLY_FOR_REPOSITORIES,
  package_default_visibility: RELEASED_IN_9,
  proto_common: RELEASED_IN_NEITHER,
  "rule(incompatible_use_toolchain_transition)": IN_8,
  "transition.and_then": RELEASED_IN_NEITHER,

  // Attributes.
  "*[exec_group_compatible_with]": RELEASED_IN_9,
  "label_flag[scope]": RELEASED_IN_9,
  "label_setting[scope]": RELEASED_IN_9,
  "macro[aspect_hints]": RELEASED_IN_9,
  "starlark_doc_extract[allow_unused_doc_comments]": RELEASED_IN_9,
  ...releasedAttributes("alias toolchain_type", "distribs licenses"),
  ...releasedAttributes("config_setting toolchain", "compatible_with restricted_to"),
  ...releasedAttributes(
    "constraint_setting constraint_value platform",
    "compatible_with package_metadata restricted_to",
  ),
  ...releasedAttributes("filegroup", "path"),
  ...releasedAttributes("starlark_doc_extract", "toolchains"),

  // Analysis.
  "actions.map_directory": IN_9,
  "actions.write(execution_requirements)": RELEASED_IN_NEITHER,
  "actions.write(mnemonic)": RELEASED_IN_9,
  "configuration.disabled_features": IN_9,
  "coverage_common.instrumented_files_info(baseline_coverage_files)": RELEASED_IN_9,
  "ctx.package_relative_label": RELEASED_IN_9,
  "calls of resolve_tools": {
    unless: "incompatible_disallow_ctx_resolve_tools",
    wasReleased: true,
    message:
      "Pass an executable or tools argument to ctx.actions.run or ctx.actions.run_shell instead of calling ctx.resolve_tools.\n" +
      "Use --noincompatible_disallow_ctx_resolve_tools to temporarily disable this check.",
  },
  "rule_attributes.var": RELEASED_IN_9,
  "ToolchainContext.toolchain_types": RELEASED_IN_NEITHER,

  // Platforms.
  "ConstraintSettingInfo.default_constraint_value": PLATFORMS_API,
  "ConstraintSettingInfo.label": PLATFORMS_API,
  "ConstraintValueInfo.constraint": PLATFORMS_API,
  "ConstraintValueInfo.label": PLATFORMS_API,
  "PlatformInfo.constraints": PLATFORMS_API,
  "PlatformInfo.exec_properties": RELEASED_IN_NEITHER,
  "PlatformInfo.label": PLATFORMS_API,

  // Repositories.
  "module_ctx.download_and_extract(strip_components)": IN_8,
  "module_ctx.extract(strip_components)": IN_8,
  "module_ctx.extract(type)": IN_9,
  "repository_ctx.download_and_extract(strip_components)": IN_8,
  "repository_ctx.extract(strip_components)": IN_8,
  "repository_ctx.extract(type)": IN_9,
  "repository_native.bind": IN_8,
  "repository_native.local_repository": IN_8,
  "repository_native.new_local_repository": IN_8,
  "repository_native.register_execution_platforms": IN_8,
  "repository_native.register_toolchains": IN_8,
  "repository_native.package_default_visibility": IN_9,
};

/** A name that one Bazel lacks. */
export interface Absence {
  /** Says what would have it. */
  readonly reason: string;
  readonly message: string | undefined;
  /** It works all the same, with a warning. */
  readonly isTolerated: boolean;
}

interface Choice {
  readonly major: Major;
  readonly isChosen: boolean;
  readonly flags: Readonly<Record<string, boolean | string>>;
}

/** The keys of `VERSIONED_NAMES` that this Bazel lacks. */
export function absentNames(choice: Choice): Map<string, Absence> {
  const absent = new Map<string, Absence>();
  for (const [key, presence] of Object.entries(VERSIONED_NAMES)) {
    const reason = whyAbsent(key, presence, choice);
    const isTolerated = !choice.isChosen && presence.wasReleased === true;
    if (reason) absent.set(key, { reason, message: presence.message, isTolerated });
  }
  return absent;
}

function whyAbsent(key: string, presence: Presence, { major, flags }: Choice): string | undefined {
  const { in: majors = MAJORS, onlyWith, unless } = presence;
  if (!majors.includes(major)) return presence.reason ?? describeOtherVersion(describeName(key), majors[0], major);
  if (onlyWith && !flags[onlyWith]) return `Bazel has ${describeName(key)} only with --${onlyWith}.`;
  if (unless && flags[unless]) return `--${unless} takes away ${describeName(key)}.`;
  return undefined;
}

/** Says that `other` has something that `major` lacks. With no `other`, no version has it. */
export function describeOtherVersion(what: string, other: Major | undefined, major: Major): string {
  if (other === undefined) return `Neither Bazel ${MAJORS.join(" nor ")} has ${what}.`;
  return `Bazel ${other} has ${what}, but this is Bazel ${major}. .bazelversion or --bazel_version=${other} chooses the version.`;
}

function describeName(key: string): string {
  const attribute = /^(.+)\[(\w+)\]$/.exec(key);
  if (attribute) return `the attribute '${attribute[2]}'${attribute[1] === "*" ? "" : ` of ${attribute[1]}`}`;
  const argument = parseArgumentKey(key);
  if (!argument) return key;
  const { callee, parameter, type, way } = argument;
  if (type) return `a ${type} for '${parameter}' of ${callee}()`;
  return `the ${way ? `${way} parameter` : "parameter"} '${parameter}' of ${callee}()`;
}

/** The parts of a key that stands for an argument. */
export function parseArgumentKey(key: string) {
  const match = /^([\w.]+)\((\w+)([=/])?(?:: (\w+))?\)$/.exec(key);
  if (!match) return undefined;
  const type: string | undefined = match[4];
  const way: "keyword" | "positional" | undefined = match[3] === "=" ? "keyword" : match[3] ? "positional" : undefined;
  return { callee: match[1], parameter: match[2], way, type };
}
