import type { Question } from "../question";

/** A kind of rule; the arguments that it needs; the attributes to try values on. */
type Kind = readonly [kind: string, required: Readonly<Record<string, string>>, varied: string];

const NATIVE_KINDS: readonly Kind[] = [
  ["alias", { actual: '"//:made"' }, "actual"],
  ["config_setting", {}, "values define_values flag_values constraint_values licenses"],
  ["constraint_setting", {}, "default_constraint_value"],
  ["constraint_value", { constraint_setting: '"//:setting"' }, "constraint_setting"],
  ["filegroup", {}, "srcs data output_group output_licenses licenses distribs"],
  [
    "genrule",
    { outs: '["out"]' },
    `outs cmd cmd_bash cmd_bat cmd_ps executable heuristic_label_expansion local message output_to_bindir srcs stamp
    toolchains tools output_licenses exec_properties exec_compatible_with`,
  ],
  ["label_flag", { build_setting_default: '"//:made"' }, "build_setting_default help scope"],
  ["label_setting", { build_setting_default: '"//:made"' }, "scope"],
  [
    "platform",
    {},
    `allowed_toolchain_types check_toolchain_types constraint_values exec_properties flags missing_toolchain_error
    parents remote_execution_properties required_settings`,
  ],
  ["starlark_doc_extract", { src: '"defs.bzl"' }, "src deps data render_main_repo_name symbol_names"],
  ["test_suite", {}, "tests"],
  [
    "toolchain",
    { toolchain: '"//:made"', toolchain_type: '"//:type"' },
    "toolchain toolchain_type exec_compatible_with target_compatible_with target_settings use_target_platform_constraints",
  ],
  ["toolchain_type", {}, "no_match_error"],
];

const STARLARK_KINDS: readonly (readonly [definition: string, ...Kind])[] = [
  [
    "",
    "kind",
    {},
    `name aspect_hints compatible_with deprecation exec_compatible_with exec_group_compatible_with exec_properties
    expect_failure features generator_name package_metadata restricted_to tags target_compatible_with testonly toolchains
    transitive_configs visibility`,
  ],
  ["executable = True", "kind", {}, "args output_licenses"],
  ["test = True", "kind_test", {}, "args flaky local shard_count size timeout"],
  ["build_setting = config.int()", "kind", { build_setting_default: "1" }, "build_setting_default help"],
  ["dependency_resolution_rule = True", "kind", {}, ""],
];

const ATTRIBUTE_TYPES =
  `bool int int_list label label_keyed_string_dict label_list label_list_dict output output_list string
  string_dict string_keyed_label_dict string_list string_list_dict`.split(/\s+/);

/** The target is not called `x`, so it is only loaded. */
function questionsAbout(bzl: string, [kind, required, varied]: Kind): Question[] {
  const declare = (given: Record<string, string>, after = "") => {
    const args = Object.entries({ name: '"a"', ...required, ...given }).map(([name, value]) => `${name} = ${value}`);
    return `${bzl}---\n${kind}(${args.join(", ")})${after}`;
  };
  const names = varied.split(/\s+/).filter(Boolean);
  return [
    { place: "package", code: declare({ "§": "None" }), filling: "attributeNames" },
    { place: "package", code: declare({}, '\nprint(sorted(existing_rule("a").items()))') },
    {
      place: "package",
      code: `${bzl}wrap = macro(implementation = lambda **kwargs: print(sorted(kwargs.items())), inherit_attrs = ${bzl ? "" : "native."}${kind})\n${declare({}).slice(bzl.length).replace(kind, "wrap")}`,
    },
    ...names.map((name): Question => {
      const show = `\nprint(repr(existing_rules().values()[0].get("${name}")))`;
      return { place: "package", code: declare({ [name]: "§" }, show), filling: "attributeValues" };
    }),
  ];
}

function questionsAboutType(type: string): Question[] {
  const attrs = `attrs = {"value": attr.${type}()}`;
  const call = 'kind(name = "a", value = §)';
  const codes = [
    `kind = rule(noop, ${attrs})\n---\n${call}\nprint(repr(existing_rule("a").get("value")))`,
    `kind = rule(noop, ${attrs}, initializer = lambda name, value: print(repr(value)))\n---\n${call}`,
    `kind = macro(implementation = lambda name, visibility, value: print(repr(value)), ${attrs})\n---\n${call}`,
  ];
  return codes.map((code) => ({ place: "package", code, filling: "attributeValues" }));
}

/** Which attributes each kind of rule has, their defaults, and the values that they take. */
export const ATTRIBUTE_QUESTIONS: readonly Question[] = [
  ...NATIVE_KINDS.flatMap((kind) => questionsAbout("", kind)),
  ...STARLARK_KINDS.flatMap(([definition, ...kind]) =>
    questionsAbout(`${kind[0]} = rule(noop, ${definition})\n`, kind),
  ),
  ...ATTRIBUTE_TYPES.flatMap(questionsAboutType),
];
