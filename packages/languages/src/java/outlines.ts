import { type AttributeNames, only, PROGRAM, SOURCES, TEST } from "../support/outline";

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
export const JAVA_LIBRARY_OUTPUTS = ["lib%{name}.jar", "lib%{name}-src.jar"];
const JAVA_PROGRAM_OUTPUTS = ["%{name}.jar", "%{name}-src.jar", "%{name}_deploy.jar", "%{name}_deploy-src.jar"];

export const JAVA_RULES = {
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
