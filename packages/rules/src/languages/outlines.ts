import type { AttributeType } from "@rulesim/model";

/** Attribute names by type, with spaces between them. */
export type AttributeNames = Readonly<Partial<Record<AttributeType, string>>>;

/** What loading and query need to know of a rule. An attribute that is not listed is accepted unchecked. */
export interface RuleOutline {
  readonly attributes: readonly AttributeNames[];
  readonly mandatory?: readonly string[];
  /** The attributes whose targets are built for the execution platform. */
  readonly tools?: readonly string[];
  /** Templates for the implicit outputs. */
  readonly outputs?: readonly string[];
  readonly executable?: boolean;
}

const only = (attributes: AttributeNames, ...mandatory: string[]): RuleOutline => ({
  attributes: [attributes],
  mandatory,
});

const SOURCES: AttributeNames = { label_list: "srcs deps data" };
const PROGRAM: AttributeNames = { string_dict: "env" };
const TEST: AttributeNames = { string_dict: "env", string_list: "env_inherit" };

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
const APPLE_SDK: AttributeNames = {
  string_list: "includes sdk_dylibs sdk_frameworks sdk_includes weak_sdk_frameworks",
};

const CC_RULES = {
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
  cc_toolchain: only(
    {
      label:
        "all_files ar_files as_files compiler_files compiler_files_without_includes coverage_files dwp_files libc_top " +
        "linker_files module_map objcopy_files strip_files static_runtime_lib dynamic_runtime_lib toolchain_config",
      string: "toolchain_identifier",
    },
    ...["all_files", "compiler_files", "dwp_files", "linker_files", "objcopy_files", "strip_files", "toolchain_config"],
  ),
  cc_toolchain_alias: only({}),
  cc_toolchain_suite: only({}),
  cc_libc_top_alias: only({}),
  fdo_prefetch_hints: only({ label: "profile" }),
  fdo_profile: only({ label: "profile proto_profile memprof_profile" }),
  memprof_profile: only({ label: "profile" }),
  propeller_optimize: only({ label: "cc_profile ld_profile" }),
};

const APPLE_RULES = {
  objc_library: {
    attributes: [
      SOURCES,
      APPLE_SDK,
      {
        label_list: "hdrs textual_hdrs non_arc_srcs implementation_deps",
        label: "pch module_map",
        string_list: "copts conlyopts cxxopts defines linkopts",
        string: "module_name",
        bool: "alwayslink enable_modules",
      },
    ],
  },
  objc_import: {
    attributes: [APPLE_SDK, { label_list: "archives deps data hdrs textual_hdrs" }],
    mandatory: ["archives"],
  },
  available_xcodes: only({ label: "default", label_list: "versions" }, "default"),
  xcode_config: only({ label: "default local_versions remote_versions", label_list: "versions" }),
  xcode_config_alias: only({}),
  xcode_version: only({ string: "version", string_list: "aliases" }, "version"),
};

const JAVA: AttributeNames = {
  label_list: "resources plugins",
  label: "bootclasspath",
  string_list: "javacopts add_exports add_opens",
  string: "resource_strip_prefix",
  bool: "neverlink",
};
const JAVA_PROGRAM: AttributeNames = {
  label_list: "runtime_deps classpath_resources deploy_env",
  label: "launcher",
  string_list: "jvm_flags deploy_manifest_lines",
  string: "main_class",
};
const JAVA_LIBRARY_OUTPUTS = ["lib%{name}.jar", "lib%{name}-src.jar"];
const JAVA_PROGRAM_OUTPUTS = ["%{name}.jar", "%{name}-src.jar", "%{name}_deploy.jar", "%{name}_deploy-src.jar"];

