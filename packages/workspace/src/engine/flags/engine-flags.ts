import type { FlagGroup, FlagSpec } from "./flag";

export const KEEP_GOING_FLAG: FlagSpec = {
  name: "keep_going",
  short: "k",
  type: "bool",
  help: "Go on after an error, and report every one.",
};

export const WORKSPACE_FLAGS: FlagGroup = {
  title: "Workspace",
  flags: [
    {
      name: "bazel_version",
      type: "string",
      placeholder: "8|9",
      help: "Which Bazel to be (default: .bazelversion's, or 8).",
    },
    { name: "config", type: "list", placeholder: "NAME", help: "Expand the .bazelrc lines marked :NAME here." },
    { name: "enable_platform_specific_config", type: "bool", help: "Act as --config=linux, if that is defined." },
    { name: "flag_alias", type: "list", placeholder: "NAME=LABEL", help: "Give a build setting a short name." },
    { name: "vendor_dir", type: "string", placeholder: "DIR", help: "Find each module's sources in DIR/<name>+." },
    { name: "override_module", type: "list", placeholder: "NAME=DIR", help: "Take a module from a folder." },
    { name: "override_repository", type: "list", placeholder: "NAME=DIR", help: "Take a repository from a folder." },
    { name: "ignore_dev_dependency", type: "bool", help: "Leave out the root module's dev dependencies." },
    { name: "repo_env", type: "list", placeholder: "NAME=VALUE", help: "Set a variable for repository rules." },
    { name: "deleted_packages", type: "list", placeholder: "PKG,...", help: "Treat these packages as absent." },
    { name: "builtin_rules_testing", type: "bool", help: "Use the built-in @rules_testing even beside a real copy." },
    { name: "typescript", type: "bool", help: "Run TypeScript files (default). --notypescript refuses them." },
  ],
};

export const STRICTNESS_FLAGS: FlagGroup = {
  title: "Strictness",
  flags: [
    { name: "check_bzl_visibility", type: "bool", help: "Enforce visibility() on load() (default)." },
    { name: "incompatible_disallow_empty_glob", type: "bool", help: "Make an empty glob an error (default)." },
    { name: "incompatible_no_implicit_file_export", type: "bool", help: "Keep source files private unless exported." },
    { name: "incompatible_enforce_config_setting_visibility", type: "bool", help: "Check select() keys (default)." },
    {
      name: "incompatible_config_setting_private_default_visibility",
      type: "bool",
      help: "Do not default config_setting to public.",
    },
  ],
};

export const LIMIT_FLAGS: FlagGroup = {
  title: "Limits",
  flags: [
    { name: "max_computation_steps", type: "int", help: "Steps for one file or one rule's run; 0 for no limit." },
    { name: "nested_set_depth_limit", type: "int", help: "How deep a depset may nest." },
    { name: "max_source_size", type: "int", help: "The length of one Starlark file; 0 for no limit." },
    { name: "max_value_size", type: "int", help: "The length of one string or list; 0 for no limit." },
  ],
};

export const BUILD_FLAGS: FlagGroup = {
  title: "Targets",
  flags: [
    KEEP_GOING_FLAG,
    { name: "aspects", type: "list", placeholder: "FILE%NAME,...", help: "Apply aspects to the requested targets." },
    { name: "aspects_parameters", type: "list", placeholder: "NAME=VALUE", help: "Set an attribute of those aspects." },
    { name: "build_tag_filters", type: "commaList", placeholder: "TAG,-TAG", help: "Choose targets by tag." },
    { name: "build_manual_tests", type: "bool", help: "Let wildcards match targets tagged manual, for analysis." },
    { name: "skip_incompatible_explicit_targets", type: "bool", help: "Skip an incompatible target even if named." },
  ],
};

export const TEST_FLAGS: FlagGroup = {
  title: "Choosing tests",
  flags: [
    { name: "test_filter", type: "string", placeholder: "REGEX", help: "Keep the tests whose label contains a match." },
    { name: "test_tag_filters", type: "commaList", placeholder: "TAG,-TAG", help: "Choose tests by tag." },
    { name: "test_size_filters", type: "commaList", placeholder: "SIZE,-SIZE", help: "Choose tests by size." },
    { name: "test_timeout_filters", type: "commaList", placeholder: "TIME,-TIME", help: "Choose tests by timeout." },
    {
      name: "test_lang_filters",
      type: "commaList",
      placeholder: "LANG,-LANG",
      help: "Choose tests by rule: LANG_test.",
    },
    { name: "build_tests_only", type: "bool", help: "Do not analyse the other targets that the patterns match." },
    { name: "shard", type: "string", placeholder: "I/N", help: "Take part I of N, counting from 1." },
  ],
};

const option = (name: string, placeholder: string, help: string, short?: string): FlagSpec => ({
  name,
  short,
  type: "string",
  placeholder,
  help,
  role: "configuration",
});

/** The commonest of Bazel's options, for help to show. A verb that analyses takes all the others too. */
export const CONFIGURATION_FLAGS: FlagGroup = {
  title: "Configuration (with --//pkg:setting=VALUE, and Bazel's other options)",
  flags: [
    option("compilation_mode", "MODE", "fastbuild (default), dbg or opt.", "c"),
    option("platforms", "LABEL", "The target platform."),
    option("host_platform", "LABEL", "The platform that stands for this machine."),
    option("extra_execution_platforms", "PATTERN,...", "Prefer these platforms for tools."),
    option("extra_toolchains", "PATTERN,...", "Prefer these toolchains to those that modules register."),
    option("platform_mappings", "FILE", "Map platforms to flags, and flags to platforms."),
    option("define", "NAME=VALUE", "Set a Make variable, which select() can test."),
    option("features", "[-]NAME", "Turn a feature on or off."),
  ],
};
