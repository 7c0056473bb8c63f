import { BZL_SOURCES, constraint, filegroup, type Files, publicPackage, target, toolchainTypes } from "../build-text";
import { actionNamesFile } from "./cpp-action-names";
import { TOOLCHAIN_CONFIG_LIBRARY } from "./cpp-toolchain-config";
import { LOAD_UNSUPPORTED, unsupportedModule, unsupportedTools } from "./unsupported";

const TOOLCHAIN_UTILS = `${LOAD_UNSUPPORTED}

CPP_TOOLCHAIN_TYPE = "@bazel_tools//tools/cpp:toolchain_type"

def use_cpp_toolchain(mandatory = False):
    return [config_common.toolchain_type(CPP_TOOLCHAIN_TYPE, mandatory = mandatory)]

def find_cpp_toolchain(ctx, *, mandatory = True):
    if CPP_TOOLCHAIN_TYPE not in ctx.toolchains:
        fail("In order to use find_cpp_toolchain, you must include the '%s' in the toolchains argument to your rule." % CPP_TOOLCHAIN_TYPE)
    found = ctx.toolchains[CPP_TOOLCHAIN_TYPE]
    if found == None:
        unsupported("the C++ toolchain that Bazel detects")
    return found.cc if hasattr(found, "cc_provider_in_toolchain") and hasattr(found, "cc") else found
`;

const CONFIGURE_FUNCTIONS =
  "auto_configure_fail auto_configure_warning auto_configure_warning_maybe escape_string execute get_cpu_value " +
  "get_env_var get_starlark_list resolve_labels split_escaped which which_cmd write_builtin_include_directory_paths";

export function cppFiles(): Files {
  return {
    "tools/cpp/BUILD": publicPackage(
      toolchainTypes("toolchain_type", "cc_runtimes_toolchain_type", "test_runner_toolchain_type"),
      constraint("cc_compiler", ["clang", "clang-cl", "gcc", "mingw", "msvc", "msys"]),
      filegroup("empty"),
      filegroup("grep-includes", "grep-includes.sh"),
      filegroup("interface_library_builder", "build_interface_so"),
      filegroup("link_dynamic_library", "link_dynamic_library.sh"),
      target("label_flag", "link_extra_libs", { build_setting_default: ":empty_lib" }),
      unsupportedTools(
        "cc_flags compiler current_cc_toolchain empty_lib link_extra_lib malloc optional_current_cc_toolchain toolchain",
      ),
      BZL_SOURCES,
    ),
    "tools/cpp/toolchain_utils.bzl": TOOLCHAIN_UTILS,
    "tools/cpp/cc_toolchain_config_lib.bzl": TOOLCHAIN_CONFIG_LIBRARY,
    "tools/cpp/cc_configure.bzl": unsupportedModule("//tools/cpp:cc_configure.bzl", "cc_configure"),
    "tools/cpp/lib_cc_configure.bzl": unsupportedModule("//tools/cpp:lib_cc_configure.bzl", CONFIGURE_FUNCTIONS),
    "tools/cpp/runfiles/BUILD": publicPackage(unsupportedTools("runfiles")),
    "tools/build_defs/cc/BUILD": publicPackage(
      BZL_SOURCES,
      filegroup("action_names_test_files", "BUILD", "action_names.bzl"),
    ),
    "tools/build_defs/cc/action_names.bzl": actionNamesFile(),
    "tools/build_defs/cc/cc_import.bzl": "cc_import = native.cc_import\n",
  };
}
