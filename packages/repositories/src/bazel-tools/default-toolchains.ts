import { refusing, ToolchainInfo } from "@rulesim/model";
import { type Files, publicPackage, target } from "../build-text";

/** Registered after every module's own, as the toolchains that come with Bazel are. */
export const DEFAULT_TOOLCHAINS = "@@bazel_tools//internal/toolchains:all";

export const HOST = ["@platforms//os:linux", "@platforms//cpu:x86_64"];

/** The type of each toolchain that Bazel finds or fetches for the host, and what to call it. */
const DETECTED = {
  cc: ["//tools/cpp:toolchain_type", "C++ toolchain"],
  java: ["//tools/jdk:toolchain_type", "Java toolchain"],
  java_bootstrap_runtime: ["//tools/jdk:bootstrap_runtime_toolchain_type", "Java runtime"],
  java_runtime: ["//tools/jdk:runtime_toolchain_type", "Java runtime"],
  python: ["//tools/python:toolchain_type", "Python toolchain"],
};

const DETECTED_RULE = `
load(":infos.bzl", "toolchain_info")

detected_toolchain = rule(lambda ctx: [toolchain_info(ctx.attr.title)], attrs = {"title": attr.string()})
`;

/**
 * Without these, an optional toolchain would be None where Bazel has one, and a rule would take another
 * path unnoticed. A detected one resolves as Bazel's does, and looking inside it is unsupported.
 */
export function defaultToolchainFiles(): Files {
  const detected = Object.entries(DETECTED);
  return {
    "internal/toolchains/BUILD": publicPackage(
      toolchain("sh", "//tools/sh:local_sh", "//tools/sh:toolchain_type", ["@platforms//os:linux"]),
      ["launcher", "launcher_maker"].map((name) =>
        toolchain(name, "//tools/launcher:for_platform", `//tools/launcher:${name}_toolchain_type`, []),
      ),
      detected.map(([name, [type]]) => toolchain(name, `//internal/detected:${name}`, type, HOST)),
    ),
    // A package of its own, since every resolution loads the one above and few need this one.
    "internal/detected/BUILD": publicPackage(
      'load(":rule.bzl", "detected_toolchain")',
      detected.map(([name, [, title]]) => target("detected_toolchain", name, { title })),
    ),
    "internal/detected/rule.bzl": DETECTED_RULE,
    "internal/detected/infos.bzl": {
      exports: () => ({
        toolchain_info: (title: string) =>
          refusing(ToolchainInfo({}), "ToolchainInfo", () => `Bazel's default ${title}`),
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
