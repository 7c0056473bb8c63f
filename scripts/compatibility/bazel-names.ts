// The names that Bazel 8 has, to which rulesim's own are compared. The lists are model-written.

const words = (text: string) => text.trim().split(/\s+/);

const SHARED_CONTEXT =
  "download download_and_extract execute extract file getenv os path read report_progress watch which";
const PACKAGE_FUNCTIONS = `existing_rule existing_rules exports_files glob module_name module_version package_group package_name
  package_relative_label repo_name repository_name subpackages`;

export const BAZEL_NAMES = {
  universe:
    words(`False None True abs all any bool dict dir enumerate fail float getattr hasattr hash int len list max min
    print range repr reversed set sorted str tuple type zip`),
  bzl: words(`Actions AnalysisFailureInfo AnalysisTestResultInfo AndroidIdeInfo CcInfo CcSharedLibraryHintInfo
    CcSharedLibraryInfo CcToolchainConfigInfo DebugPackageInfo DefaultInfo InstrumentedFilesInfo JavaInfo JavaPluginInfo Label
    OutputGroupInfo PackageSpecificationInfo ProguardSpecProvider ProtoInfo PyCcLinkParamsProvider PyInfo PyRuntimeInfo
    RunEnvironmentInfo analysis_test_transition android_common apple_common aspect attr cc_common config config_common
    configuration_field coverage_common depset exec_group exec_transition java_common json macro module_extension native
    platform_common proto proto_common_do_not_use provider py_internal repository_rule rule select struct subrule tag_class
    testing transition visibility`),
  build: words(`${PACKAGE_FUNCTIONS} depset environment_group json licenses package proto select`),
  native: words(
    `${PACKAGE_FUNCTIONS} bazel_version legacy_globals package register_execution_platforms register_toolchains`,
  ),
  rules: words(`aar_import action_listener alias android_binary android_library android_local_test android_sdk
    android_tools_defaults_jar available_xcodes cc_binary cc_import cc_libc_top_alias cc_library cc_proto_library
    cc_shared_library cc_static_library cc_test cc_toolchain cc_toolchain_alias cc_toolchain_suite config_feature_flag
    config_setting constraint_setting constraint_value environment extra_action fdo_prefetch_hints fdo_profile filegroup
    genquery genrule java_binary java_import java_library java_lite_proto_library java_package_configuration java_plugin
    java_plugins_flag_alias java_proto_library java_runtime java_test java_toolchain label_flag label_setting memprof_profile
    objc_import objc_library platform propeller_optimize proto_lang_toolchain proto_library py_binary py_library py_runtime
    py_test sh_binary sh_library sh_test starlark_doc_extract test_suite toolchain toolchain_type xcode_config
    xcode_config_alias xcode_version`),
  attr: words(`bool int int_list label label_keyed_string_dict label_list output output_list string string_dict
    string_keyed_label_dict string_list string_list_dict`),
  config: words("bool exec int none string string_list target"),
  config_common: words("FeatureFlagInfo config_feature_flag_transition toolchain_type"),
  coverage_common: words("instrumented_files_info"),
  platform_common: words("ConstraintSettingInfo ConstraintValueInfo PlatformInfo TemplateVariableInfo ToolchainInfo"),
  testing: words("ExecutionInfo TestEnvironment analysis_test"),
  json: words("decode encode encode_indent indent"),
  proto: words("encode_text"),
  ctx: words(`actions aspect_ids attr bin_dir build_file_path build_setting_value check_placeholders configuration
    coverage_instrumented created_actions disabled_features exec_groups executable expand_location expand_make_variables
    features file files fragments genfiles_dir info_file label outputs resolve_command resolve_tools rule runfiles split_attr
    super target_platform_has_constraint tokenize toolchains var version_file workspace_name`),
  "ctx.actions": words(`args declare_directory declare_file declare_shareable_artifact declare_symlink do_nothing
    expand_template run run_shell symlink template_dict write`),
  "ctx.configuration": words(`bin_dir coverage_enabled default_shell_env genfiles_dir has_separate_genfiles_directory
    host_path_separator is_sibling_repository_layout is_tool_configuration runfiles_enabled stamp_binaries test_env`),
  "ctx.rule": words("attr exec_groups executable file files kind toolchains"),
  Args: words("add add_all add_joined set_param_file_format use_param_file"),
  Action: words("args argv content env inputs mnemonic outputs substitutions"),
  File: words(
    "basename dirname extension is_directory is_source is_symlink owner path root short_path tree_relative_path",
  ),
  Label: words("name package relative repo_name same_package_label workspace_name workspace_root"),
  runfiles: words("empty_filenames files merge merge_all root_symlinks symlinks"),
  repository_ctx: words(`${SHARED_CONTEXT} attr delete name original_name patch rename repo_metadata symlink template
    watch_tree workspace_root`),
  module_ctx: words(
    `${SHARED_CONTEXT} extension_metadata is_dev_dependency modules root_module_has_non_dev_dependency`,
  ),
};

export type Topic = keyof typeof BAZEL_NAMES;
