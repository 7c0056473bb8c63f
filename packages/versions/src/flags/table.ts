// Written by scripts/flags/write-table.ts from what Bazel says of itself. bazel-flag.ts reads it.
// Columns: name, versions, converter, rc sections, marks, and the default or the expansion.
/* eslint-disable max-lines */
export const FLAG_TABLE: string = `
Android configuration distinguisher	8,9	Enum	internal	in=Android class=com.google.devtools.build.lib.rules.android.AndroidConfiguration$ConfigurationDistinguisher	MAIN
action_cache	8,9	Boolean	dump		false
action_cache_store_output_metadata	8,9	Boolean	build	noop old=experimental_action_cache_store_output_metadata	false
action_env	8	OptionalAssignment	build,mod,query	repeated in=Core	null
action_env	9	EnvVars	build,mod,query	repeated in=Core	null
adb	8,9	String	mobile-install	analysis	
adb_arg	8,9	String	mobile-install	repeated	null
add_go_exec_groups_to_binary_rules	9	Boolean	common	analysis	false
affected by starlark transition	8,9	EmptyList	internal	in=Core	
all	8,9	Boolean	fetch	analysis	false
all feature flag values are present (internal)	8,9	Boolean	internal	in=ConfigFeatureFlag kept	true
all_repos	8,9	Boolean	mod		false
all_visible_repos	8,9	Boolean	mod		false
allow_analysis_cache_discard	8,9	Boolean	build		true
allow_analysis_failures	8,9	Boolean	build,mod,query	in=Core kept	false
allow_experimental_loads	9	Boolean	common	analysis	false
allow_local_tests	8,9	Boolean	build	in=Test	true
allow_one_action_on_resource_unavailable	9	Boolean	build		true
allow_unresolved_symlinks	8,9	Boolean	build,mod,query	old=experimental_allow_unresolved_symlinks in=Core kept	true
allow_yanked_versions	8,9	String	common	repeated analysis	null
allowed_cpu_values	8,9	CommaSeparatedOptionSet	build,mod,query	in=Core	
allowed_local_actions_regex	8,9	RegexPattern	build		null
allowed_strategies_by_exec_platform	9	LabelToStringList	build	repeated	null
always_profile_slow_operations	8,9	Boolean	common		true
analysis_testing_deps_limit	8,9	Integer	build,mod,query	in=Core	2000
analyze	8,9	Boolean	build	analysis	true
android_compiler	8,9	String	build	in=Android	null
android_cpu	8,9	String	build	noop	
android_crosstool_top	8,9	String	build	noop	null
android_databinding_use_androidx	8,9	Boolean	build	in=Android kept	true
android_databinding_use_v3_4_args	8,9	Boolean	build	in=Android kept	true
android_dynamic_mode	8,9	DynamicMode	build	values=OFF,DEFAULT,FULLY in=Android class=com.google.devtools.build.lib.rules.cpp.CppConfiguration$DynamicMode	off
android_fixed_resource_neverlinking	8,9	Boolean	build	in=Android	true
android_grte_top	8,9	String	build	noop	null
android_manifest_merger	8,9	AndroidManifestMerger	build	values=LEGACY,ANDROID,FORCE_ANDROID in=Android kept class=com.google.devtools.build.lib.rules.android.AndroidConfiguration$AndroidManifestMerger	android
android_manifest_merger_order	8,9	ManifestMergerOrder	build	values=ALPHABETICAL,ALPHABETICAL_BY_CONFIGURATION,DEPENDENCY in=Android kept class=com.google.devtools.build.lib.rules.android.AndroidConfiguration$ManifestMergerOrder	alphabetical
android_migration_tag_check	8,9	Boolean	build	in=Android	false
android_platforms	8,9	LabelOrderedSet	build	in=Android	
android_resource_shrinking	8,9	Boolean	build	in=Android	false
android_sdk	8,9	String	build		
announce	8,9	Boolean	build	noop	false
announce_rc	8,9	Boolean	common		false
apk_signing_method	8,9	ApkSigningMethod	build	values=V1,V2,V1_V2,V4 in=Android	v1_v2
apple configuration distinguisher	8,9	Enum	internal	in=Apple class=com.google.devtools.build.lib.rules.apple.AppleConfiguration$ConfigurationDistinguisher	UNKNOWN
apple_crosstool_top	8	Label	build	in=Apple kept	@bazel_tools//tools/cpp:toolchain
apple_crosstool_top	9	String	common	noop	null
apple_generate_dsym	8,9	Boolean	build	in=Cpp	false
apple_platform_type	8,9	PlatformType	build	in=Apple	macos
apple_platforms	8,9	LabelList	build	in=Apple	
apple_split_cpu	8,9	String	build	in=Apple	
archived_tree_artifact_mnemonics_filter	8,9	RegexFilter	build,mod,query	in=Core kept	-.*
aspect_deps	8,9	AspectResolutionMode	aquery,cquery,query	analysis values=OFF,CONSERVATIVE,PRECISE	conservative
aspects	8,9	CommaSeparatedOptionList	build	repeated	null
aspects_parameters	8,9	Assignment	build	repeated analysis	null
async	8,9	Boolean	clean		false
attempt_to_print_relative_paths	8,9	Boolean	common	old=experimental_ui_attempt_to_print_relative_paths	false
auto_cpu_environment_group	8,9	String	common	noop	
auto_output_filter	8,9		build	values=NONE,ALL,PACKAGES,SUBPACKAGES	none
autodetect_server_javabase	8,9	Boolean	startup		true
base_module	8,9	ModuleArg	mod		<root>
batch	8,9	Boolean	startup		false
batch_cpu_scheduling	8,9	Boolean	startup		false
bazelrc	8,9	String	startup	repeated analysis	null
bep_maximum_open_remote_upload_files	8,9	Integer	common		-1
bes_backend	8,9	String	common		
bes_best_effort	8,9	Boolean	common	noop	false
bes_check_preceding_lifecycle_events	8,9	Boolean	common		false
bes_header	8,9	Assignment	common	repeated	null
bes_instance_name	8,9	String	common	old=project_id	null
bes_keywords	8,9	CommaSeparatedOptionList	common	repeated	null
bes_lifecycle_events	8,9	Boolean	common		true
bes_oom_finish_upload_timeout	8,9	Duration	common		10m
bes_outerr_buffer_size	8,9	Integer	common		10240
bes_outerr_chunk_size	8,9	Integer	common		1048576
bes_proxy	8,9	String	common		null
bes_results_url	8,9	String	common		
bes_system_keywords	8,9	CommaSeparatedOptionList	common	repeated	null
bes_timeout	8,9	Duration	common		0s
bes_upload_mode	8,9	BesUploadMode	common	values=WAIT_FOR_UPLOAD_COMPLETE,NOWAIT_FOR_UPLOAD_COMPLETE,FULLY_ASYNC	wait_for_upload_complete
binary_path	8,9	String	common		
block_for_lock	8,9	Boolean	startup		true
break_build_on_parallel_dex2oat_failure	8,9	Boolean	build	in=Android kept	false
build	8,9	Boolean	build		true
build_event_binary_file	8	String	common	old=experimental_build_event_binary_file	
build_event_binary_file	9	String	common		
build_event_binary_file_path_conversion	8,9	Boolean	common	old=experimental_build_event_binary_file_path_conversion	true
build_event_binary_file_upload_mode	8,9	BesUploadMode	common	values=WAIT_FOR_UPLOAD_COMPLETE,NOWAIT_FOR_UPLOAD_COMPLETE,FULLY_ASYNC	wait_for_upload_complete
build_event_json_file	8	String	common	old=experimental_build_event_json_file	
build_event_json_file	9	String	common		
build_event_json_file_path_conversion	8,9	Boolean	common	old=experimental_build_event_json_file_path_conversion	true
build_event_json_file_upload_mode	8,9	BesUploadMode	common	values=WAIT_FOR_UPLOAD_COMPLETE,NOWAIT_FOR_UPLOAD_COMPLETE,FULLY_ASYNC	wait_for_upload_complete
build_event_max_named_set_of_file_entries	8,9	Integer	common		5000
build_event_publish_all_actions	8,9	Boolean	common		false
build_event_text_file	8	String	common	old=experimental_build_event_text_file	
build_event_text_file	9	String	common		
build_event_text_file_path_conversion	8,9	Boolean	common	old=experimental_build_event_text_file_path_conversion	true
build_event_text_file_upload_mode	8,9	BesUploadMode	common	values=WAIT_FOR_UPLOAD_COMPLETE,NOWAIT_FOR_UPLOAD_COMPLETE,FULLY_ASYNC	wait_for_upload_complete
build_event_upload_max_retries	8,9	Integer	common	old=experimental_build_event_upload_max_retries	4
build_manual_tests	8,9	Boolean	build		false
build_metadata	8,9	Assignment	common	repeated	null
build_python_zip	8,9	TriState	build	negatable in=Python kept class=com.google.devtools.common.options.TriState	auto
build_request_id	8,9	PrefixedUUID	common		
build_runfile_links	8,9	Boolean	build,mod,query	in=Core kept	true
build_runfile_manifests	8,9	Boolean	build,mod,query	in=Core kept	true
build_tag_filters	8,9	CommaSeparatedOptionList	build		
build_test_dwp	8,9	Boolean	build	in=Cpp	false
build_tests_only	8,9	Boolean	build		false
bytecode_optimization_pass_actions	8,9	Integer	build	in=Java kept	1
bytecode_optimizers	9	LabelMap	build	old=experimental_bytecode_optimizers in=Java kept	Proguard
cache_computed_file_digests	8,9	Long	build		50000
cache_test_results	8,9	TriState	build	negatable short=t in=Test class=com.google.devtools.common.options.TriState	auto
canonicalize_policy	8,9	Boolean	canonicalize-flags		false
catalyst_cpus	8,9	CommaSeparatedOptionList	build	repeated in=Apple	null
cc_dotd_files	9	Boolean	build	in=Cpp kept	true
cc_include_scanning	9	Boolean	build	in=Cpp kept	false
cc_output_directory_tag	8,9	String	build	in=Cpp	
cc_proto_library_header_suffixes	8,9	CommaSeparatedOptionSet	build	in=Proto kept	.pb.h
cc_proto_library_source_suffixes	8,9	CommaSeparatedOptionSet	build	in=Proto kept	.pb.cc
charset	8,9	Charset	mod	values=UTF8,ASCII	utf8
check_bazel_compatibility	8,9		common	analysis values=ERROR,WARNING,OFF	error
check_bzl_visibility	8,9	Boolean	common	analysis	true
check_direct_dependencies	8,9		common	analysis values=OFF,WARNING,ERROR	warning
check_fileset_dependencies_recursively	8,9	Boolean	build	noop	true
check_licenses	8,9	Boolean	build,mod,query	in=Core kept	false
check_tests_up_to_date	8,9	Boolean	build		false
check_up_to_date	8,9	Boolean	build		false
check_visibility	8	Boolean	build,mod,query	in=Core kept	true
check_visibility	9	Boolean	build,mod,query	fixed in=Core kept	true
client_cwd	8,9	PathFragment	common	analysis	
client_debug	8,9	Boolean	startup		false
client_env	8,9	Assignment	common	repeated analysis	null
collapse_duplicate_defines	8,9	Boolean	build	noop	true
collect_code_coverage	8,9	Boolean	build,mod,query	in=Core	false
color	8,9	UseColor	common	values=YES,NO,AUTO	auto
combined_report	8	ReportType	build	values=NONE,LCOV	none
combined_report	9	ReportType	build	values=NONE,LCOV	lcov
command_port	8,9	Integer	startup		0
command_wait_time	8,9	Long	common		0
compilation_mode	8,9		build,mod,query	short=c values=fastbuild,dbg,opt in=Core	fastbuild
compile_one_dependency	8,9	Boolean	build		false
compiler	8,9	String	build	in=Cpp	null
config	8,9	String	common	repeated	null
configure	8,9	Boolean	fetch	analysis	false
conlyopt	8,9	String	build	repeated in=Cpp	null
connect_timeout_secs	8,9	Integer	startup		30
consistent_labels	8,9	Boolean	aquery,cquery,query		false
copt	8,9	String	build	repeated in=Cpp	null
coverage_output_generator	8,9	Label	build	in=Coverage	@bazel_tools//tools/test:lcov_merger
coverage_report_generator	8,9	Label	build	in=Coverage	@bazel_tools//tools/test:coverage_report_generator
coverage_support	8,9	Label	build	in=Test	@bazel_tools//tools/test:coverage_support
cpu	8,9	AutoCpu	build,mod,query	in=Core	
credential_helper	8,9	CredentialHelperOption	common	repeated old=experimental_credential_helper	null
credential_helper_cache_duration	8,9	Duration	common	old=experimental_credential_helper_cache_duration	30m
credential_helper_timeout	8,9	Duration	common	old=experimental_credential_helper_timeout	10s
crosstool_top	8,9	Label	build	noop in=Cpp	@bazel_tools//tools/cpp:toolchain
cs_fdo_absolute_path	8,9	String	build	in=Cpp	null
cs_fdo_instrument	8,9	String	build	in=Cpp	null
cs_fdo_profile	8,9	Label	build	in=Cpp	null
curses	8,9	UseCurses	common	values=YES,NO,AUTO	auto
custom_malloc	8,9	Label	build	in=Cpp	null
cxxopt	8,9	String	build	repeated in=Cpp	null
cycles	8,9	Boolean	mod		true
debug_app	8,9	Void	mobile-install		--start=DEBUG
debug_spawn_scheduler	8,9	Boolean	build	old=experimental_debug_spawn_scheduler	false
default_override	8,9	OptionOverride	common	repeated analysis	null
default_system_javabase	8,9	PathFragment	startup	analysis	
default_test_resources	8,9	TestResources	build	repeated in=Test	null
default_visibility	8,9	DefaultVisibility	build,mod,query		private
defer_param_files	8,9	Boolean	build	noop	true
define	8,9	Assignment	build,mod,query	repeated in=Core	null
deleted_packages	8,9	CommaSeparatedPackageNameList	build,mod,query	repeated	null
depth	8,9	Integer	mod		-1
desugar_for_android	8,9	Boolean	build	old=experimental_desugar_for_android in=Android kept	true
desugar_java8_libs	8,9	Boolean	build	old=experimental_desugar_java8_libs in=Android kept	false
device	8,9	String	mobile-install		
device_debug_entitlements	8,9	Boolean	build	in=Objc	true
dexopts_supported_in_dexmerger	8,9	CommaSeparatedOptionList	build	in=Android kept	--minimal-main-dex,--set-max-idx-number
dexopts_supported_in_dexsharder	8,9	CommaSeparatedOptionList	build	in=Android kept	--minimal-main-dex
dexopts_supported_in_incremental_dexing	8,9	CommaSeparatedOptionList	build	in=Android kept	--no-optimize,--no-locals
digest_function	8,9	DigestFunction	startup		null
directory_creation_cache	8,9	CaffeineSpec	build		maximumSize=100000
disallow_strict_deps_for_jpl	8	Boolean	build	in=Java	false
disallow_strict_deps_for_jpl	9	Boolean	common	noop	false
discard_actions_after_execution	8,9	Boolean	build	noop	true
discard_analysis_cache	8,9	Boolean	build		false
disk_cache	8,9	PathFragment	common		null
distdir	8,9	PathFragment	common	repeated old=experimental_distdir	null
downloader_config	8,9	PathFragment	common	old=experimental_downloader_config	null
dump	8	Dump	analyze-profile	short=d	null
dump_all	8,9	Boolean	config		false
dynamic_local_execution_delay	8,9	Integer	build	old=experimental_local_execution_delay	1000
dynamic_local_strategy	8,9	StringToStringList	build	repeated	null
dynamic_mode	8,9	DynamicMode	build	values=OFF,DEFAULT,FULLY in=Cpp class=com.google.devtools.build.lib.rules.cpp.CppConfiguration$DynamicMode	default
dynamic_remote_strategy	8,9	StringToStringList	build	repeated	null
emacs	8,9	Boolean	common		false
embed_label	8,9	OneLineString	build		
emit_script_path_in_exec_request	8,9	Boolean	run		false
enable_bzlmod	8,9	Boolean	common	analysis old=experimental_enable_bzlmod	true
enable_fdo_profile_absolute_path	8,9	Boolean	build	noop	true
enable_platform_specific_config	8,9	Boolean	common		false
enable_propeller_optimize_absolute_paths	8,9	Boolean	build	in=Cpp	true
enable_remaining_fdo_absolute_paths	8,9	Boolean	build	in=Cpp	true
enable_runfiles	8,9	TriState	build,mod,query	negatable in=Core kept class=com.google.devtools.common.options.TriState	auto
enable_workspace	8,9	Boolean	common	analysis	false
enforce_constraints	8,9	Boolean	build,mod,query	old=experimental_enforce_constraints in=Core kept	true
enforce_proguard_file_extension	8,9	Boolean	build	in=Java kept	false
enforce_project_configs	8,9	Boolean	build	analysis	true
enforce_transitive_configs_for_config_feature_flag	8,9	Boolean	build	in=ConfigFeatureFlag	false
evaluating for analysis test	8,9	Boolean	internal	in=Core	false
exec_aspects	9	CommaSeparatedOptionList	build,mod,query	repeated in=Core	null
execution_log_binary_file	8,9	EmptyToNullPathFragment	build		null
execution_log_compact_file	8,9	EmptyToNullPathFragment	build	old=experimental_execution_log_compact_file	null
execution_log_json_file	8,9	EmptyToNullPathFragment	build		null
execution_log_sort	8,9	Boolean	build		true
expand_test_suites	8,9	Boolean	build	analysis	true
experimental_action_cache_gc_idle_delay	9	Duration	common		5m
experimental_action_cache_gc_max_age	9	Duration	common		0
experimental_action_cache_gc_threshold	9	Percentage	common		10
experimental_action_listener	8,9	LabelList	build,mod,query	repeated in=Core	null
experimental_action_resource_set	8,9	Boolean	common	noop	true
experimental_active_directories	9	CommaSeparatedOptionList	build		
experimental_add_exec_constraints_to_targets	8	RegexFilterToLabelList	build	repeated in=Platform	null
experimental_add_test_support_to_compile_time_deps	8,9	Boolean	build	in=Java kept	true
experimental_allow_android_library_deps_without_srcs	8,9	Boolean	build	in=Android kept	false
experimental_allow_map_directory	9	Boolean	build,mod,query	fixed in=Core kept	true
experimental_allow_project_files	8,9	Boolean	common	analysis	false
experimental_allow_runtime_deps_on_neverlink	8	Boolean	build	in=Java kept	true
experimental_allow_runtime_deps_on_neverlink	9	Boolean	common	noop	true
experimental_always_filter_duplicate_classes_from_android_test	8,9	Boolean	build	in=Android kept	false
experimental_analysis_cache_enable_metadata_queries	9	Boolean	build		true
experimental_analysis_cache_key_distinguisher_for_testing	9	String	build		null
experimental_analysis_cache_server_checksum_override	9	Md5	build		null
experimental_analysis_cache_service	9	String	build		
experimental_android_assume_minsdkversion	8,9	Boolean	build	in=Android kept	false
experimental_android_compress_java_resources	8,9	Boolean	build	in=Android kept	false
experimental_android_databinding_v2	8,9	Boolean	build	in=Android kept	true
experimental_android_library_exports_manifest_default	8,9	Boolean	build	in=Android kept	false
experimental_android_resource_cycle_shrinking	8,9	Boolean	build	in=Android kept	false
experimental_android_resource_name_obfuscation	8,9	Boolean	build	in=Android kept	false
experimental_android_resource_path_shortening	8,9	Boolean	build	in=Android kept	false
experimental_android_resource_shrinking	8,9	Boolean	build	in=Android kept	false
experimental_android_rewrite_dexes_with_rex	8,9	Boolean	build	in=Android kept	false
experimental_android_use_parallel_dex2oat	8,9	Boolean	build	in=Android kept	false
experimental_announce_profile_path	8,9	Boolean	common	noop	false
experimental_aquery_dump_after_build_format	8,9	String	build		null
experimental_aquery_dump_after_build_output_file	8,9	PathFragment	build		null
experimental_async_execution	8,9	Boolean	build		false
experimental_async_execution_max_concurrent_actions	9	Integer	build		5000
experimental_bep_target_summary	8,9	Boolean	common		false
experimental_build_event_expand_filesets	8,9	Boolean	common		false
experimental_build_event_fully_resolve_fileset_symlinks	8	Boolean	common		false
experimental_build_event_output_group_mode	8,9	BuildEventOutputGroupMode	common	repeated	null
experimental_build_event_upload_retry_minimum_delay	8,9	Duration	common		1s
experimental_build_event_upload_strategy	8,9	String	common		null
experimental_build_transitive_python_runfiles	8,9	Boolean	build	noop old=incompatible_build_transitive_python_runfiles	false
experimental_builtins_bzl_path	8,9	String	common	analysis	%bundled%
experimental_builtins_dummy	8,9	Boolean	common	analysis	false
experimental_builtins_injection_override	8,9	CommaSeparatedNonEmptyOptionList	common	repeated analysis	null
experimental_bytecode_optimizers	8	LabelMap	build	in=Java kept	Proguard
experimental_bzl_visibility	8,9	Boolean	common	analysis	true
experimental_cancel_concurrent_tests	8,9		build	negatable values=NEVER,ON_FAILED,ON_PASSED in=Test	never
experimental_cc_implementation_deps	8,9	Boolean	build	in=Cpp kept	true
experimental_cc_shared_library	8,9	Boolean	common	analysis	false
experimental_cc_skylark_api_enabled_packages	8,9	CommaSeparatedOptionList	common	analysis	
experimental_cc_static_library	8,9	Boolean	common	noop	true
experimental_cgroup_parent	8,9	String	startup		null
experimental_check_desugar_deps	8,9	Boolean	build	in=Android kept	true
experimental_check_external_other_files	9	Boolean	build,mod,query		true
experimental_check_external_repository_files	8,9	Boolean	common		true
experimental_check_output_files	8,9	Boolean	build,mod,query		true
experimental_circuit_breaker_strategy	8,9		common	values=FAILURE	null
experimental_collect_code_coverage_for_generated_files	8,9	Boolean	build,mod,query	in=Core kept	false
experimental_collect_load_average_in_profiler	8,9	Boolean	common		true
experimental_collect_local_action_metrics	8,9	Boolean	build	noop	true
experimental_collect_local_sandbox_action_metrics	8,9	Boolean	build	noop	true
experimental_collect_pressure_stall_indicators	8,9	Boolean	common		false
experimental_collect_resource_estimation	8,9	Boolean	common		false
experimental_collect_skyframe_counts_in_profiler	8,9	Boolean	common		false
experimental_collect_system_network_usage	8,9	Boolean	common		true
experimental_collect_worker_data_in_profiler	8	Boolean	common		false
experimental_collect_worker_data_in_profiler	9	Boolean	common		true
experimental_command_profile	8,9	ProfileType	common	values=cpu,wall,alloc,lock	null
experimental_convenience_symlinks	8,9	ConvenienceSymlinks	build	negatable values=NORMAL,CLEAN,IGNORE,LOG_ONLY	normal
experimental_convenience_symlinks_bep_event	8,9	Boolean	build		true
experimental_correct_runfiles_middleman_paths	8	Boolean	build,mod,query	in=Core kept	false
experimental_cpp_compile_resource_estimation	8,9	Boolean	build	in=Cpp kept	false
experimental_cpp_modules	8,9	Boolean	build	in=Cpp kept	false
experimental_cpu_load_scheduling	8,9	Boolean	build		false
experimental_cpu_load_scheduling_window_size	8,9	Duration	build		5000ms
experimental_debug_selects_always_succeed	8,9	Boolean	build,mod,query	in=Core kept	false
experimental_disable_external_package	8,9	Boolean	common	analysis	false
experimental_disable_instrumentation_manifest_merge	8,9	Boolean	build	in=Android kept	false
experimental_disallow_legacy_java_toolchain_flags	8	Boolean	build	in=Java kept	false
experimental_disallow_legacy_java_toolchain_flags	9	Boolean	common	noop	true
experimental_disk_cache_gc_idle_delay	8,9	Duration	common		5m
experimental_disk_cache_gc_max_age	8,9	Duration	common		0
experimental_disk_cache_gc_max_size	8,9	ByteSize	common		0
experimental_docker_image	8,9	String	build		
experimental_docker_privileged	8,9	Boolean	build		false
experimental_docker_use_customized_images	8,9	Boolean	build		true
experimental_docker_verbose	8,9	Boolean	build		false
experimental_dormant_deps	8,9	Boolean	common	analysis	false
experimental_dynamic_exclude_tools	8,9	Boolean	build		true
experimental_dynamic_ignore_local_signals	8,9	SignalList	build		null
experimental_dynamic_local_load_factor	8,9	Double	build		0
experimental_dynamic_slow_remote_time	8,9	Duration	build		0
experimental_enable_android_migration_apis	8,9	Boolean	common	analysis	false
experimental_enable_aspect_hints	8,9	Boolean	common	analysis	true
experimental_enable_critical_path_profiling	8,9	Boolean	build		true
experimental_enable_docker_sandbox	8,9	Boolean	build		false
experimental_enable_execution_graph_log	8,9	Boolean	build		false
experimental_enable_first_class_macros	8,9	Boolean	common	analysis	true
experimental_enable_jspecify	8,9	Boolean	build	in=Java kept	true
experimental_enable_scl_dialect	8,9	Boolean	common	analysis	true
experimental_enable_skyfocus	8,9	Boolean	build		false
experimental_enable_starlark_doc_extract	8,9	Boolean	build	noop	true
experimental_enable_starlark_set	8,9	Boolean	common	analysis	true
experimental_enable_thread_dump	9	Boolean	common		false
experimental_enforce_transitive_visibility	9	Boolean	build,mod,query	in=Core kept	false
experimental_exclude_defines_from_exec_config	8,9	Boolean	build,mod,query	in=Core kept	false
experimental_exclude_starlark_flags_from_exec_config	8	Boolean	build,mod,query	in=Core kept	false
experimental_exec_config	8,9	String	build,mod,query	in=Core kept	@_builtins//:common/builtin_exec_platforms.bzl%bazel_exec_transition
experimental_exec_configuration_distinguisher	8,9	ExecConfigurationDistinguisherScheme	build,mod,query	values=LEGACY,OFF,FULL_HASH,DIFF_TO_AFFECTED in=Core kept class=com.google.devtools.build.lib.analysis.config.CoreOptions$ExecConfigurationDistinguisherScheme	off
experimental_execution_graph_enable_edges_from_filewrite_actions	8,9	Boolean	build		true
experimental_execution_graph_include_change_pruned_actions	9	Boolean	build		false
experimental_execution_graph_log_dep_type	8,9	DependencyInfo	build	values=NONE,RUNFILES,ALL	none
experimental_execution_graph_log_middleman	8	Boolean	build		false
experimental_execution_graph_log_path	8,9	String	build		
experimental_execution_graph_log_queue_size	8,9	Integer	build		-1
experimental_explicit_aspects	8,9	Boolean	aquery,cquery,query		false
experimental_extended_sanity_checks	8,9	Boolean	build,mod,query	in=Core kept	false
experimental_extra_action_filter	8,9	RegexFilter	build		
experimental_extra_action_top_level_only	8,9	Boolean	build		false
experimental_fetch_all_coverage_outputs	8,9	Boolean	build	in=Test	false
experimental_filter_library_jar_with_program_jar	8,9	Boolean	build	in=Android kept	false
experimental_filter_r_jars_from_android_test	8,9	Boolean	build	in=Android kept	false
experimental_fix_deps_tool	8,9	String	build	in=Java kept	add_dep
experimental_force_gc_after_build	8,9	Boolean	common		false
experimental_frontier_violation_check	9	FrontierViolationCheck	build	values=STRICT,WARN,DISABLED_FOR_TESTING	strict
experimental_frontier_violation_verbose	9	Boolean	build		false
experimental_fsvc_threads	8,9	Thread	build		200
experimental_generate_llvm_lcov	8,9	Boolean	build	in=Cpp kept	false
experimental_genquery_use_graphless_query	8,9	TriState	build	negatable noop	auto
experimental_get_android_java_resources_from_optimized_jar	8,9	Boolean	build	in=Android kept	false
experimental_google_legacy_api	8,9	Boolean	common	analysis	false
experimental_graphless_query	8,9	TriState	query	negatable analysis	auto
experimental_import_deps_checking	8	String	build	in=Java kept	null
experimental_import_deps_checking	9	String	common	noop	null
experimental_include_default_values	8,9	Boolean	canonicalize-flags		true
experimental_include_scanning_parallelism	8,9	Parallelism	build		80
experimental_include_xcode_execution_requirements	8,9	Boolean	build	in=Apple kept	false
experimental_incremental_dexing_after_proguard	8,9	Integer	build	in=Android kept	50
experimental_incremental_dexing_after_proguard_by_default	8,9	Boolean	build	in=Android kept	true
experimental_inmemory_dotd_files	8,9	Boolean	build	in=Cpp kept	true
experimental_inmemory_dotincludes_files	8,9	Boolean	build		false
experimental_inmemory_jdeps_files	8,9	Boolean	build	in=Java kept	true
experimental_inmemory_sandbox_stashes	8,9	Boolean	build		false
experimental_inprocess_symlink_creation	8	Boolean	build,mod,query	in=Core kept	true
experimental_install_base_gc_max_age	8,9	Duration	common		30d
experimental_isolated_extension_usages	8,9	Boolean	common	analysis	false
experimental_j2objc_header_map	8	Boolean	build	in=J2Objc kept	true
experimental_j2objc_shorter_header_path	8	Boolean	build	in=J2Objc kept	false
experimental_java_classpath	8	JavaClasspathMode	build	old=java_classpath values=OFF,JAVABUILDER,BAZEL,BAZEL_NO_FALLBACK in=Java kept class=com.google.devtools.build.lib.rules.java.JavaConfiguration$JavaClasspathMode	javabuilder
experimental_java_classpath	9	JavaClasspathMode	build	old=java_classpath values=OFF,JAVABUILDER,BAZEL,BAZEL_NO_FALLBACK in=Java kept class=com.google.devtools.build.lib.rules.java.JavaConfiguration$JavaClasspathMode	bazel
experimental_java_header_compilation_direct_deps	8	Boolean	build	in=Java kept	false
experimental_java_header_compilation_direct_deps	9	Boolean	common	noop	true
experimental_java_header_input_pruning	8	Boolean	build	in=Java kept	false
experimental_java_header_input_pruning	9	Boolean	common	noop	false
experimental_java_library_export	8	Boolean	common	analysis	false
experimental_java_proto_add_allowed_public_imports	8,9	Boolean	common	noop	false
experimental_java_test_auto_create_deploy_jar	8,9	Boolean	build	in=Java kept	false
experimental_lazy_macro_expansion_packages	9	Option	build,mod,query	analysis	
experimental_limit_android_lint_to_android_constrained_java	8	Boolean	build	in=Java kept	false
experimental_limit_android_lint_to_android_constrained_java	9	Boolean	common	noop	false
experimental_link_static_libraries_once	8,9	Boolean	build	in=Cpp kept	true
experimental_local_java_optimization_configuration	8,9	Label	build	in=Java	null
experimental_local_java_optimizations	8,9	Boolean	build	in=Java	false
experimental_local_lockfree_output	8,9	Boolean	build		false
experimental_local_retries_on_crash	8,9	Integer	build		0
experimental_materialize_param_files_directly	8,9	Boolean	build		false
experimental_max_directories_to_eagerly_visit_in_globbing	8,9	Integer	build,mod,query		-1
experimental_merged_skyframe_analysis_execution	8,9	Boolean	build	analysis	true
experimental_objc_fastbuild_options	8,9	CommaSeparatedOptionList	build	in=Objc	-O0,-DDEBUG=1
experimental_objc_provider_from_linked	8,9	Boolean	build	noop in=Apple kept	false
experimental_omit_resources_info_provider_from_android_binary	8,9	Boolean	build	in=Android kept	false
experimental_omitfp	8,9	Boolean	build	in=Cpp kept	false
experimental_one_version_enforcement	8,9	OneVersionEnforcementLevel	build	values=OFF,WARNING,ERROR in=Java kept class=com.google.devtools.build.lib.rules.java.JavaConfiguration$OneVersionEnforcementLevel	OFF
experimental_one_version_enforcement_use_transitive_jars_for_binary_under_test	8,9	Boolean	build	in=Android kept	false
experimental_oom_sensitive_skyfunctions_semaphore_size	8,9	CpuResource	build	analysis	HOST_CPUS
experimental_output_directory_naming_scheme	8,9	OutputDirectoryNamingScheme	build,mod,query	values=LEGACY,DIFF_AGAINST_BASELINE,DIFF_AGAINST_DYNAMIC_BASELINE in=Core kept class=com.google.devtools.build.lib.analysis.config.CoreOptions$OutputDirectoryNamingScheme	diff_against_dynamic_baseline
experimental_output_paths	8	OutputPaths	build,mod,query	values=OFF,CONTENT,STRIP in=Core kept class=com.google.devtools.build.lib.analysis.config.CoreOptions$OutputPathsMode	off
experimental_output_paths	9	OutputPaths	build,mod,query	values=OFF,STRIP in=Core kept class=com.google.devtools.build.lib.analysis.config.CoreOptions$OutputPathsMode	off
experimental_override_name_platform_in_output_dir	8	LabelToStringEntry	build,mod,query	repeated in=Core	null
experimental_override_platform_cpu_name	9	LabelToStringEntry	build,mod,query	repeated old=experimental_override_name_platform_in_output_dir in=Core	null
experimental_parallel_aquery_output	8,9	Boolean	build	noop	true
experimental_parse_headers_skipped_if_corresponding_srcs_found	8,9	Boolean	build	noop	false
experimental_persistent_aar_extractor	8,9	Boolean	build	in=Android kept	false
experimental_platform_cc_test	8	Boolean	build	in=Cpp kept	false
experimental_platform_cc_test	9	Boolean	build	noop	false
experimental_platform_in_output_dir	8	Boolean	build,mod,query	in=Core kept	false
experimental_platform_in_output_dir	9	TriState	build,mod,query	negatable in=Core kept class=com.google.devtools.common.options.TriState	Auto
experimental_platforms_api	8,9	Boolean	common	analysis	false
experimental_post_profile_started_event	8,9	Boolean	build	noop	true
experimental_prefer_mutual_xcode	8,9	Boolean	build	in=Apple kept	true
experimental_process_wrapper_graceful_sigterm	8,9	Boolean	build		false
experimental_profile_action_counts	8,9	Boolean	build	noop	true
experimental_profile_additional_tasks	8	ProfilerTask	common	repeated values=PHASE,ACTION,DISCOVER_INPUTS,ACTION_CHECK,ACTION_LOCK,ACTION_UPDATE,ACTION_COMPLETE,ACTION_REWINDING,BZLMOD,INFO,CREATE_PACKAGE,REMOTE_EXECUTION,LOCAL_EXECUTION,SCANNER,LOCAL_PARSE,UPLOAD_TIME,REMOTE_PROCESS_TIME,REMOTE_QUEUE,REMOTE_SETUP,FETCH,LOCAL_PROCESS_TIME,VFS_STAT,VFS_DIR,VFS_READLINK,VFS_MD5,VFS_XATTR,VFS_DELETE,VFS_OPEN,VFS_READ,VFS_WRITE,VFS_GLOB,VFS_VMFS_STAT,VFS_VMFS_DIR,VFS_VMFS_READ,WAIT,THREAD_NAME,THREAD_SORT_INDEX,SKYFRAME_EVAL,SKYFUNCTION,CRITICAL_PATH,CRITICAL_PATH_COMPONENT,HANDLE_GC_NOTIFICATION,LOCAL_ACTION_COUNTS,STARLARK_PARSER,STARLARK_USER_FN,STARLARK_BUILTIN_FN,STARLARK_USER_COMPILED_FN,STARLARK_REPOSITORY_FN,STARLARK_THREAD_CONTEXT,ACTION_FS_STAGING,REMOTE_CACHE_CHECK,REMOTE_DOWNLOAD,REMOTE_NETWORK,FILESYSTEM_TRAVERSAL,WORKER_EXECUTION,WORKER_SETUP,WORKER_BORROW,WORKER_WORKING,WORKER_COPYING_OUTPUTS,CREDENTIAL_HELPER,CONFLICT_CHECK,DYNAMIC_LOCK,REPOSITORY_FETCH,REPOSITORY_VENDOR,REPO_CACHE_GC_WAIT,SPAWN_LOG,WASM_LOAD,WASM_EXEC,UNKNOWN	null
experimental_profile_additional_tasks	9	ProfilerTask	common	repeated values=PHASE,ACTION,DISCOVER_INPUTS,ACTION_CHECK,ACTION_LOCK,ACTION_UPDATE,ACTION_COMPLETE,ACTION_REWINDING,BZLMOD,INFO,CREATE_PACKAGE,REMOTE_EXECUTION,LOCAL_EXECUTION,SCANNER,LOCAL_PARSE,UPLOAD_TIME,REMOTE_PROCESS_TIME,REMOTE_QUEUE,REMOTE_SETUP,FETCH,LOCAL_PROCESS_TIME,VFS_STAT,VFS_DIR,VFS_READLINK,VFS_MD5,VFS_XATTR,VFS_DELETE,VFS_OPEN,VFS_READ,VFS_WRITE,VFS_GLOB,VFS_VMFS_STAT,VFS_VMFS_DIR,VFS_VMFS_READ,WAIT,THREAD_NAME,THREAD_SORT_INDEX,SKYFRAME_EVAL,SKYFUNCTION,CRITICAL_PATH,CRITICAL_PATH_COMPONENT,HANDLE_GC_NOTIFICATION,LOCAL_ACTION_COUNTS,STARLARK_PARSER,STARLARK_USER_FN,STARLARK_BUILTIN_FN,STARLARK_USER_COMPILED_FN,STARLARK_REPOSITORY_FN,STARLARK_THREAD_CONTEXT,ACTION_FS_STAGING,REMOTE_CACHE_CHECK,REMOTE_DOWNLOAD,REMOTE_NETWORK,FILESYSTEM_TRAVERSAL,WORKER_EXECUTION,WORKER_SETUP,WORKER_BORROW,WORKER_WORKING,WORKER_COPYING_OUTPUTS,CREDENTIAL_HELPER,CONFLICT_CHECK,DYNAMIC_LOCK,REPOSITORY_FETCH,REPOSITORY_VENDOR,REPO_CACHE_GC_WAIT,SPAWN_LOG,RPC,SKYCACHE,WASM_LOAD,WASM_EXEC,UNKNOWN	null
experimental_profile_include_primary_output	8,9	Boolean	common	old=experimental_include_primary_output	false
experimental_profile_include_target_configuration	8,9	Boolean	common		false
experimental_profile_include_target_label	8,9	Boolean	common		false
experimental_propagate_custom_flag	8,9	CustomFlag	build,mod,query	repeated in=Core kept	null
experimental_proto_descriptor_sets_include_source_info	8,9	Boolean	build	in=Proto kept	false
experimental_proto_extra_actions	8,9	Boolean	build	noop	false
experimental_publish_package_metrics_in_bep	8,9	Boolean	common		false
experimental_py_binaries_include_label	8,9	Boolean	build	in=Python kept	false
experimental_python_import_all_repositories	8,9	Boolean	build	in=BazelPython kept	true
experimental_record_metrics_for_all_mnemonics	8,9	Boolean	common		false
experimental_record_skyframe_metrics	8,9	Boolean	common		false
experimental_remotable_source_manifests	8,9	Boolean	build,mod,query	in=Core kept	false
experimental_remote_analysis_cache	8,9	String	build		
experimental_remote_analysis_cache_concurrency	8,9	Integer	build		4
experimental_remote_analysis_cache_deadline	8,9	Duration	build		120s
experimental_remote_analysis_cache_max_batch_size	9	Integer	build		4095
experimental_remote_analysis_cache_mode	8	RemoteAnalysisCacheMode	build	values=UPLOAD,DOWNLOAD,OFF	off
experimental_remote_analysis_cache_mode	9	RemoteAnalysisCacheMode	build	values=UPLOAD,DUMP_UPLOAD_MANIFEST_ONLY,DOWNLOAD,OFF	off
experimental_remote_analysis_unreachable_cache_retry_interval	9	Duration	build		250ms
experimental_remote_analysis_write_proxy	9	String	build		
experimental_remote_cache_chunking	8	Boolean	common		false
experimental_remote_cache_compression_threshold	8,9	Integer	common		100
experimental_remote_cache_eviction_retries	8,9	Integer	build		5
experimental_remote_cache_lease_extension	8,9	Boolean	common		false
experimental_remote_cache_ttl	8,9	RemoteDuration	common		3h
experimental_remote_capture_corrupted_outputs	8,9	PathFragment	common		null
experimental_remote_discard_merkle_trees	8,9	Boolean	common		true
experimental_remote_downloader	8,9	String	common		null
experimental_remote_downloader_local_fallback	8,9	Boolean	common		false
experimental_remote_downloader_propagate_credentials	8,9	Boolean	common		false
experimental_remote_execution_keepalive	8	Boolean	common		false
experimental_remote_execution_keepalive	9	Boolean	common	noop	false
experimental_remote_failure_rate_threshold	8,9	Percentage	common		10
experimental_remote_failure_window_interval	8,9	RemoteDuration	common		60s
experimental_remote_include_extraction_size_threshold	8,9	Integer	build		1000000
experimental_remote_mark_tool_inputs	8,9	Boolean	common		false
experimental_remote_merkle_tree_cache	8	Boolean	common		false
experimental_remote_merkle_tree_cache_size	8	Long	common		1000
experimental_remote_output_service	8,9	String	common		null
experimental_remote_output_service_output_path_prefix	8,9	String	common		
experimental_remote_repo_contents_cache	9	Boolean	startup	analysis	false
experimental_remote_require_cached	8,9	Boolean	common		false
experimental_remote_scrubbing_config	8,9	Scrubber	common		null
experimental_remove_r_classes_from_instrumentation_test_jar	8,9	Boolean	build	in=Android kept	true
experimental_repo_remote_exec	8,9	Boolean	common	analysis	false
experimental_repository_cache_hardlinks	8,9	Boolean	common		false
experimental_repository_ctx_execute_wasm	8,9	Boolean	common	analysis	false
experimental_repository_downloader_retries	8,9	Integer	common		5
experimental_repository_resolved_file	8	String	build,query		
experimental_require_availability_info	8,9	Boolean	build	noop	false
experimental_resolved_file_instead_of_workspace	8	String	common	analysis	
experimental_retain_test_configuration_across_testonly	8,9	Boolean	build	in=Test	true
experimental_reuse_include_scanning_threads	8,9	Boolean	build		false
experimental_rule_extension_api	8,9	Boolean	common	analysis	true
experimental_run_android_lint_on_java_rules	8,9	Boolean	build	in=Java kept	false
experimental_run_bep_event_include_residue	8,9	Boolean	common		false
experimental_run_in_user_cgroup	8,9	Boolean	startup		false
experimental_sandbox_async_tree_delete_idle_threads	8,9	AsyncTreeDeletes	build		4
experimental_sandbox_enforce_resources_regexp	8,9	RegexPattern	build		
experimental_sandbox_limits	8,9	Assignment	build	repeated	null
experimental_sandbox_memory_limit_mb	8,9	RamResource	build		0
experimental_sandboxfs_map_symlink_targets	8,9	Boolean	build		false
experimental_save_feature_state	8,9	Boolean	build	in=Cpp kept	false
experimental_scale_timeouts	8,9	Double	common		1.0
experimental_show_artifacts	8,9	Boolean	build	noop	false
experimental_shrink_worker_pool	8,9	Boolean	build		false
experimental_sibling_repository_layout	8,9	Boolean	common	analysis	false
experimental_single_package_toolchain_binding	8,9	Boolean	common	analysis	false
experimental_skip_ttvs_for_genquery	8	Boolean	build	in=GenQuery kept	true
experimental_skip_ttvs_for_genquery	9	Boolean	build	noop	true
experimental_skyfocus_dump_keys	8,9	SkyfocusDumpEnum	build	values=NONE,COUNT,VERBOSE	none
experimental_skyfocus_dump_post_gc_stats	8,9	Boolean	build		false
experimental_skyfocus_handling_strategy	8	SkyfocusHandlingStrategy	build	values=STRICT,WARN	strict
experimental_skyframe_cpu_heavy_skykeys_thread_pool_size	8,9	CpuResource	build	analysis	HOST_CPUS
experimental_skyframe_error_handling_refactor	9	Boolean	build	noop	false
experimental_skyframe_memory_dump	8,9	String	build		null
experimental_skyframe_native_filesets	8,9	Boolean	build	noop	true
experimental_skyframe_prepare_analysis	8,9	Boolean	build	noop	false
experimental_skyframe_target_pattern_evaluator	8,9	Boolean	build		true
experimental_skylark_debug	8,9	Boolean	build		false
experimental_skylark_debug_reset_analysis	8,9	Boolean	build	analysis	false
experimental_skylark_debug_server_port	8,9	Integer	build		7300
experimental_skylark_debug_verbose_logging	8,9	Boolean	build		false
experimental_skymeld_analysis_overlap_percentage	8,9	Percentage	build	analysis	100
experimental_spawn_scheduler	8,9	Void	build		--internal_spawn_scheduler --spawn_strategy=dynamic
experimental_split_coverage_postprocessing	8,9	Boolean	build	in=Test	false
experimental_split_xml_generation	8	Boolean	build		true
experimental_starlark_cc_import	8	Boolean	build	in=Cpp kept	false
experimental_starlark_cc_import	9	Boolean	build	noop	false
experimental_starlark_type_checking	9	Boolean	common	analysis	false
experimental_starlark_type_syntax	9	Boolean	common	analysis	true
experimental_starlark_types	9	Boolean	common	analysis	false
experimental_starlark_types_allowed_paths	9	CommaSeparatedOptionList	common	analysis	
experimental_stats_summary	8,9	Boolean	build		false
experimental_stream_log_file_uploads	8,9	Boolean	common		false
experimental_strict_fileset_output	8,9	Boolean	build,mod,query	in=Core kept	false
experimental_strict_java_deps	8,9	StrictDeps	build	old=strict_java_deps values=OFF,WARN,ERROR,STRICT,DEFAULT in=Java kept class=com.google.devtools.build.lib.analysis.config.CoreOptionConverters$StrictDepsMode	default
experimental_strict_repo_env	8,9	Boolean	common	analysis	false
experimental_thread_dump_action_execution_inactivity_duration	9	Duration	common		0
experimental_thread_dump_interval	9	Duration	common		0
experimental_throttle_action_cache_check	8,9	Boolean	build,mod,query	in=Core kept	true
experimental_throttle_remote_action_building	8,9	Boolean	common		true
experimental_tool_command_line	8,9		common		
experimental_total_worker_memory_limit_mb	8,9	RamResource	build		0
experimental_turbine_annotation_processing	8,9	Boolean	build	in=Java kept	false
experimental_ui_debug_all_events	8,9	Boolean	common		false
experimental_ui_max_stdouterr_bytes	8,9	MaxStdoutErrBytes	common		1048576
experimental_unsupported_and_brittle_include_scanning	8,9	Boolean	build	in=Cpp kept	false
experimental_use_cpp_compile_action_args_params_file	8,9	Boolean	build	in=Cpp kept	false
experimental_use_dex_splitter_for_incremental_dexing	8,9	Boolean	build	in=Android kept	true
experimental_use_event_based_build_completion_status	8,9	Boolean	common	analysis	true
experimental_use_hermetic_linux_sandbox	8,9	Boolean	build		false
experimental_use_llvm_covmap	8,9	Boolean	build	in=Cpp kept	false
experimental_use_new_worker_pool	8	Boolean	build		true
experimental_use_new_worker_pool	9	Boolean	build	noop	true
experimental_use_platforms_in_output_dir_legacy_heuristic	8,9	Boolean	build,mod,query	in=Core kept	true
experimental_use_rtxt_from_merged_resources	8,9	Boolean	build	in=Android kept	false
experimental_use_scheduling_middlemen	8	Boolean	build	noop	false
experimental_use_semaphore_for_jobs	8	Boolean	build		true
experimental_use_semaphore_for_jobs	9	Boolean	build	noop	true
experimental_use_validation_aspect	8,9	Boolean	build		false
experimental_use_windows_sandbox	8,9	TriState	build	negatable	false
experimental_windows_sandbox_path	8,9	String	build		BazelSandbox.exe
experimental_windows_watchfs	8,9	Boolean	common		false
experimental_worker_allowlist	8,9	CommaSeparatedOptionSet	build		null
experimental_worker_as_resource	8,9	Boolean	build	noop	true
experimental_worker_cancellation	8,9	Boolean	build		false
experimental_worker_for_repo_fetching	8		common	values=OFF,PLATFORM,VIRTUAL,AUTO	auto
experimental_worker_memory_limit_mb	8,9	RamResource	build		0
experimental_worker_metrics_poll_interval	8,9	Duration	build		5s
experimental_worker_multiplex_sandboxing	8,9	Boolean	build		false
experimental_worker_sandbox_hardening	8,9	Boolean	build		false
experimental_worker_sandbox_inmemory_tracking	8,9	String	build	repeated	null
experimental_worker_strict_flagfiles	8,9	Boolean	build		false
experimental_worker_use_cgroups_on_linux	8,9	Boolean	build		false
experimental_working_set	8	CommaSeparatedOptionList	build		
experimental_workspace_rules_log_file	8,9	PathFragment	common		null
experimental_writable_outputs	8,9	Boolean	build,mod,query	in=Core kept	false
explain	8,9	PathFragment	build		null
explicit_java_test_deps	8,9	Boolean	build	in=Java	false
expunge	8,9	Boolean	clean		false
expunge_async	8,9	Void	clean		--expunge --async
extension_filter	8,9	CommaSeparatedExtensionArgList	mod		null
extension_info	8,9	ExtensionShow	mod	values=HIDDEN,USAGES,REPOS,ALL	hidden
extension_usages	8,9	CommaSeparatedModuleArgList	mod		
extra_classpath	9	String	startup		
extra_execution_platforms	8,9	CommaSeparatedOptionList	build	in=Platform kept	
extra_toolchains	8,9	CommaSeparatedOptionList	build	repeated in=Platform kept	null
extract_data_time	8,9	Long	common		0
failure_detail_out	8,9	PathFragment	startup		null
fat_apk_cpu	8,9	CommaSeparatedOptionSet	build	noop	armeabi-v7a
fat_apk_hwasan	8,9	Boolean	build	noop in=Android	false
fatal_event_bus_exceptions	8,9	Boolean	startup		false
fdo_instrument	8,9	String	build	in=Cpp	null
fdo_optimize	8,9	String	build	in=Cpp	null
fdo_prefetch_hints	8,9	Label	build	in=Cpp	null
fdo_profile	8	Label	build	in=Cpp	null
fdo_profile	9	EmptyToNullLabel	build	in=Cpp	null
features	8,9	String	build,mod,query	repeated in=Core	null
fetch	8,9	Boolean	build,mod,query		true
fission	8,9	FissionOption	build	in=Cpp	no
flag_alias	8	FlagAlias	build,mod,query	repeated in=Core	null
flag_alias	9	FlagAlias	build,mod,query	repeated fixed in=Core	null
flaky_test_attempts	8,9	TestAttempts	build	repeated	default
for_command	8,9	String	canonicalize-flags		build
force	8,9	Boolean	fetch	analysis	false
force_ignore_dash_static	8,9	Boolean	build	noop	false
force_pic	8,9	Boolean	build	in=Cpp	false
force_python	8	TargetPythonVersion	build	in=Python	null
force_python	9	String	common	noop	null
from	8,9	CommaSeparatedModuleArgList	mod		<root>
gc_churning_threshold	9	Percentage	common		100
gc_churning_threshold_if_multiple_top_level_targets	9	OptionalPercentage	common		-1
gc_thrashing_limits	8,9	GcThrashingLimits	common		1s:2,20s:3,1m:5
gc_thrashing_threshold	8,9	Percentage	common	old=experimental_oom_more_eagerly_threshold	100
generate_json_trace_profile	8,9	TriState	common	negatable old=experimental_generate_json_trace_profile	auto
genrule_strategy	8,9	CommaSeparatedNonEmptyOptionList	build		
gnu_format	8,9	Boolean	common		false
google_auth_scopes	8,9	CommaSeparatedOptionList	common	old=auth_scope	https://www.googleapis.com/auth/cloud-platform
google_credentials	8,9	String	common	old=auth_credentials	null
google_default_credentials	8,9	Boolean	common	old=auth_enabled	false
graph:conditional_edges_limit	8,9	Integer	query		4
graph:factored	8,9	Boolean	aquery,cquery,query		true
graph:node_limit	8,9	Integer	aquery,cquery,query		512
grpc_keepalive_time	8	Duration	common		null
grpc_keepalive_time	9	Duration	common		60s
grpc_keepalive_timeout	8,9	Duration	common		20s
grte_top	8,9	LibcTopLabel	build	in=Cpp	null
guard_against_concurrent_changes	8,9		common	negatable old=experimental_guard_against_concurrent_changes values=OFF,LITE,FULL	lite
heap_dump_on_oom	8,9	Boolean	common		false
help_verbosity	8,9	HelpVerbosity	help	values=LONG,MEDIUM,SHORT	medium
heuristically_drop_nodes	8,9	Boolean	common	old=experimental_heuristically_drop_nodes	false
hide_aspect_results	8,9	CommaSeparatedOptionList	build		
high_priority_workers	8,9	String	build	repeated noop	null
home_rc	8,9	Boolean	startup	analysis	true
host_action_env	8	OptionalAssignment	build,mod,query	repeated in=Core kept	null
host_action_env	9	EnvVars	build,mod,query	repeated in=Core kept	null
host_compilation_mode	8,9		build,mod,query	values=fastbuild,dbg,opt in=Core kept	opt
host_compiler	8,9	String	build	in=Cpp kept	null
host_conlyopt	8,9	String	build	repeated in=Cpp kept	null
host_copt	8,9	String	build	repeated in=Cpp kept	null
host_cpu	8,9	AutoCpu	build,mod,query	in=Core kept	
host_crosstool_top	8	Label	build	noop in=Cpp kept	null
host_crosstool_top	9	String	build	noop	null
host_cxxopt	8,9	String	build	repeated in=Cpp kept	null
host_features	8,9	String	build,mod,query	repeated in=Core kept	null
host_force_python	8	TargetPythonVersion	build	in=Python kept	null
host_force_python	9	String	common	noop	null
host_grte_top	8,9	LibcTopLabel	build	in=Cpp kept	null
host_java_launcher	8,9	EmptyToNullLabel	build	in=Java kept	null
host_java_toolchain	8	Label	build	in=Java	null
host_java_toolchain	9	String	common	noop	null
host_javabase	8	Label	build	in=Java	null
host_javabase	9	String	common	noop	null
host_javacopt	8,9	String	build	repeated in=Java kept	null
host_jvm_args	8,9	String	startup	repeated	null
host_jvm_debug	8	Void	startup		--host_jvm_args=-Xdebug --host_jvm_args=-Xrunjdwp:transport=dt_socket,server=y,address=5005
host_jvm_debug	9	Void	startup		--host_jvm_args=-agentlib:jdwp=transport=dt_socket,server=y,address=5005
host_jvmopt	8,9	String	build	repeated in=Java kept	null
host_linkopt	8,9	String	build	repeated in=Cpp kept	null
host_macos_minimum_os	8,9	DottedVersion	build	in=Apple kept	null
host_per_file_copt	8,9	PerLabelOptions	build	repeated in=Cpp kept	null
host_platform	8	EmptyToNullLabel	build	old=experimental_host_platform in=Platform kept	@bazel_tools//tools:host_platform
host_platform	9	HostPlatform	build	old=experimental_host_platform in=Platform kept	@bazel_tools//tools:host_platform
http_connector_attempts	8,9	Integer	common		8
http_connector_retry_max_timeout	8,9	Duration	common		0s
http_max_parallel_downloads	8,9	Integer	common		8
http_timeout_scaling	8,9	Double	common		1.0
idle_server_tasks	8,9	Boolean	startup		true
iff_heap_size_greater_than	8,9	Integer	shutdown		0
ignore_all_rc_files	8,9	Boolean	startup	analysis	false
ignore_dev_dependency	8,9	Boolean	common	analysis	false
ignore_unsupported_sandboxing	8	Boolean	build		false
implicit_deps	8,9	Boolean	aquery,cquery,query	analysis	true
include_artifacts	8,9	Boolean	aquery		true
include_aspects	8,9	Boolean	aquery,cquery,query		true
include_builtin	8,9	Boolean	mod		false
include_commandline	8,9	Boolean	aquery		true
include_config_fragments_provider	8,9	IncludeConfigFragmentsEnum	build,mod,query	values=OFF,DIRECT,TRANSITIVE in=Core kept class=com.google.devtools.build.lib.analysis.config.CoreOptions$IncludeConfigFragmentsEnum	off
include_file_write_contents	8,9	Boolean	aquery		false
include_param_files	8,9	Boolean	aquery		false
include_pruned_inputs	8,9	Boolean	aquery		true
include_unused	8,9	Boolean	mod		false
incompatible_allow_python_version_transitions	8	Boolean	build	in=Python kept	true
incompatible_allow_python_version_transitions	9	Boolean	common	noop	true
incompatible_allow_tags_propagation	8,9	Boolean	common	analysis old=experimental_allow_tags_propagation	true
incompatible_always_check_depset_elements	8,9	Boolean	common	analysis	true
incompatible_always_include_files_in_data	8,9	Boolean	build,mod,query	in=Core kept	true
incompatible_auto_configure_host_platform	8,9	Boolean	build	noop	true
incompatible_auto_exec_groups	8,9	Boolean	build,mod,query	in=Core kept	false
incompatible_autoload_externally	8	CommaSeparatedOptionSet	common	analysis	+@rules_python,+java_common,+JavaInfo,+JavaPluginInfo,ProguardSpecProvider,java_binary,java_import,java_library,java_plugin,java_test,java_runtime,java_toolchain,java_package_configuration,@com_google_protobuf,@rules_shell,+@rules_android
incompatible_autoload_externally	9	CommaSeparatedOptionSet	common	analysis	
incompatible_avoid_hardcoded_objc_compilation_flags	8	Boolean	build	in=Objc kept	false
incompatible_avoid_hardcoded_objc_compilation_flags	9	Boolean	build	in=Objc kept	true
incompatible_bazel_test_exec_run_under	8	Boolean	build,mod,query	in=Core kept	false
incompatible_bazel_test_exec_run_under	9	Boolean	build,mod,query	in=Core kept	true
incompatible_bep_cpu_from_platform	9	Boolean	build,mod,query	in=Core kept	false
incompatible_builtin_objc_strip_action	9	Boolean	build	in=Objc kept	true
incompatible_check_sharding_support	8,9	Boolean	build	in=Test	true
incompatible_check_testonly_for_output_files	8,9	Boolean	build,mod,query	in=Core kept	false
incompatible_check_visibility_for_toolchains	8	Boolean	build	in=Bazel kept	false
incompatible_compact_repo_mapping_manifest	8	Boolean	build,mod,query	in=Core kept	false
incompatible_compact_repo_mapping_manifest	9	Boolean	build,mod,query	in=Core kept	true
incompatible_config_setting_private_default_visibility	8,9	Boolean	build,mod,query	analysis	false
incompatible_default_to_explicit_init_py	8,9	Boolean	build	in=Python kept	false
incompatible_depset_for_java_output_source_jars	8,9	Boolean	common	noop	true
incompatible_depset_for_libraries_to_link_getter	8	Boolean	common	analysis	true
incompatible_depset_for_libraries_to_link_getter	9	Boolean	common	noop	true
incompatible_disable_autoloads_in_main_repo	8	Boolean	common	analysis	false
incompatible_disable_autoloads_in_main_repo	9	Boolean	common	analysis	true
incompatible_disable_legacy_cc_provider	8,9	Boolean	build	in=Cpp kept	true
incompatible_disable_legacy_flags_cc_toolchain_api	8,9	Boolean	build	noop	true
incompatible_disable_native_android_rules	8,9	Boolean	build	in=Android kept	false
incompatible_disable_native_apple_binary_rule	8,9	Boolean	build	in=Objc	false
incompatible_disable_native_repo_rules	8	Boolean	common		false
incompatible_disable_native_repo_rules	9	Boolean	common	noop	true
incompatible_disable_nocopts	8,9	Boolean	build	in=Cpp kept	true
incompatible_disable_non_executable_java_binary	8,9	Boolean	common	analysis	false
incompatible_disable_objc_library_transition	8,9	Boolean	common	analysis	true
incompatible_disable_select_on	9	CommaSeparatedOptionSet	build,mod,query	fixed in=Core	
incompatible_disable_starlark_host_transitions	8,9	Boolean	common	analysis	false
incompatible_disable_target_default_provider_fields	8,9	Boolean	common	analysis	false
incompatible_disable_target_provider_fields	8	Boolean	common	analysis	false
incompatible_disable_target_provider_fields	9	Boolean	common	noop	false
incompatible_disable_transitions_on	9	CommaSeparatedOptionSet	common	analysis fixed	
incompatible_disallow_ctx_resolve_tools	8,9	Boolean	common	analysis	true
incompatible_disallow_empty_glob	8,9	Boolean	common	analysis	true
incompatible_disallow_java_import_empty_jars	8	Boolean	build	in=Java kept	true
incompatible_disallow_java_import_exports	8,9	Boolean	build	in=Java kept	false
incompatible_disallow_legacy_py_provider	8	Boolean	build	in=Python kept	true
incompatible_disallow_legacy_py_provider	9	Boolean	common	noop	true
incompatible_disallow_resource_jars	8	Boolean	build	in=Java kept	true
incompatible_disallow_sdk_frameworks_attributes	8,9	Boolean	build	in=Objc kept	false
incompatible_disallow_struct_provider_syntax	8	Boolean	common	analysis	true
incompatible_disallow_struct_provider_syntax	9	Boolean	common	noop	true
incompatible_do_not_split_linking_cmdline	8,9	Boolean	common	analysis	true
incompatible_dont_collect_native_libraries_in_data	8	Boolean	build	in=Java	false
incompatible_dont_collect_native_libraries_in_data	9	Boolean	common	noop	false
incompatible_dont_enable_host_nonhost_crosstool_features	8,9	Boolean	build	in=Cpp kept	true
incompatible_dont_use_javasourceinfoprovider	8,9	Boolean	build	noop	false
incompatible_enable_android_toolchain_resolution	8,9	Boolean	build	noop	true
incompatible_enable_apple_toolchain_resolution	8,9	Boolean	build	in=Apple kept	false
incompatible_enable_cc_test_feature	8	Boolean	build	in=Cpp kept	false
incompatible_enable_cc_toolchain_resolution	8,9	Boolean	build	in=Cpp kept	true
incompatible_enable_cgo_toolchain_resolution	9	Boolean	build	noop	false
incompatible_enable_deprecated_label_apis	8,9	Boolean	common	analysis	true
incompatible_enable_profile_by_default	8,9	Boolean	build	noop	true
incompatible_enable_proto_toolchain_resolution	8	Boolean	common	analysis	false
incompatible_enable_proto_toolchain_resolution	9	Boolean	common	analysis	true
incompatible_enforce_config_setting_visibility	8,9	Boolean	build,mod,query	analysis	true
incompatible_enforce_starlark_utf8	8,9		common	negatable analysis values=OFF,WARNING,ERROR	warning
incompatible_exclude_starlark_flags_from_exec_config	9	Boolean	build,mod,query	old=experimental_exclude_starlark_flags_from_exec_config in=Core kept	false
incompatible_exclusive_test_sandboxed	8,9	Boolean	build	in=Test	true
incompatible_existing_rules_immutable_view	8,9	Boolean	common	noop	true
incompatible_fail_on_unknown_attributes	8,9	Boolean	common	analysis	true
incompatible_filegroup_runfiles_for_data	8	Boolean	build,mod,query	in=Core kept	false
incompatible_filegroup_runfiles_for_data	9	Boolean	build,mod,query	in=Core kept	true
incompatible_fix_package_group_reporoot_syntax	8,9	Boolean	common	analysis	true
incompatible_j2objc_library_migration	8	Boolean	build	in=J2Objc kept	false
incompatible_java_common_parameters	8	Boolean	common	analysis	true
incompatible_java_info_merge_runtime_module_flags	8,9	Boolean	common		false
incompatible_legacy_local_fallback	8	Boolean	build		false
incompatible_legacy_local_fallback	9	Boolean	common	noop	false
incompatible_lexicographical_output	8,9	Boolean	query		true
incompatible_limit_platforms_in_output_dir_to	9	LabelList	build,mod,query	in=Core kept	
incompatible_load_java_rules_from_bzl	8,9	Boolean	build	noop	false
incompatible_load_proto_rules_from_bzl	8,9	Boolean	build	noop	false
incompatible_load_python_rules_from_bzl	8,9	Boolean	build	noop	false
incompatible_locations_prefers_executable	8,9	Boolean	common	analysis	true
incompatible_macos_set_install_name	8	Boolean	build	in=Cpp kept	true
incompatible_macos_set_install_name	9	Boolean	common	analysis	true
incompatible_make_thinlto_command_lines_standalone	8,9	Boolean	build	noop in=Cpp kept	true
incompatible_merge_fixed_and_default_shell_env	8	Boolean	common	analysis	true
incompatible_merge_genfiles_directory	8,9	Boolean	build,mod,query	in=Core kept	true
incompatible_modify_execution_info_additive	8	Boolean	build,mod,query	in=Core kept	false
incompatible_modify_execution_info_additive	9	Boolean	build,mod,query	in=Core kept	true
incompatible_multi_release_deploy_jars	8,9	Boolean	build	in=Java kept	true
incompatible_new_actions_api	8,9	Boolean	common	noop	true
incompatible_no_attr_license	8,9	Boolean	common	analysis	true
incompatible_no_implicit_file_export	8,9	Boolean	common	analysis	false
incompatible_no_implicit_watch_label	8,9	Boolean	common	analysis	true
incompatible_no_package_distribs	8	Boolean	common	analysis	false
incompatible_no_package_distribs	9	Boolean	common	noop	false
incompatible_no_rule_outputs_param	8,9	Boolean	common	analysis	false
incompatible_objc_alwayslink_by_default	8,9	Boolean	build	in=Objc kept	false
incompatible_override_toolchain_transition	8,9	Boolean	build	noop	true
incompatible_package_group_has_public_syntax	8,9	Boolean	common	analysis	true
incompatible_package_group_includes_double_slash	8,9	Boolean	aquery,cquery,query		true
incompatible_py2_outputs_are_suffixed	8	Boolean	build	in=Python kept	true
incompatible_py2_outputs_are_suffixed	9	Boolean	common	noop	true
incompatible_py3_is_default	8	Boolean	build	in=Python kept	true
incompatible_py3_is_default	9	Boolean	common	noop	true
incompatible_python_disable_py2	8	Boolean	build	in=Python kept	true
incompatible_python_disable_py2	9	Boolean	common	noop	true
incompatible_python_disallow_native_rules	8,9	Boolean	build	in=Python kept	false
incompatible_remote_local_fallback_for_remote_cache	8,9	Boolean	common		false
incompatible_remote_use_new_exit_code_for_lost_inputs	8	Boolean	build		true
incompatible_remove_binary_profile	8,9	Boolean	build	noop	true
incompatible_remove_ctx_bazel_py_fragment	9	Boolean	build	in=BazelPython kept	true
incompatible_remove_ctx_py_fragment	9	Boolean	build	in=Python kept	true
incompatible_remove_legacy_whole_archive	8,9	Boolean	build	in=Cpp kept	true
incompatible_remove_old_python_version_api	8	Boolean	build	in=Python kept	true
incompatible_remove_old_python_version_api	9	Boolean	common	noop	true
incompatible_repo_env_ignores_action_env	8	Boolean	common	analysis	false
incompatible_repo_env_ignores_action_env	9	Boolean	common	analysis	true
incompatible_require_ctx_in_configure_features	8,9	Boolean	build	noop in=Cpp kept	true
incompatible_require_javaplugininfo_in_javacommon	8,9	Boolean	build	noop	true
incompatible_require_linker_input_cc_api	8	Boolean	common	analysis	true
incompatible_require_linker_input_cc_api	9	Boolean	common	noop	true
incompatible_resolve_select_keys_eagerly	8,9	Boolean	common	analysis	false
incompatible_run_shell_command_string	8,9	Boolean	common	analysis	true
incompatible_sandbox_hermetic_tmp	8	Boolean	build		true
incompatible_simplify_unconditional_selects_in_rule_attrs	8,9	Boolean	common	analysis	true
incompatible_skip_genfiles_symlink	8,9	Boolean	build		true
incompatible_stop_exporting_build_file_path	8,9	Boolean	common	analysis	false
incompatible_stop_exporting_language_modules	8,9	Boolean	common	analysis	false
incompatible_strict_action_env	8	Boolean	build	old=experimental_strict_action_env in=BazelRuleClassProvider$StrictActionEnv kept	false
incompatible_strict_action_env	9	Boolean	build	old=experimental_strict_action_env in=BazelRuleClassProvider$StrictActionEnv kept	true
incompatible_strip_executable_safely	8,9	Boolean	build	in=Objc kept	false
incompatible_target_cpu_from_platform	9	Boolean	build,mod,query	in=Core	true
incompatible_top_level_aspects_require_providers	8	Boolean	common	analysis	true
incompatible_top_level_aspects_require_providers	9	Boolean	common	noop	true
incompatible_unambiguous_label_stringification	8,9	Boolean	common	analysis	true
incompatible_use_cc_configure_from_rules_cc	8,9	Boolean	common	analysis	false
incompatible_use_cpp_compile_header_mnemonic	8,9	Boolean	build	in=Cpp kept	false
incompatible_use_new_cgroup_implementation	8	Boolean	build		false
incompatible_use_new_cgroup_implementation	9	Boolean	build		true
incompatible_use_plus_in_repo_names	8,9	Boolean	common	analysis	true
incompatible_use_python_toolchains	8	Boolean	build	in=Python kept	true
incompatible_use_python_toolchains	9	Boolean	build	noop	true
incompatible_use_specific_tool_files	8,9	Boolean	build	in=Cpp kept	true
incompatible_use_toolchain_resolution_for_java_rules	8,9	Boolean	build	in=Platform kept	true
incompatible_validate_top_level_header_inclusions	8,9	Boolean	build	noop in=Cpp kept	true
incompatible_visibility_private_attributes_at_definition	8,9	Boolean	common	noop	true
incremental	8,9	Boolean	mobile-install	analysis	false
incremental_dexing	8,9	Boolean	build	in=Android kept	true
incremental_install_verbosity	8,9	String	mobile-install		
infer_universe_scope	8,9	Boolean	aquery,cquery,query	analysis	false
info_output_type	9	InfoItemOutputType	info	values=STDOUT,RESPONSE_PROTO	stdout
inject_repository	8,9	RepositoryInjection	common	repeated	null
install_base	8,9	PathFragment	startup	analysis	
install_md5	8,9	String	startup		
instrument_test_targets	8,9	Boolean	build,mod,query	in=Core	false
instrumentation_filter	8,9	RegexFilter	build,mod,query	in=Core	-/javatests[/:],-/test/java[/:]
interface_shared_objects	8,9	Boolean	build	in=Cpp	true
internal_persistent_android_dex_desugar	8,9	Boolean	build	in=Android	false
internal_persistent_busybox_tools	8,9	Boolean	build	in=Android kept	false
internal_persistent_multiplex_android_dex_desugar	8,9	Boolean	build	in=Android	false
internal_persistent_multiplex_busybox_tools	8,9	Boolean	build	in=Android kept	false
internal_spawn_scheduler	8,9	Boolean	build		true
internal_starlark_flag_test_canary	8,9	Boolean	common		false
internal_starlark_utf_8_byte_strings	8,9	Boolean	common	analysis	true
invocation_id	8,9	UUID	common		
invocation_policy	8,9	String	startup	analysis	
io_nice_level	8,9	Integer	startup		-1
ios_memleaks	8,9	Boolean	build	in=Objc	false
ios_minimum_os	8,9	DottedVersion	build	in=Apple	null
ios_multi_cpus	8,9	CommaSeparatedOptionList	build	repeated in=Apple	null
ios_sdk_version	8,9	DottedVersion	build	in=Apple kept	null
ios_signing_cert_name	8,9	String	build	in=Objc	null
ios_simulator_device	8,9	String	build	in=Objc	null
ios_simulator_version	8,9	DottedVersion	build	in=Objc	null
is exec configuration	8,9	Boolean	internal	in=Core	false
isatty	8,9	Boolean	common		false
j2objc_dead_code_removal	8	Boolean	build	in=J2Objc	false
j2objc_dead_code_removal	9	Boolean	build	noop	false
j2objc_dead_code_report	8,9	Label	build	in=J2Objc	null
j2objc_translation_flags	8	CommaSeparatedOptionList	build	repeated in=J2Objc kept	null
j2objc_translation_flags	9	CommaSeparatedOptionList	build	repeated in=J2Objc	null
java_debug	8,9	Void	build	in=Java	--test_arg=--wrapper_script_flag=--debug --test_output=streamed --test_strategy=exclusive --test_timeout=9999 --nocache_test_results
java_deps	8,9	Boolean	build	in=Java kept	true
java_header_compilation	8,9	Boolean	build	old=experimental_java_header_compilation in=Java kept	true
java_language_version	8,9	String	build	in=Java kept	
java_launcher	8,9	EmptyToNullLabel	build	in=Java	null
java_optimization_mode	8,9	String	common	noop	
java_runtime_version	8,9	String	build	in=Java kept	local_jdk
java_toolchain	8	Label	build	in=Java	null
java_toolchain	9	String	common	noop	null
javabase	8	Label	build	in=Java	null
javabase	9	String	common	noop	null
javacopt	8,9	String	build	repeated in=Java	null
jobs	8,9	Jobs	build	short=j	auto
jplPropagateCcLinkParamsStore	8	Boolean	build	in=Java kept	false
jplPropagateCcLinkParamsStore	9	Boolean	common	noop	false
jvm_heap_histogram_internal_object_pattern	8,9	RegexPattern	common		jdk\\.internal\\.vm\\.Filler.+
jvmopt	8,9	String	build	repeated in=Java	null
keep_backend_build_event_connections_alive	8,9	Boolean	common		true
keep_going	8,9	Boolean	build,query	short=k	false
keep_state_after_build	8,9	Boolean	common		true
legacy_bazel_java_test	8	Boolean	build	in=Java	false
legacy_bazel_java_test	9	Boolean	common	noop	false
legacy_external_runfiles	8	Boolean	build,mod,query	in=Core kept	false
legacy_external_runfiles	9	Boolean	common	noop	false
legacy_globbing_threads	8,9	Parallelism	build,mod,query		100
legacy_important_outputs	8,9	Boolean	common		false
legacy_main_dex_list_generator	8,9	Label	build	in=Android	null
legacy_whole_archive	8,9	Boolean	build	in=Cpp	true
line_terminator_null	8,9	Boolean	aquery,cquery,query		false
linkopt	8,9	String	build	repeated in=Cpp	null
loading_phase_threads	8,9	LoadingPhaseThreadCount	build,mod,query		auto
local_cpu_resources	8	CpuResource	build		HOST_CPUS
local_extra_resources	8	StringToDoubleAssignment	build	repeated	null
local_ram_resources	8	RamResource	build		HOST_RAM*.67
local_resources	8,9	Assignment	build	repeated	null
local_startup_timeout_secs	8,9	Integer	startup		120
local_termination_grace_seconds	8,9	Integer	build	old=local_sigkill_grace_seconds	15
local_test_jobs	8,9	LocalTestJobs	build		auto
lock_install_base	8,9	Boolean	startup		false
lockfile_mode	8,9		common	analysis values=OFF,UPDATE,REFRESH,ERROR	update
log_top_n_packages	8,9	Integer	common		10
logging	8,9	LogLevel	common		3
long	8,9	Void	help	short=l	--help_verbosity=long
ltobackendopt	8,9	String	build	repeated in=Cpp	null
ltoindexopt	8,9	String	build	repeated in=Cpp	null
macos_cpus	8,9	CommaSeparatedOptionList	build	repeated in=Apple	null
macos_minimum_os	8,9	DottedVersion	build	in=Apple	null
macos_qos_class	8,9	String	startup		default
macos_sdk_version	8,9	DottedVersion	build	in=Apple kept	null
make_variables_source	8,9	String	build	noop	configuration
materialize_param_files	8,9	Boolean	build		false
max_computation_steps	8,9	Long	common	analysis	0
max_config_changes_to_show	8,9	Integer	build		3
max_idle_secs	8,9	Integer	startup		10800
max_test_output_bytes	8,9	Integer	build		-1
memory	8,9	MemoryMode	dump		null
memory_profile	8,9	PathFragment	common		null
memory_profile_stable_heap_parameters	8,9		common		1,0
memprof_profile	8,9	Label	build	in=Cpp	null
merge_android_manifest_permissions	8,9	Boolean	build	in=BazelAndroid	false
min_param_file_size	8,9	Integer	build,mod,query	in=Core	32768
minimum_os_version	8,9	String	build	in=Cpp	null
mobile_install_aspect	8,9	String	mobile-install	analysis	@rules_android//mobile_install:mi.bzl
mobile_install_run_deployer	8	Boolean	mobile-install	analysis	true
mobile_install_supported_rules	8,9	CommaSeparatedOptionList	mobile-install	analysis	android_binary
mode	8,9	Mode	mobile-install	analysis values=CLASSIC,CLASSIC_INTERNAL_TEST_DO_NOT_USE,SKYLARK	skylark
modify_execution_info	8,9		build,mod,query	repeated in=Core	null
module_mirrors	8,9	StringToStringList	common	repeated analysis	null
nested_set_depth_limit	8,9	Integer	common	analysis	3500
nodep_deps	8,9	Boolean	aquery,cquery,query	analysis	true
non_incremental_per_target_dexopts	8,9	CommaSeparatedOptionList	build	in=Android kept	--positions
noorder_results	8,9	Void	query		--order_output=no
null	8,9	Void	query		--line_terminator_null=true
objc_debug_with_GLIBCXX	8,9	Boolean	build	in=Objc	false
objc_enable_binary_stripping	8,9	Boolean	build	in=Cpp	false
objc_generate_linkmap	8,9	Boolean	build	in=Cpp	false
objc_use_dotd_pruning	8	Boolean	build	in=Cpp	true
objc_use_dotd_pruning	9	Boolean	build	in=Cpp kept	true
objccopt	8,9	String	build	repeated in=Cpp	null
omit_run_args	9	Boolean	run		true
one_version_enforcement_on_java_tests	8,9	Boolean	build	in=Java kept	true
only	8	String	sync	repeated analysis	null
oom_message	8,9	String	common		
optimizing_dexer	8,9	EmptyToNullLabel	build	in=Android	null
option_sources	8,9	OptionSources	startup		
order_output	8,9	OrderOutput	query	values=NO,DEPS,AUTO,FULL	auto
order_results	8,9	Void	query		--order_output=auto
output	8,9	String	aquery,cquery,mod,query		text
output_base	8,9	PathFragment	startup		null
output_file	8,9	String	aquery,cquery,query		
output_filter	8,9	RegexPattern	build		null
output_groups	8,9	CommaSeparatedOptionList	build	repeated	null
output_library_merged_assets	8,9	Boolean	build	in=Android	true
output_tree_tracking	8,9	Boolean	build	old=experimental_output_tree_tracking	true
output_user_root	8,9	PathFragment	startup		null
override_module	8,9	ModuleOverride	common	repeated	null
override_repository	8,9	RepositoryOverride	common	repeated	null
package_path	8,9	ColonSeparatedOptionList	build,mod,query		%workspace%
packages	8,9	Boolean	dump		false
per_file_copt	8,9	PerLabelOptions	build	repeated in=Cpp	null
per_file_ltobackendopt	8,9	PerLabelOptions	build	repeated in=Cpp	null
persistent_android_dex_desugar	8,9	Void	build	in=Android	--internal_persistent_android_dex_desugar --strategy=Desugar=worker --strategy=DexBuilder=worker
persistent_android_resource_processor	8,9	Void	build	in=Android	--internal_persistent_busybox_tools --strategy=AaptPackage=worker --strategy=AndroidResourceParser=worker --strategy=AndroidResourceValidator=worker --strategy=AndroidResourceCompiler=worker --strategy=RClassGenerator=worker --strategy=AndroidResourceLink=worker --strategy=AndroidAapt2=worker --strategy=AndroidAssetMerger=worker --strategy=AndroidResourceMerger=worker --strategy=AndroidCompiledResourceMerger=worker --strategy=ManifestMerger=worker --strategy=AndroidManifestMerger=worker --strategy=Aapt2Optimize=worker --strategy=AARGenerator=worker --strategy=ProcessDatabinding=worker --strategy=GenerateDataBindingBaseClasses=worker
persistent_multiplex_android_dex_desugar	8,9	Void	build	in=Android	--persistent_android_dex_desugar --internal_persistent_multiplex_android_dex_desugar
persistent_multiplex_android_resource_processor	8,9	Void	build	in=Android	--persistent_android_resource_processor --modify_execution_info=AaptPackage=+supports-multiplex-workers --modify_execution_info=AndroidResourceParser=+supports-multiplex-workers --modify_execution_info=AndroidResourceValidator=+supports-multiplex-workers --modify_execution_info=AndroidResourceCompiler=+supports-multiplex-workers --modify_execution_info=RClassGenerator=+supports-multiplex-workers --modify_execution_info=AndroidResourceLink=+supports-multiplex-workers --modify_execution_info=AndroidAapt2=+supports-multiplex-workers --modify_execution_info=AndroidAssetMerger=+supports-multiplex-workers --modify_execution_info=AndroidResourceMerger=+supports-multiplex-workers --modify_execution_info=AndroidCompiledResourceMerger=+supports-multiplex-workers --modify_execution_info=ManifestMerger=+supports-multiplex-workers --modify_execution_info=AndroidManifestMerger=+supports-multiplex-workers --modify_execution_info=Aapt2Optimize=+supports-multiplex-workers --modify_execution_info=AARGenerator=+supports-multiplex-workers
persistent_multiplex_android_tools	8,9	Void	build	in=Android	--internal_persistent_multiplex_busybox_tools --persistent_multiplex_android_resource_processor --persistent_multiplex_android_dex_desugar
platform_mappings	8,9	PlatformMappingKey	build	fixed in=Platform kept	
platform_suffix	8,9	String	build,mod,query	in=Core	null
platforms	8,9	LabelList	build	old=experimental_platforms in=Platform	
plugin	8,9	LabelList	build	repeated in=Java	null
portable_paths	8,9	Boolean	run		false
preemptible	8,9	Boolean	startup		false
print_action_mnemonics	8,9	String	print_action	repeated	null
print_relative_test_log_paths	8,9	Boolean	test		false
process_headers_in_dependencies	8,9	Boolean	build	in=Cpp	false
product_name	8,9	String	startup		bazel
profile	8,9	PathFragment	common		null
profiles_to_retain	8,9	Integer	common		5
progress_in_terminal_title	8,9	Boolean	common		false
progress_report_interval	8,9	ProgressReportInterval	build		0
proguard_top	8,9	Label	build	in=Java kept	null
propeller_optimize	8,9	Label	build	in=Cpp	null
propeller_optimize_absolute_cc_profile	8,9	String	build	in=Cpp	null
propeller_optimize_absolute_ld_profile	8,9	String	build	in=Cpp	null
proto:default_values	8,9	Boolean	aquery,cquery,query		true
proto:definition_stack	8,9	Boolean	aquery,cquery,query		false
proto:flatten_selects	8,9	Boolean	aquery,cquery,query	analysis	true
proto:include_attribute_source_aspects	8,9	Boolean	aquery,cquery,query		false
proto:include_configurations	8,9	Boolean	cquery		true
proto:include_starlark_rule_env	9	Boolean	aquery,cquery,query		true
proto:include_synthetic_attribute_hash	8,9	Boolean	aquery,cquery,query		false
proto:instantiation_stack	8,9	Boolean	aquery,cquery,query		false
proto:locations	8,9	Boolean	aquery,cquery,query		true
proto:output_rule_attrs	8,9	CommaSeparatedOptionList	aquery,cquery,query		all
proto:rule_classes	8,9	Boolean	aquery,cquery,query		false
proto:rule_inputs_and_outputs	8,9	Boolean	aquery,cquery,query		true
proto_compiler	8,9	Label	build	in=Proto kept	@bazel_tools//tools/proto:protoc
proto_profile	8,9	Boolean	build	in=Cpp	true
proto_profile_path	8,9	Label	build	in=Cpp	null
proto_toolchain_for_cc	8,9	EmptyToNullLabel	build	in=Proto kept	@bazel_tools//tools/proto:cc_toolchain
proto_toolchain_for_j2objc	8,9	EmptyToNullLabel	build	in=Proto kept	@bazel_tools//tools/j2objc:j2objc_proto_toolchain
proto_toolchain_for_java	8,9	EmptyToNullLabel	build	in=Proto kept	@bazel_tools//tools/proto:java_toolchain
proto_toolchain_for_javalite	8,9	Label	build	in=Proto kept	@bazel_tools//tools/proto:javalite_toolchain
protocopt	8,9	String	build	repeated in=Proto kept	null
python_native_rules_allowlist	8,9	Label	build	in=Python kept	null
python_path	8,9	String	build	in=BazelPython kept	null
python_top	8	Label	build	in=BazelPython kept	null
python_top	9	String	build	noop	
python_version	8	TargetPythonVersion	build	in=Python class=com.google.devtools.build.lib.rules.python.PythonVersion	null
python_version	9	String	common	noop	null
query_file	8,9	String	aquery,cquery,query	analysis	
quiet	8,9	Boolean	startup		false
rc_source	8,9	String	common	repeated analysis	null
record_full_profiler_data	8,9	Boolean	common		false
record_metrics_for_all_packages	8,9	Boolean	common		false
redirect_local_instrumentation_output_writes	8,9	Boolean	common		false
registry	8,9	String	common	repeated analysis	null
relative_locations	8,9	Boolean	aquery,cquery,query		false
remote_accept_cached	8,9	Boolean	common		true
remote_analysis_json_log	9	String	build		null
remote_build_event_upload	8,9	RemoteBuildEventUploadMode	common	old=experimental_remote_build_event_upload values=ALL,MINIMAL	minimal
remote_bytestream_uri_prefix	8,9	String	common		null
remote_cache	8,9	String	common	old=remote_http_cache	null
remote_cache_async	8,9	Boolean	common	old=experimental_remote_cache_async	true
remote_cache_compression	8,9	Boolean	common	old=experimental_remote_cache_compression	false
remote_cache_header	8,9	Assignment	common	repeated	null
remote_default_exec_properties	8,9	Assignment	common	repeated	null
remote_default_platform_properties	8	String	common	old=host_platform_remote_properties_override	
remote_download_all	8,9	Void	common		--remote_download_outputs=all
remote_download_minimal	8,9	Void	common	old=experimental_remote_download_minimal	--remote_download_outputs=minimal
remote_download_outputs	8,9	RemoteOutputsStrategy	common	old=experimental_remote_download_outputs values=ALL,MINIMAL,TOPLEVEL	toplevel
remote_download_regex	8,9	RegexPattern	common	repeated old=experimental_remote_download_regex	null
remote_download_symlink_template	8,9	String	common		
remote_download_toplevel	8,9	Void	common	old=experimental_remote_download_toplevel	--remote_download_outputs=toplevel
remote_downloader_header	8,9	Assignment	common	repeated	null
remote_exec_header	8,9	Assignment	common	repeated	null
remote_execution_priority	8,9	Integer	common		0
remote_executor	8,9	String	common		null
remote_grpc_log	8	PathFragment	common	old=experimental_remote_grpc_log	null
remote_grpc_log	9	EmptyToNullPathFragment	common	old=experimental_remote_grpc_log	null
remote_header	8,9	Assignment	common	repeated	null
remote_instance_name	8,9	String	common		
remote_local_fallback	8,9	Boolean	common		false
remote_local_fallback_strategy	8,9	String	common		local
remote_max_concurrency_per_connection	8,9	Integer	common		100
remote_max_connections	8,9	Integer	common		100
remote_print_execution_messages	8,9		common	values=FAILURE,SUCCESS,ALL	failure
remote_proxy	8,9	String	common	old=remote_cache_proxy	null
remote_result_cache_priority	8,9	Integer	common		0
remote_retries	8,9	Integer	common	old=experimental_remote_retry_max_attempts	5
remote_retry_max_delay	8,9	RemoteDuration	common		5s
remote_timeout	8,9	RemoteDuration	common		60s
remote_upload_local_results	8,9	Boolean	common		true
remote_verify_downloads	8,9	Boolean	common		true
repo	8,9	String	fetch,vendor	repeated analysis	null
repo_contents_cache	8	PathFragment	common	old=repository_contents_cache	
repo_contents_cache	9	PathFragment	common	old=repository_contents_cache	null
repo_contents_cache_gc_idle_delay	8,9	Duration	common		5m
repo_contents_cache_gc_max_age	8,9	Duration	common		14d
repo_env	8	OptionalAssignment	common	repeated	null
repo_env	9	EnvVars	common	repeated	null
repositories_without_autoloads	8,9	CommaSeparatedOptionSet	common	analysis	
repository_cache	8,9	PathFragment	common	old=experimental_repository_cache	null
repository_disable_download	8,9	Boolean	common	old=experimental_repository_disable_download	false
restart_reason	8,9	String	common		no_restart
reuse_sandbox_directories	8,9	Boolean	build	old=experimental_reuse_sandbox_directories	true
rewind_lost_inputs	8,9	Boolean	build		false
rule_classes	8,9	Boolean	dump		false
rules	8,9	Boolean	dump		false
run	8,9	Boolean	run		true
run_env	8	OptionalAssignment	run	repeated	null
run_env	9	EnvVars	run	repeated	null
run_in_client	8,9	Boolean	mobile-install		false
run_in_cwd	8,9	Boolean	run		false
run_under	8,9	RunUnder	build,mod,query	in=Core	null
run_validations	8,9	Boolean	build	old=experimental_run_validations	true
runs_per_test	8,9	RunsPerTest	build	repeated in=Test	1
runs_per_test_detects_flakes	8,9	Boolean	build	in=Test	false
sandbox_add_mount_pair	8,9	MountPair	build	repeated	null
sandbox_base	8,9	String	build	old=experimental_sandbox_base	
sandbox_block_path	8,9	String	build	repeated	null
sandbox_debug	8,9	Boolean	build		false
sandbox_default_allow_network	8,9	Boolean	build	old=experimental_sandbox_default_allow_network	true
sandbox_enable_loopback_device	9	Boolean	build		true
sandbox_explicit_pseudoterminal	8,9	Boolean	build		false
sandbox_fake_hostname	8,9	Boolean	build		false
sandbox_fake_username	8,9	Boolean	build		false
sandbox_tmpfs_path	8,9	AbsolutePathFragment	build	repeated	null
sandbox_writable_path	8,9	String	build	repeated	null
save_temps	8,9	Boolean	build	in=Cpp	false
scl_config	8,9	String	build,mod,query	in=Core	null
script_path	8,9	PathFragment	run		null
separate_aspect_deps	8,9	Boolean	common	noop	true
serialized_frontier_profile	8,9	String	build		
server_javabase	8,9	String	startup		
server_jvm_out	8,9	PathFragment	startup		null
share_native_deps	8,9	Boolean	build	in=Cpp	true
shell_executable	8,9	PathFragment	build	in=Shell kept	null
short	8,9	Void	help		--help_verbosity=short
show_config_fragments	8,9	IncludeConfigFragmentsEnum	cquery	values=OFF,DIRECT,TRANSITIVE	off
show_loading_progress	8,9	Boolean	build,mod,query		true
show_make_env	8,9	Boolean	info		false
show_progress	8,9	Boolean	common		true
show_progress_rate_limit	8,9	Double	common		0.2
show_result	8,9	Integer	build		1
show_timestamps	8,9	Boolean	common		false
shutdown_on_low_sys_mem	8,9	Boolean	startup		false
skip_incompatible_explicit_targets	8,9	Boolean	build	analysis	false
skyframe	8	SkyframeDumpEnum	dump	values=OFF,SUMMARY,COUNT,VALUE,DEPS,RDEPS,FUNCTION_GRAPH,WORKING_SET,WORKING_SET_FRONTIER_DEPS	off
skyframe	9	SkyframeDumpEnum	dump	values=OFF,SUMMARY,COUNT,VALUE,DEPS,RDEPS,FUNCTION_GRAPH,ACTIVE_DIRECTORIES,ACTIVE_DIRECTORIES_FRONTIER_DEPS	off
skyframe_high_water_mark_full_gc_drops_per_invocation	8,9	NonNegativeInteger	common		10
skyframe_high_water_mark_minor_gc_drops_per_invocation	8,9	NonNegativeInteger	common		10
skyframe_high_water_mark_threshold	8,9	Integer	common		85
skyframe_state	8,9	Boolean	aquery		false
skykey_filter	8,9	RegexFilter	dump		.*
skylark_memory	8,9	String	dump		null
slim_profile	8,9	Boolean	common	old=experimental_slim_json_profile	true
spawn_strategy	8,9	CommaSeparatedNonEmptyOptionList	build		
split_apks	8,9	Boolean	mobile-install	analysis	false
split_bytecode_optimization_pass	8,9	Boolean	build	in=Java kept	false
stamp	8,9	Boolean	build,mod,query	in=Core	false
starlark:expr	8,9	String	cquery		
starlark:file	8,9	String	cquery		
starlark_cpu_profile	8,9	String	common		
start	8,9	StartType	mobile-install	values=NO,COLD,WARM,DEBUG	NO
start_app	8,9	Void	mobile-install		--start=COLD
start_end_lib	8,9	Boolean	build	in=Cpp kept	true
startup_time	8,9	Long	common		0
strategy	8,9	StringToStringList	build	repeated	null
strategy_regexp	8,9	RegexFilterAssignment	build	repeated	null
strict_deps_java_protos	8	Boolean	build	in=Java	false
strict_deps_java_protos	9	Boolean	common	noop	false
strict_filesets	8,9	Boolean	build,mod,query	in=Core kept	false
strict_proto_deps	8,9	StrictDeps	build	values=OFF,WARN,ERROR,STRICT,DEFAULT in=Proto kept class=com.google.devtools.build.lib.analysis.config.CoreOptionConverters$StrictDepsMode	error
strict_public_imports	8,9	StrictDeps	build	values=OFF,WARN,ERROR,STRICT,DEFAULT in=Proto kept class=com.google.devtools.build.lib.analysis.config.CoreOptionConverters$StrictDepsMode	off
strict_system_includes	8,9	Boolean	build	in=Cpp kept	false
strict_test_suite	8,9	Boolean	query	analysis	false
strip	8,9	StripMode	build	values=always,sometimes,never in=Cpp class=com.google.devtools.build.lib.rules.cpp.CppConfiguration$StripMode	sometimes
stripopt	8,9	String	build	repeated in=Cpp	null
subcommands	8,9	ShowSubcommands	build	negatable short=s values=TRUE,PRETTY_PRINT,FALSE	false
symlink_prefix	8,9	String	build		null
system_rc	8,9	Boolean	startup	analysis	true
target libcTop label	8	Label	internal	in=Cpp kept	null
target_environment	8,9	LabelList	build,mod,query	repeated in=Core	null
target_pattern_file	8,9	String	build	analysis	
target_platform_fallback	8,9	String	build	noop	
terminal_columns	8,9	Integer	common		80
test_arg	8,9	String	build	repeated in=Test	null
test_env	8	OptionalAssignment	build,mod,query	repeated in=Core	null
test_env	9	EnvVars	build	repeated in=Test	null
test_filter	8,9	String	build	in=Test	null
test_keep_going	8,9	Boolean	build		true
test_lang_filters	8,9	CommaSeparatedOptionList	build		
test_output	8,9		build	values=SUMMARY,ERRORS,ALL,STREAMED	summary
test_result_expiration	8,9	Integer	build	in=Test	-1
test_runner_fail_fast	8,9	Boolean	build	in=Test	false
test_sharding_strategy	8,9	ShardingStrategy	build	in=Test	explicit
test_size_filters	8,9	TestSizeFilter	build		
test_strategy	8,9	String	build		
test_summary	8		build	values=SHORT,SHORT_UNCACHED,TERSE,DETAILED,DETAILED_UNCACHED,NONE,TESTCASE	short
test_summary	9		build	values=SHORT,TERSE,DETAILED,NONE,TESTCASE	short
test_tag_filters	8,9	CommaSeparatedOptionList	build		
test_timeout	8,9	TestTimeout	build	in=Test	-1
test_timeout_filters	8,9	TestTimeoutFilter	build		
test_tmpdir	8,9	PathFragment	build		null
test_verbose_timeout_warnings	8,9	Boolean	test		false
tls_authority_override	8,9	String	common		null
tls_certificate	8,9	String	common		null
tls_client_certificate	8,9	String	common		null
tls_client_key	8,9	String	common		null
tool_deps	8,9	Boolean	aquery,cquery,query	analysis old=host_deps	true
tool_java_language_version	8,9	String	build	in=Java kept	
tool_java_runtime_version	8,9	String	build	in=Java kept	remotejdk_11
tool_tag	8,9	String	common		
toolchain_resolution_debug	8,9	RegexFilter	build	in=Platform kept	-.*
track_incremental_state	8,9	Boolean	common	old=keep_incrementality_data	true
transitions	8,9	Transitions	cquery	values=FULL,LITE,NONE	none
trim_test_configuration	8,9	Boolean	build	in=Test	true
tvos_cpus	8,9	CommaSeparatedOptionList	build	repeated in=Apple	null
tvos_minimum_os	8,9	DottedVersion	build	in=Apple	null
tvos_sdk_version	8,9	DottedVersion	build	in=Apple kept	null
ui_actions_shown	8,9	Integer	common	old=experimental_ui_actions_shown	8
ui_event_filters	8,9	EventFilters	common	repeated	null
unconditional_warning	8,9	String	common	repeated	null
universe_scope	8,9	CommaSeparatedOptionList	aquery,cquery,query	analysis	
unix_digest_hash_attribute_name	8,9	String	startup	analysis	
unlimit_coredumps	8,9	Boolean	startup		false
use_action_cache	8,9	Boolean	build		true
use_ijars	8,9	Boolean	build	in=Java kept	true
use_platforms_in_apple_crosstool_transition	9	Boolean	build	in=Apple kept	false
use_target_platform_for_tests	8	Boolean	build	in=Test	false
use_target_platform_for_tests	9	Boolean	build,mod,query	in=Core	false
use_top_level_targets_for_symlinks	8,9	Boolean	build	noop	true
vendor_dir	8,9	PathFragment	common	analysis	null
verbose	8,9	Boolean	mod		false
verbose_explanations	8	Boolean	build		false
verbose_explanations	9	Boolean	common		false
verbose_failures	8,9	Boolean	build		false
verbose_test_summary	8,9	Boolean	test		true
verbose_visibility_errors	9	Boolean	build,mod,query	fixed in=Core	false
version_window_for_dirty_node_gc	8,9	Long	build		0
visionos_cpus	8,9	CommaSeparatedOptionList	build	repeated in=Apple	null
watchfs	8,9	Boolean	common		false
watchos_cpus	8,9	CommaSeparatedOptionList	build	repeated in=Apple	null
watchos_minimum_os	8,9	DottedVersion	build	in=Apple	null
watchos_sdk_version	8,9	DottedVersion	build	in=Apple kept	null
windows_enable_symlinks	8,9	Boolean	startup		false
worker_extra_flag	8,9	Assignment	build	repeated	null
worker_max_instances	8,9	MultiResource	build	repeated	null
worker_max_multiplex_instances	8,9	MultiResource	build	repeated old=experimental_worker_max_multiplex_instances	null
worker_multiplex	8,9	Boolean	build	old=experimental_worker_multiplex	true
worker_quit_after_build	8,9	Boolean	build		false
worker_sandboxing	8,9	Boolean	build		false
worker_verbose	8,9	Boolean	build		false
workspace_directory	8,9	PathFragment	startup	analysis	
workspace_rc	8,9	Boolean	startup	analysis	true
workspace_status_command	8,9	PathFragment	build		
write_command_log	8	Boolean	startup		true
write_command_log	9	Boolean	common		true
xbinary_fdo	8,9	EmptyToNullLabel	build	in=Cpp	null
xcode_version	8,9	String	build	in=Apple kept	null
xcode_version_config	8,9	Label	build	in=Apple kept	@bazel_tools//tools/cpp:host_xcodes
xml:default_values	8,9	Boolean	query		false
xml:line_numbers	8,9	Boolean	query		true
zip_undeclared_test_outputs	8,9	Boolean	build	in=Test	false
`;
