import { builtin, type Value } from "@rulesim/starlark";
import { languageModule, languageProvider } from "./stand-ins";

const FUNCTIONS =
  "action_is_enabled add_go_exec_groups_to_binary_rules check_experimental_cc_shared_library compile configure_features " +
  "create_cc_toolchain_config_info create_compilation_context create_compilation_outputs create_compile_action " +
  "create_compile_variables create_debug_context create_extra_link_time_library create_library_to_link " +
  "create_link_variables create_linker_input create_linking_context create_linking_context_from_compilation_outputs " +
  "create_linkstamp create_lto_backend_artifacts create_lto_compilation_context create_module_map empty_variables " +
  "get_cc_native_library_info_provider get_environment_variables get_execution_requirements " +
  "get_memory_inefficient_command_line get_tool_for_action get_tool_requirement_for_action " +
  "implementation_deps_allowed_by_allowlist incompatible_disable_objc_library_transition is_enabled " +
  "legacy_cc_flags_make_variable_do_not_use link merge_cc_infos merge_compilation_contexts merge_compilation_outputs " +
  "merge_debug_context merge_linking_contexts register_linkstamp_compile_action validate_starlark_compile_api_call";

export function ccCommon(global: (name: string) => Value): Value {
  return languageModule("cc_common", FUNCTIONS, {
    CcSharedLibraryHintInfo: global("CcSharedLibraryHintInfo"),
    CcToolchainInfo: languageProvider("CcToolchainInfo"),
    launcher_provider: languageProvider("CcLauncherInfo"),
    do_not_use_tools_cpp_compiler_present: null,
    is_cc_toolchain_resolution_enabled_do_not_use: builtin(
      "is_cc_toolchain_resolution_enabled_do_not_use",
      "*, ctx: ctx",
      () => true,
    ),
  });
}
