import { flagsOf, VERBS } from "@rulesim/cli";
import { resolveOptions } from "@rulesim/workspace";

// What the first release took. It is promised to users, so take nothing out. A new verb or flag needs no entry.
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
    `builtin_rules_testing check_bzl_visibility color config deleted_packages enable_platform_specific_config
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
  [
    "test coverage build",
    `action_cache allow_analysis_cache_discard allow_yanked_versions analyze announce_rc
    attempt_to_print_relative_paths auth_enabled bes_backend bes_header bes_instance_name bes_keywords
    bes_results_url bes_timeout bes_upload_mode build build_event_binary_file build_event_json_file
    build_event_publish_all_actions build_event_text_file build_metadata cache_test_results/t
    check_bazel_compatibility check_direct_dependencies check_tests_up_to_date check_up_to_date color
    combined_report coverage_report_generator coverage_support credential_helper credential_helper_cache_duration
    curses discard_analysis_cache disk_cache distdir downloader_config dynamic_local_strategy
    dynamic_remote_strategy embed_label enable_bzlmod enable_workspace execution_log_binary_file
    execution_log_compact_file execution_log_json_file expand_test_suites
    experimental_action_cache_store_output_metadata experimental_allow_tags_propagation
    experimental_cc_shared_library experimental_check_external_repository_files experimental_convenience_symlinks
    experimental_downloader_config experimental_enable_aspect_hints experimental_enable_bzlmod
    experimental_fetch_all_coverage_outputs experimental_google_legacy_api experimental_inmemory_dotd_files
    experimental_inmemory_jdeps_files experimental_isolated_extension_usages
    experimental_merged_skyframe_analysis_execution experimental_platform_in_output_dir
    experimental_remote_cache_eviction_retries experimental_repo_remote_exec experimental_repository_cache_hardlinks
    experimental_repository_downloader_retries experimental_repository_resolved_file
    experimental_reuse_sandbox_directories experimental_scale_timeouts experimental_sibling_repository_layout
    experimental_split_coverage_postprocessing experimental_strict_java_deps experimental_ui_max_stdouterr_bytes
    explain explicit_java_test_deps fetch flaky_test_attempts generate_json_trace_profile genrule_strategy
    google_credentials google_default_credentials grpc_keepalive_time heap_dump_on_oom http_timeout_scaling
    incompatible_allow_tags_propagation incompatible_auto_exec_groups incompatible_autoload_externally
    incompatible_check_sharding_support incompatible_disable_starlark_host_transitions
    incompatible_disable_target_provider_fields incompatible_disallow_struct_provider_syntax
    incompatible_enable_android_toolchain_resolution incompatible_enable_proto_toolchain_resolution
    incompatible_exclusive_test_sandboxed incompatible_merge_fixed_and_default_shell_env
    incompatible_sandbox_hermetic_tmp incompatible_struct_has_no_methods incompatible_use_host_features
    incompatible_use_plus_in_repo_names inject_repository invocation_id isatty jobs/j keep_state_after_build
    legacy_important_outputs loading_phase_threads local_cpu_resources local_ram_resources local_resources
    local_test_jobs lockfile_mode logging memory_profile output_filter output_groups package_path platform_mappings
    profile progress_in_terminal_title progress_report_interval registry remote_accept_cached
    remote_build_event_upload remote_cache remote_cache_async remote_cache_compression
    remote_default_exec_properties remote_download_all remote_download_minimal remote_download_outputs
    remote_download_regex remote_download_toplevel remote_executor remote_header remote_instance_name
    remote_local_fallback remote_max_connections remote_retries remote_timeout remote_upload_local_results
    repo_contents_cache repository_cache repository_disable_download reuse_sandbox_directories run_validations
    runs_per_test runs_per_test_detects_flakes sandbox_add_mount_pair sandbox_base sandbox_debug
    sandbox_default_allow_network sandbox_fake_hostname sandbox_fake_username sandbox_tmpfs_path
    sandbox_writable_path show_loading_progress show_progress show_progress_rate_limit show_result show_task_finish
    show_timestamps slim_profile spawn_strategy strategy strategy_regexp strict_java_deps subcommands/s
    symlink_prefix terminal_columns test_keep_going test_output test_result_expiration test_runner_fail_fast
    test_sharding_strategy test_strategy test_summary test_timeout test_tmpdir test_verbose_timeout_warnings
    tls_certificate tls_client_certificate tls_client_key tool_tag toolchain_resolution_debug
    track_incremental_state ui_actions_shown ui_event_filters verbose_explanations verbose_failures
    verbose_test_summary watchfs worker_max_instances worker_quit_after_build worker_sandboxing worker_verbose
    workspace_status_command zip_undeclared_test_outputs`,
  ],
];

const words = (text: string) => text.trim().split(/\s+/);
const RELEASED_VERBS = words("test coverage build query cquery aquery explain explore init help version");

test("the verbs", () => {
  expect(VERBS.map(({ name }) => name)).toEqual(expect.arrayContaining(RELEASED_VERBS));
});

test.each(VERBS.filter(({ name }) => RELEASED_VERBS.includes(name)))(
  "the flags of $name, each with its short form",
  (verb) => {
    const promised = FLAGS.filter(([verbs]) => words(verbs).includes(verb.name)).flatMap(([, flags]) => words(flags));
    const forms = promised.flatMap((flag) => flag.split("/").map((name, i) => (i === 0 ? `--${name}` : `-${name}`)));
    // A flag that is known may still lack its value, or be refused at this one.
    const isUnknown = (form: string) => {
      try {
        resolveOptions({
          rc: new Map(),
          sections: verb.sections ?? [],
          flags: flagsOf(verb),
          words: [form],
          warn() {},
        });
        return false;
      } catch (error) {
        return /Unrecognized option|Invalid options syntax/.test(String(error));
      }
    };
    expect(isUnknown("--no_such_flag")).toBe(true);
    expect(forms.filter(isUnknown)).toEqual([]);
  },
);
