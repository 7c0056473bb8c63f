import { flagsOf, VERBS } from "@rulesim/cli";

// What is listed here is promised to users: add to it freely, but take nothing out.
const FLAGS: [verbs: string, flags: string][] = [
  [
    "test coverage",
    `build_tests_only json_output junit_output shard test_filter test_lang_filters test_output test_size_filters
    test_tag_filters test_timeout_filters`,
  ],
  ["test build query cquery aquery explain", `watch`],
  ["test coverage build query cquery aquery", `keep_going/k`],
  ["test coverage build explain explore", `aspects aspects_parameters`],
  [
    "test coverage build",
    `build_manual_tests build_tag_filters skip_incompatible_explicit_targets target_pattern_file`,
  ],
  [
    "test coverage build query cquery aquery explain explore",
    `bazel_version builtin_rules_testing check_bzl_visibility color config deleted_packages enable_platform_specific_config
    flag_alias ignore_dev_dependency incompatible_config_setting_private_default_visibility
    incompatible_disallow_empty_glob incompatible_enforce_config_setting_visibility
    incompatible_no_implicit_file_export max_computation_steps max_source_size max_value_size nested_set_depth_limit
    override_module override_repository repo_env show_progress typescript vendor_dir`,
  ],
  [
    "test coverage build cquery aquery explain explore",
    `action_env allow_analysis_failures allow_unresolved_symlinks analysis_testing_deps_limit android_compiler
    android_cpu android_crosstool_top android_dynamic_mode android_platforms apple_crosstool_top apple_generate_dsym
    apple_platform_type apple_platforms apple_split_cpu build_python_zip build_runfile_links build_runfile_manifests
    build_test_dwp catalyst_cpus cc_output_directory_tag check_visibility collect_code_coverage compilation_mode/c
    compiler conlyopt copt coverage_output_generator cpu crosstool_top cs_fdo_instrument cs_fdo_profile
    custom_malloc cxxopt define dynamic_mode enable_runfiles experimental_proto_descriptor_sets_include_source_info
    experimental_python_import_all_repositories extra_execution_platforms extra_toolchains fat_apk_cpu
    fdo_instrument fdo_optimize fdo_prefetch_hints fdo_profile features fission force_pic force_python grte_top
    host_action_env host_compilation_mode host_compiler host_conlyopt host_copt host_cpu host_crosstool_top
    host_cxxopt host_features host_force_python host_grte_top host_java_launcher host_javacopt host_jvmopt
    host_linkopt host_macos_minimum_os host_per_file_copt host_platform incompatible_default_to_explicit_init_py
    incompatible_disallow_java_import_exports incompatible_enable_apple_toolchain_resolution
    incompatible_enable_cc_toolchain_resolution incompatible_python_disable_py2
    incompatible_python_disallow_native_rules incompatible_strict_action_env incompatible_use_python_toolchains
    instrument_test_targets instrumentation_filter interface_shared_objects ios_minimum_os ios_multi_cpus
    ios_sdk_version ios_signing_cert_name ios_simulator_device ios_simulator_version java_header_compilation
    java_language_version java_launcher java_runtime_version javacopt jvmopt legacy_external_runfiles
    legacy_whole_archive linkopt ltobackendopt ltoindexopt macos_cpus macos_minimum_os macos_sdk_version
    memprof_profile minimum_os_version modify_execution_info objc_enable_binary_stripping objc_generate_linkmap
    objccopt per_file_copt per_file_ltobackendopt platform_suffix platforms plugin process_headers_in_dependencies
    propeller_optimize proto_compiler protocopt python_native_rules_allowlist python_path python_top python_version
    run_under run_under_env save_temps share_native_deps shell_executable stamp start_end_lib strict_proto_deps
    strict_public_imports strip stripopt target_environment test_arg test_env tool_java_language_version
    tool_java_runtime_version tvos_cpus tvos_minimum_os tvos_sdk_version use_ijars visionos_cpus watchos_cpus
    watchos_minimum_os watchos_sdk_version xbinary_fdo xcode_version xcode_version_config`,
  ],
  [
    "test coverage build query cquery aquery explain explore init help version",
    `bazelrc help/h home_rc ignore_all_rc_files output_base output_user_root stack_trace system_rc workspace_rc`,
  ],
  ["coverage", `coverage_output`],
  ["query cquery aquery explore", `output`],
  [
    "query cquery aquery",
    `consistent_labels graph:factored graph:node_limit implicit_deps include_aspects infer_universe_scope
    line_terminator_null nodep_deps output_file query_file relative_locations tool_deps`,
  ],
  ["query cquery aquery explain", `universe_scope`],
  ["query", `graph:conditional_edges_limit null order_output strict_test_suite`],
  ["cquery", `output_groups starlark:expr starlark:file`],
  ["aquery", `include_artifacts include_commandline include_file_write_contents include_param_files`],
  ["explain", `full`],
  ["explore", `port`],
];

const words = (text: string) => text.trim().split(/\s+/);

test("the verbs", () => {
  expect(VERBS.map(({ name }) => name)).toEqual(
    words("test coverage build query cquery aquery explain explore init help version"),
  );
});

test.each(VERBS)("the flags of $name, each with its short form", (verb) => {
  const promised = FLAGS.filter(([verbs]) => words(verbs).includes(verb.name)).flatMap(([, flags]) => words(flags));
  const offered = new Set(flagsOf(verb).map(({ name, short }) => (short ? `${name}/${short}` : name)));
  expect([...offered].sort()).toEqual(promised.sort());
});
