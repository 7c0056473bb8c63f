import { opaque } from "../../languages/stand-ins";
import { type Files, publicPackage, target } from "../build-text";

/** Registered after every module's own, as the toolchains that come with Bazel are. */
export const DEFAULT_TOOLCHAINS = "@@bazel_tools//internal/toolchains:all";

const HOST = ["@platforms//os:linux", "@platforms//cpu:x86_64"];

/** The type of each toolchain that Bazel finds or fetches for the host, and the fields of its `ToolchainInfo`. */
const DETECTED = {
  cc: ["//tools/cpp:toolchain_type", "cc = CC, cc_provider_in_toolchain = True"],
  java: ["//tools/jdk:toolchain_type", "java = JAVA"],
  java_bootstrap_runtime: ["//tools/jdk:bootstrap_runtime_toolchain_type", "java_runtime = JAVA_RUNTIME"],
  java_runtime: ["//tools/jdk:runtime_toolchain_type", "java_runtime = JAVA_RUNTIME"],
  python: ["//tools/python:toolchain_type", "py2_runtime = None, py3_runtime = PYTHON"],
};

/**
 * Without these, an optional toolchain would be None where Bazel has one, and a rule would take another
 * path unnoticed. They resolve as Bazel's do, and looking inside one is unsupported.
 */
export function defaultToolchainFiles(): Files {
  const detected = Object.entries(DETECTED);
  const rules = detected.map(
    ([name, [, fields]]) => `${name} = rule(lambda ctx: [platform_common.ToolchainInfo(${fields})])`,
  );
  return {
    "internal/toolchains/BUILD": publicPackage(
      toolchain("sh", "//tools/sh:local_sh", "//tools/sh:toolchain_type", ["@platforms//os:linux"]),
      detected.map(([name, [type]]) => toolchain(name, `//internal/detected:${name}`, type, HOST)),
    ),
    // A package of its own, since every resolution loads the one above and few need this one.
    "internal/detected/BUILD": publicPackage(
      detected.flatMap(([name]) => [`load(":rules.bzl", "${name}")`, target(name, name)]),
    ),
    "internal/detected/rules.bzl": ['load(":values.bzl", "CC", "JAVA", "JAVA_RUNTIME", "PYTHON")', ...rules].join("\n"),
    "internal/detected/values.bzl": {
      exports: () => ({
        CC: opaque("CcToolchainInfo"),
        JAVA: opaque("JavaToolchainInfo"),
        JAVA_RUNTIME: opaque("JavaRuntimeInfo"),
        PYTHON: opaque("PyRuntimeInfo"),
      }),
    },
  };
}

function toolchain(name: string, implementation: string, type: string, constraints: readonly string[]): string {
  return target("toolchain", name, {
    toolchain: implementation,
    toolchain_type: type,
    target_compatible_with: constraints,
  });
}
