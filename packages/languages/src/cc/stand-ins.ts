import { struct } from "@rulesim/model";
import { builtin, elements, getField, RulesimError, typeName, type Value } from "@rulesim/starlark";
import { languageProvider, providerKeys, sealedProvider } from "../support/stand-ins";
import { CC_INFO, emptyCcFunctions } from "./empty-cc";
import { refuse } from "./own-rules";

const FUNCTIONS =
  "action_is_enabled check_experimental_cc_shared_library compile create_cc_launcher_info create_compilation_context " +
  "create_compilation_outputs create_compile_action create_compile_variables create_debug_context " +
  "create_extra_link_time_library create_library_to_link create_link_variables create_linker_input " +
  "create_linking_context create_linking_context_from_compilation_outputs create_lto_backend_artifacts " +
  "create_lto_compilation_context create_module_map empty_variables get_environment_variables " +
  "get_execution_requirements get_memory_inefficient_command_line get_tool_for_action get_tool_requirement_for_action " +
  "implementation_deps_allowed_by_allowlist incompatible_disable_objc_library_transition is_enabled ld_tool_path " +
  "legacy_cc_flags_make_variable_do_not_use link merge_compilation_contexts merge_compilation_outputs " +
  "merge_debug_context merge_linking_contexts objcopy objcopy_tool_path register_linkstamp_compile_action";

const refused = (name: string) => [name, builtin(name, "*args, **kwargs", () => refuse(`cc_common.${name}`))];

const CONFIG_PARAMETERS =
  "*, ctx: ctx, features?: sequence, action_configs?: sequence, artifact_name_patterns?: sequence, " +
  "tool_paths?: sequence, make_variables?: sequence, cxx_builtin_include_directories?: sequence, " +
  "toolchain_identifier: string, compiler: string, host_system_name?: string|NoneType, " +
  "target_system_name?: string|NoneType, target_cpu?: string|NoneType, target_libc?: string|NoneType, " +
  "abi_version?: string|NoneType, abi_libc_version?: string|NoneType, builtin_sysroot?: string|NoneType, " +
  "cc_target_os?: string|NoneType";

/** The lists that follow `ctx` above, each with the `type_name` of its elements. */
const CONFIG_LISTS = [
  ["features", "feature"],
  ["action_configs", "action_config"],
  ["artifact_name_patterns", "artifact_name_pattern"],
  ["tool_paths", "tool_path"],
  ["make_variables", "make_variable"],
];

/** Only cc_toolchain reads the result, so it can stay sealed. */
function createToolchainConfig(_ctx: Value, ...lists: (Value | undefined)[]): Value {
  CONFIG_LISTS.forEach(([parameter, type], position) => {
    for (const item of elements(lists[position] ?? [])) {
      if (getField(item, "type_name") === type) continue;
      throw new RulesimError(
        `'${parameter}' parameter of cc_common.create_cc_toolchain_config_info() contains an element of type ` +
          `'${typeName(item)}' instead of what ${type}() returns`,
      );
    }
  });
  return sealedProvider("CcToolchainConfigInfo").instance();
}

function ccCommon(): Value {
  return struct({
    ...Object.fromEntries(FUNCTIONS.split(" ").map(refused)),
    ...emptyCcFunctions(),
    CcSharedLibraryHintInfo: languageProvider("CcSharedLibraryHintInfo"),
    CcToolchainInfo: languageProvider("CcToolchainInfo"),
    launcher_provider: languageProvider("CcLauncherInfo"),
    create_cc_toolchain_config_info: builtin(
      "create_cc_toolchain_config_info",
      CONFIG_PARAMETERS,
      createToolchainConfig,
    ),
    do_not_use_tools_cpp_compiler_present: null,
    is_cc_toolchain_resolution_enabled_do_not_use: builtin(
      "is_cc_toolchain_resolution_enabled_do_not_use",
      "*, ctx: ctx",
      () => true,
    ),
  });
}

/** The globals of a Bazel whose C++ rules are its own. They serve a file while it loads. */
export const CC_STAND_INS = {
  ...providerKeys("CcSharedLibraryHintInfo", "CcSharedLibraryInfo", "CcToolchainConfigInfo", "DebugPackageInfo"),
  CcInfo: () => CC_INFO,
  cc_common: ccCommon,
};
