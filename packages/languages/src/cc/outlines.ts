import { type AttributeNames, only, PROGRAM, SOURCES, TEST } from "../support/outline";
import { HOST_TOOLCHAINS } from "./empty-cc";

const CC: AttributeNames = {
  label_list: "additional_linker_inputs module_interfaces",
  label: "win_def_file",
  string_list: "copts conlyopts cxxopts defines local_defines includes linkopts",
};
const CC_PROGRAM: AttributeNames = {
  label_list: "dynamic_deps reexport_deps",
  label: "malloc link_extra_lib",
  bool: "linkshared",
};
const CC_OUTPUTS = ["%{name}.stripped", "%{name}.dwp"];

export const CC_RULES = {
  cc_binary: { attributes: [SOURCES, CC, CC_PROGRAM, PROGRAM], outputs: CC_OUTPUTS, executable: true },
  cc_test: { attributes: [SOURCES, CC, CC_PROGRAM, TEST], outputs: CC_OUTPUTS },
  cc_library: {
    attributes: [
      SOURCES,
      CC,
      {
        label_list: "hdrs textual_hdrs implementation_deps additional_compiler_inputs",
        label: "linkstamp",
        string: "include_prefix strip_include_prefix",
        bool: "alwayslink linkstatic",
      },
    ],
  },
  cc_import: only({
    label_list: "hdrs deps data objects pic_objects",
    label: "static_library pic_static_library shared_library interface_library",
    string_list: "includes linkopts",
    bool: "alwayslink system_provided",
  }),
  cc_shared_library: only({
    label_list: "deps roots dynamic_deps additional_linker_inputs",
    label: "win_def_file",
    string: "shared_lib_name",
    string_list: "exports_filter user_link_flags",
  }),
  cc_static_library: only({ label_list: "deps" }),
  cc_toolchain: {
    known: HOST_TOOLCHAINS,
    ...only(
      {
        label:
          "all_files ar_files as_files compiler_files compiler_files_without_includes coverage_files dwp_files libc_top " +
          "linker_files module_map objcopy_files strip_files static_runtime_lib dynamic_runtime_lib toolchain_config",
        string: "toolchain_identifier",
      },
      ...[
        "all_files",
        "compiler_files",
        "dwp_files",
        "linker_files",
        "objcopy_files",
        "strip_files",
        "toolchain_config",
      ],
    ),
  },
  cc_toolchain_alias: only({}),
  cc_toolchain_suite: only({}),
  fdo_prefetch_hints: only({ label: "profile" }),
  fdo_profile: only({ label: "profile proto_profile memprof_profile" }),
  memprof_profile: only({ label: "profile" }),
  propeller_optimize: only({ label: "cc_profile ld_profile" }),
};