const JAVA_RULES = {
  java_library: {
    attributes: [SOURCES, JAVA, { label_list: "runtime_deps exports exported_plugins proguard_specs" }],
    tools: ["plugins", "exported_plugins"],
    outputs: JAVA_LIBRARY_OUTPUTS,
  },
  java_plugin: {
    attributes: [SOURCES, JAVA, { label_list: "proguard_specs", string: "processor_class", bool: "generates_api" }],
    tools: ["plugins"],
    outputs: JAVA_LIBRARY_OUTPUTS,
  },
  java_binary: {
    attributes: [SOURCES, JAVA, JAVA_PROGRAM, PROGRAM],
    tools: ["plugins"],
    outputs: JAVA_PROGRAM_OUTPUTS,
    executable: true,
  },
  java_test: {
    attributes: [SOURCES, JAVA, JAVA_PROGRAM, TEST, { string: "test_class" }],
    tools: ["plugins"],
    outputs: JAVA_PROGRAM_OUTPUTS,
  },
  java_import: only(
    { label_list: "jars deps data exports runtime_deps proguard_specs", label: "srcjar", bool: "neverlink" },
    "jars",
  ),
  java_package_configuration: only({ label_list: "data packages", label: "system", string_list: "javacopts" }),
  java_plugins_flag_alias: only({}),
  java_runtime: only({
    label_list: "srcs hermetic_srcs hermetic_static_libs",
    label: "java default_cds lib_ct_sym lib_modules",
    string: "java_home",
  }),
  java_toolchain: {
    attributes: [
      {
        label_list: "bootclasspath javabuilder_data package_configuration tools turbine_data",
        string_list: "javacopts jvm_opts misc xlint",
        string: "source_version target_version",
        label: "java_runtime",
      },
    ],
  },
};

const PYTHON: AttributeNames = { label_list: "pyi_srcs pyi_deps", string_list: "imports" };
const PYTHON_PROGRAM: AttributeNames = { label: "main", string: "python_version" };

const PYTHON_RULES = {
  py_library: { attributes: [SOURCES, PYTHON] },
  py_binary: { attributes: [SOURCES, PYTHON, PYTHON_PROGRAM, PROGRAM], executable: true },
  py_test: { attributes: [SOURCES, PYTHON, PYTHON_PROGRAM, TEST] },
  py_runtime: only({
    label_list: "files",
    label: "interpreter bootstrap_template coverage_tool",
    string: "interpreter_path python_version",
  }),
};

const PROTO_RULES = {
  proto_library: { attributes: [SOURCES, { label_list: "exports", string: "import_prefix strip_import_prefix" }] },
  proto_lang_toolchain: {
    attributes: [{ label: "plugin runtime", label_list: "blacklisted_protos", string: "command_line" }],
    mandatory: ["command_line"],
    tools: ["plugin"],
  },
  cc_proto_library: only({ label_list: "deps" }),
  java_proto_library: only({ label_list: "deps" }),
  java_lite_proto_library: only({ label_list: "deps" }),
};

const ANDROID: AttributeNames = {
  label_list: "assets resource_files proguard_specs plugins",
  label: "manifest",
  string: "custom_package",
};

const ANDROID_RULES = {
  aar_import: only({ label: "aar srcjar", label_list: "deps data exports" }, "aar"),
  android_binary: {
    attributes: [SOURCES, ANDROID],
    outputs: ["%{name}.apk", "%{name}_unsigned.apk", "%{name}_deploy.jar"],
    tools: ["plugins"],
  },
  android_library: {
    attributes: [SOURCES, ANDROID, { label_list: "exports exported_plugins idl_srcs idl_parcelables" }],
    outputs: [...JAVA_LIBRARY_OUTPUTS, "%{name}.aar"],
    tools: ["plugins", "exported_plugins"],
  },
  android_local_test: { attributes: [SOURCES, ANDROID, TEST, { label_list: "runtime_deps" }], tools: ["plugins"] },
  android_sdk: only({}),
  android_tools_defaults_jar: only({}),
};

const GENERAL_RULES = {
  action_listener: only({ label_list: "extra_actions", string_list: "mnemonics" }, "extra_actions", "mnemonics"),
  config_feature_flag: only({ string_list: "allowed_values", string: "default_value" }, "allowed_values"),
  environment: only({ label_list: "fulfills" }),
  extra_action: {
    attributes: [{ label_list: "data tools", string: "cmd", string_list: "out_templates" }],
    mandatory: ["cmd"],
    tools: ["tools"],
  },
  genquery: only({ label_list: "scope", string: "expression", string_list: "opts" }, "scope", "expression"),
};

export const RULE_OUTLINES: Readonly<Record<string, RuleOutline>> = {
  ...CC_RULES,
  ...APPLE_RULES,
  ...JAVA_RULES,
  ...PYTHON_RULES,
  ...PROTO_RULES,
  ...ANDROID_RULES,
  ...GENERAL_RULES,
};
