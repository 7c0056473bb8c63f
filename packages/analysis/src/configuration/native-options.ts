export type OptionType = "bool" | "tristate" | "string" | "int" | "label" | "labels" | "list" | "commaList";

/** As a configuration stores it: labels are canonical strings. */
export type SettingValue = string | number | boolean | null | readonly string[];

export interface NativeOption {
  readonly type: OptionType;
  readonly default: SettingValue;
  readonly values?: readonly string[];
  /** False if the value is only stored, for `config_setting`, transitions and fragments to read. */
  readonly isSimulated: boolean;
  /** In the exec configuration: keep the value, or take another option's. Otherwise it goes back to its default. */
  readonly inExec?: "keep" | { readonly from: string };
  /** Each use of the flag replaces the list instead of adding to it. */
  readonly replaces?: boolean;
}

export const HOST_PLATFORM = "@@bazel_tools//tools:host_platform";
const MODES = ["fastbuild", "dbg", "opt"];
const EMPTY: Record<OptionType, SettingValue> = {
  bool: false,
  tristate: "auto",
  string: null,
  int: 0,
  label: null,
  labels: [],
  list: [],
  commaList: [],
};

type Details = Partial<Omit<NativeOption, "type">>;
type Row = readonly [string, NativeOption];

const stored = (type: OptionType, names: string, details: Details = {}): Row[] =>
  names.split(" ").map((name) => [name, { type, default: EMPTY[type], isSimulated: false, ...details }]);
const simulated = (type: OptionType, names: string, details: Details = {}): Row[] =>
  stored(type, names, { isSimulated: true, ...details });
const kept = { inExec: "keep" } as const;

/** An option, and the `host_` twin that takes its place in the exec configuration. */
function withHostTwin(rows: Row[], hostDefault?: SettingValue): Row[] {
  return rows.flatMap(([name, option]): Row[] => [
    [name, { ...option, inExec: { from: `host_${name}` } }],
    [`host_${name}`, { ...option, default: hostDefault ?? option.default, inExec: "keep" }],
  ]);
}

/** The options of Bazel that are part of a configuration. */
export const NATIVE_OPTIONS: ReadonlyMap<string, NativeOption> = new Map([
  ...withHostTwin(simulated("string", "compilation_mode", { default: "fastbuild", values: MODES }), "opt"),
  ...withHostTwin(simulated("string", "cpu", { default: "k8" })),
  ...withHostTwin(simulated("list", "features action_env")),
  ...simulated("labels", "platforms", { default: [HOST_PLATFORM], replaces: true }),
  ...simulated("label", "host_platform", { default: HOST_PLATFORM, ...kept }),
  ...simulated("commaList", "extra_toolchains", kept),
  ...simulated("commaList", "extra_execution_platforms", { replaces: true, ...kept }),
  ...simulated("list", "define", kept),
  ...simulated("list", "test_env"),
  ...simulated("bool", "check_visibility", { default: true, ...kept }),
  ...simulated("bool", "allow_analysis_failures incompatible_strict_action_env", kept),
  ...simulated("bool", "collect_code_coverage instrument_test_targets stamp"),
  ...simulated("string", "instrumentation_filter", { default: "-/javatests[/:],-/test/java[/:]" }),
  ...simulated("string", "platform_suffix"),
  ...simulated("int", "analysis_testing_deps_limit", { default: 2000, ...kept }),
  ...simulated("tristate", "enable_runfiles", kept),

  ...withHostTwin(stored("list", "copt cxxopt conlyopt linkopt per_file_copt javacopt jvmopt")),
  ...withHostTwin(stored("string", "compiler force_python macos_minimum_os")),
  ...withHostTwin(stored("label", "grte_top java_launcher crosstool_top")),
  ...stored("list", "test_arg objccopt protocopt ltoindexopt ltobackendopt per_file_ltobackendopt stripopt"),
  ...stored("list", "modify_execution_info run_under_env flag_alias"),
  ...stored("commaList", "fission ios_multi_cpus macos_cpus tvos_cpus watchos_cpus visionos_cpus catalyst_cpus"),
  ...stored("commaList", "fat_apk_cpu"),
  ...stored("labels", "android_platforms apple_platforms", { replaces: true }),
  ...stored("labels", "plugin target_environment"),
  ...stored("string", "dynamic_mode", { default: "default", values: ["default", "fully", "off"] }),
  ...stored("string", "strip", { default: "sometimes", values: ["always", "never", "sometimes"] }),
  ...stored("string", "java_runtime_version", { default: "local_jdk", inExec: { from: "tool_java_runtime_version" } }),
  ...stored("string", "java_language_version", { default: "", inExec: { from: "tool_java_language_version" } }),
  ...stored("string", "tool_java_runtime_version", { default: "remotejdk_11", ...kept }),
  ...stored("string", "tool_java_language_version", { default: "", ...kept }),
  ...stored("string", "apple_platform_type", { default: "macos" }),
  ...stored("string", "apple_split_cpu cc_output_directory_tag", { default: "" }),
  ...stored("string", "minimum_os_version ios_minimum_os tvos_minimum_os watchos_minimum_os xcode_version"),
  ...stored("string", "python_version python_path run_under fdo_instrument fdo_optimize cs_fdo_instrument"),
  ...stored("string", "shell_executable android_cpu android_compiler"),
  ...stored("label", "custom_malloc fdo_profile cs_fdo_profile xbinary_fdo fdo_prefetch_hints memprof_profile"),
  ...stored("label", "propeller_optimize python_top apple_crosstool_top android_crosstool_top xcode_version_config"),
  ...stored("label", "proto_compiler", { default: "@@bazel_tools//tools/proto:protoc", ...kept }),
  ...stored("label", "coverage_output_generator", { default: "@@bazel_tools//tools/test:lcov_merger" }),
  ...stored("bool", "force_pic save_temps process_headers_in_dependencies apple_generate_dsym build_test_dwp"),
  ...stored("bool", "objc_enable_binary_stripping objc_generate_linkmap legacy_external_runfiles"),
  ...stored("bool", "interface_shared_objects start_end_lib", { default: true }),
  ...stored("bool", "build_runfile_links build_runfile_manifests", { default: true, ...kept }),
  ...stored("bool", "incompatible_enable_cc_toolchain_resolution", { default: true, ...kept }),
  ...stored("bool", "incompatible_enable_apple_toolchain_resolution", kept),
  ...stored("tristate", "build_python_zip"),
  ...stored("bool", "allow_unresolved_symlinks", { default: true, ...kept }),
  ...stored("bool", "legacy_whole_archive share_native_deps java_header_compilation use_ijars", { default: true }),
  ...stored("bool", "incompatible_default_to_explicit_init_py incompatible_python_disallow_native_rules", kept),
  ...stored("label", "python_native_rules_allowlist", kept),
  ...stored("bool", "incompatible_python_disable_py2 incompatible_use_python_toolchains", { default: true, ...kept }),
  ...stored("bool", "experimental_python_import_all_repositories", { default: true }),
  ...stored("bool", "experimental_proto_descriptor_sets_include_source_info", kept),
  ...stored("string", "strict_proto_deps", { default: "error", ...kept }),
  ...stored("string", "strict_public_imports", { default: "off", ...kept }),
  ...stored("bool", "incompatible_disallow_java_import_exports", kept),
  ...stored("string", "ios_sdk_version macos_sdk_version tvos_sdk_version watchos_sdk_version"),
  ...stored("string", "ios_signing_cert_name ios_simulator_device ios_simulator_version"),
  ...stored("string", "android_dynamic_mode", { default: "off", values: ["default", "fully", "off"] }),
]);
