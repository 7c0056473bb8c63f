import type { FlagSpec } from "./flag";

// Bazel's flags that rulesim accepts without acting on them. A trailing `=` marks one that takes a value;
// `+` or `-` marks one that is on or off in Bazel 8, and so is harmless when set that way.

const IGNORED = `
  action_cache allow_analysis_cache_discard allow_yanked_versions= announce_rc attempt_to_print_relative_paths
  auth_enabled bes_backend= bes_header= bes_instance_name= bes_keywords= bes_results_url= bes_timeout=
  bes_upload_mode= build build_event_binary_file= build_event_json_file= build_event_publish_all_actions
  build_event_text_file= build_metadata= cache_test_results check_bazel_compatibility= check_direct_dependencies=
  check_tests_up_to_date check_up_to_date color= combined_report= coverage_report_generator= coverage_support=
  credential_helper= curses= discard_analysis_cache disk_cache= distdir= downloader_config= dynamic_local_strategy=
  dynamic_remote_strategy= embed_label= execution_log_binary_file= execution_log_compact_file=
  execution_log_json_file= experimental_check_external_repository_files experimental_convenience_symlinks
  experimental_downloader_config= experimental_fetch_all_coverage_outputs experimental_inmemory_dotd_files
  experimental_inmemory_jdeps_files experimental_merged_skyframe_analysis_execution
  experimental_remote_cache_eviction_retries= experimental_repository_cache_hardlinks
  experimental_repository_downloader_retries= experimental_repository_resolved_file= experimental_scale_timeouts=
  experimental_split_coverage_postprocessing experimental_strict_java_deps= experimental_ui_max_stdouterr_bytes=
  explain= explicit_java_test_deps fetch flaky_test_attempts= generate_json_trace_profile genrule_strategy=
  google_credentials= google_default_credentials grpc_keepalive_time= heap_dump_on_oom http_timeout_scaling=
  incompatible_exclusive_test_sandboxed incompatible_sandbox_hermetic_tmp invocation_id= isatty jobs=
  keep_state_after_build legacy_important_outputs loading_phase_threads= local_cpu_resources= local_ram_resources=
  local_resources= local_test_jobs= lockfile_mode= logging= memory_profile= output_filter= output_groups= profile=
  progress_in_terminal_title progress_report_interval= registry= remote_accept_cached remote_build_event_upload=
  remote_cache= remote_cache_async remote_cache_compression remote_default_exec_properties= remote_download_all
  remote_download_minimal remote_download_outputs= remote_download_regex= remote_download_toplevel remote_executor=
  remote_header= remote_instance_name= remote_local_fallback remote_max_connections= remote_retries= remote_timeout=
  remote_upload_local_results repo_contents_cache= repository_cache= repository_disable_download
  reuse_sandbox_directories run_validations runs_per_test= runs_per_test_detects_flakes sandbox_add_mount_pair=
  sandbox_base= sandbox_debug sandbox_default_allow_network sandbox_fake_hostname sandbox_fake_username
  sandbox_tmpfs_path= sandbox_writable_path= show_loading_progress show_progress show_progress_rate_limit=
  show_result= show_task_finish show_timestamps slim_profile spawn_strategy= strategy= strategy_regexp=
  strict_java_deps= subcommands symlink_prefix= terminal_columns= test_keep_going test_output= test_result_expiration=
  test_runner_fail_fast test_sharding_strategy= test_strategy= test_summary= test_timeout= test_tmpdir=
  test_verbose_timeout_warnings tls_certificate= tls_client_certificate= tls_client_key= tool_tag=
  toolchain_resolution_debug= track_incremental_state ui_actions_shown= ui_event_filters= verbose_explanations
  verbose_failures verbose_test_summary watchfs worker_max_instances= worker_quit_after_build worker_sandboxing
  worker_verbose workspace_status_command= zip_undeclared_test_outputs
  credential_helper_cache_duration= experimental_action_cache_store_output_metadata experimental_enable_aspect_hints
  experimental_reuse_sandbox_directories incompatible_use_plus_in_repo_names`;

const UNSIMULATED = `
  analyze+ enable_bzlmod+ enable_workspace- expand_test_suites+ experimental_allow_tags_propagation+
  experimental_cc_shared_library experimental_google_legacy_api- experimental_isolated_extension_usages-
  experimental_repo_remote_exec- experimental_sibling_repository_layout- incompatible_allow_tags_propagation+
  experimental_enable_bzlmod+ experimental_platform_in_output_dir- incompatible_auto_exec_groups-
  incompatible_autoload_externally= incompatible_check_sharding_support+
  incompatible_enable_android_toolchain_resolution+ incompatible_merge_fixed_and_default_shell_env+
  incompatible_struct_has_no_methods+ incompatible_use_host_features+ platform_mappings=
  incompatible_disable_starlark_host_transitions- incompatible_disable_target_provider_fields
  incompatible_disallow_struct_provider_syntax+ incompatible_enable_proto_toolchain_resolution- inject_repository=
  package_path=`;

const SHORT_FORMS = new Map([
  ["jobs", "j"],
  ["subcommands", "s"],
  ["cache_test_results", "t"],
]);

const STARTUP = `
  autodetect_server_javabase batch batch_cpu_scheduling block_for_lock client_debug connect_timeout_secs=
  digest_function= host_jvm_args= idle_server_tasks install_base= io_nice_level= local_startup_timeout_secs=
  max_idle_secs= preemptible quiet server_javabase= shutdown_on_low_sys_mem watchfs windows_enable_symlinks`;

function specs(list: string, role: FlagSpec["role"], help: string): FlagSpec[] {
  return list
    .trim()
    .split(/\s+/)
    .map((word) => {
      const name = word.replace(/[=+-]$/, "");
      const mark = word.slice(name.length);
      if (mark === "+" || mark === "-") return { name, type: "bool", role, assumed: mark === "+", help };
      return { name, type: mark === "=" ? "string" : "optional", short: SHORT_FORMS.get(name), role, help };
    });
}

/** Every verb accepts these. A verb's own flag of the same name wins. */
export function inertFlags(): FlagSpec[] {
  return [
    ...specs(IGNORED, "ignored", "Accepted and ignored: it changes no result of loading or analysis."),
    ...specs(UNSIMULATED, "unsimulated", "Accepted with a warning: rulesim keeps Bazel 8's default behaviour."),
  ];
}

export function inertStartupFlags(): FlagSpec[] {
  return specs(STARTUP, "ignored", "Accepted and ignored: rulesim has no server.");
}

const EXECUTION_FAMILY =
  /^(?:experimental_|incompatible_)?(?:remote|bes|build_event|sandbox|worker|local|dynamic|disk_cache|execution_log|profile|ui|tls|grpc|google|credential|downloader|repository|fetch_all_coverage|split_coverage|exclusive_test|check_output|guard_against|show|collect_(?!code))|sandbox/;

/** For a flag in a .bazelrc that is on no list: whether its name shows that it cannot change analysis. */
export function isExecutionFamily(name: string): boolean {
  return EXECUTION_FAMILY.test(name);
}
