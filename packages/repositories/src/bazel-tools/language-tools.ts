import { BZL_SOURCES, exportsFiles, type Files, publicPackage, target, toolchainTypes } from "../build-text";
import { LOAD_UNSUPPORTED, unsupportedModule, unsupportedTools } from "./unsupported";

const JDK_TOOLS =
  "GenClass JacocoCoverage JacocoCoverageRunner JavaBuilder TestRunner bootclasspath current_host_java_runtime " +
  "current_java_runtime current_java_toolchain genclass host_jdk ijar java java_plugins_flag_alias javabuilder javac " +
  "jdk jni jre launcher_flag_alias platformclasspath proguard_whitelister remote_jdk11 singlejar toolchain turbine " +
  "JavaBuilder_deploy.jar TestRunner_deploy.jar jni_header jni_md_header-darwin jni_md_header-linux jni_md_header-windows proguard";

const PYTHON_TOOLCHAIN = `${LOAD_UNSUPPORTED}

py_runtime_pair = rule(
    lambda ctx: unsupported("the rule py_runtime_pair"),
    attrs = {"py2_runtime": attr.label(), "py3_runtime": attr.label()},
)
`;

/** Java, Python, Apple and protocol buffers: their toolchain types are real, and their tools are not. */
export function languageToolFiles(): Files {
  return {
    "tools/java/runfiles/BUILD": publicPackage(unsupportedTools("runfiles")),
    "tools/jdk/BUILD": publicPackage(
      toolchainTypes("toolchain_type", "runtime_toolchain_type", "bootstrap_runtime_toolchain_type"),
      unsupportedTools(JDK_TOOLS),
      BZL_SOURCES,
    ),
    "tools/jdk/local_java_repository.bzl": unsupportedModule(
      "//tools/jdk:local_java_repository.bzl",
      "local_java_repository local_java_runtime",
    ),
    "tools/jdk/remote_java_repository.bzl": unsupportedModule(
      "//tools/jdk:remote_java_repository.bzl",
      "remote_java_repository",
    ),
    "tools/jdk/toolchain_utils.bzl": unsupportedModule(
      "//tools/jdk:toolchain_utils.bzl",
      "find_java_runtime_toolchain find_java_toolchain",
    ),
    "tools/objc/BUILD": publicPackage(unsupportedTools("host_xcodes"), exportsFiles("dummy.c", "objc_dummy.mm")),
    "tools/osx/BUILD": publicPackage(
      unsupportedTools("current_xcode_config"),
      exportsFiles("xcode_locator.m"),
      BZL_SOURCES,
    ),
    "tools/osx/xcode_configure.bzl": unsupportedModule(
      "//tools/osx:xcode_configure.bzl",
      "run_xcode_locator xcode_configure",
    ),
    "tools/proto/BUILD": publicPackage(unsupportedTools("protoc cc_toolchain java_toolchain javalite_toolchain")),
    "tools/python/BUILD": publicPackage(
      'load("//internal:python.bzl", "python_version_flag")',
      toolchainTypes("toolchain_type"),
      target("python_version_flag", "python_version"),
      ["PY2", "PY3"].map((name) => target("config_setting", name, { flag_values: { ":python_version": name } })),
      ["py2", "py3"].map((name) => target("constraint_setting", `${name}_interpreter_path`)),
      unsupportedTools("autodetecting_toolchain"),
      exportsFiles("python_bootstrap_template.txt"),
      BZL_SOURCES,
    ),
    "internal/python.bzl": 'python_version_flag = rule(lambda ctx: [config_common.FeatureFlagInfo(value = "PY3")])',
    ...Object.fromEntries(
      Object.entries({
        python_version: "define_python_version_flag",
        srcs_version: "find_requirements",
        utils: "expand_pyversion_template",
      }).map(([file, name]) => [`tools/python/${file}.bzl`, unsupportedModule(`//tools/python:${file}.bzl`, name)]),
    ),
    "tools/python/toolchain.bzl": PYTHON_TOOLCHAIN,
    "tools/python/runfiles/BUILD": publicPackage(unsupportedTools("runfiles")),
  };
}
