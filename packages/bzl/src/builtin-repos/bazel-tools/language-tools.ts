import { BZL_SOURCES, exportsFiles, type Files, publicPackage, toolchainTypes } from "../build-text";
import { LOAD_UNSUPPORTED, unsupportedModule, unsupportedTools } from "./unsupported";

const JDK_TOOLS =
  "GenClass JacocoCoverage JacocoCoverageRunner JavaBuilder TestRunner bootclasspath current_host_java_runtime " +
  "current_java_runtime current_java_toolchain genclass host_jdk ijar java java_plugins_flag_alias javabuilder javac " +
  "jdk jni jre launcher_flag_alias platformclasspath proguard_whitelister remote_jdk11 singlejar toolchain turbine";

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
    "tools/objc/BUILD": publicPackage(unsupportedTools("host_xcodes")),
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
      toolchainTypes("toolchain_type"),
      unsupportedTools("PY2 PY3 autodetecting_toolchain python_version"),
      exportsFiles("python_bootstrap_template.txt"),
      BZL_SOURCES,
    ),
    "tools/python/toolchain.bzl": PYTHON_TOOLCHAIN,
    "tools/python/runfiles/BUILD": publicPackage(unsupportedTools("runfiles")),
  };
}
