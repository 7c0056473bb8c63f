import { alias, filegroup, type Files, publicPackage, target } from "../build-text";
import { conditionFiles } from "./conditions";
import { cppFiles } from "./cpp";
import { defaultToolchainFiles, HOST } from "./default-toolchains";
import { languageToolFiles } from "./language-tools";
import { launcherFiles } from "./launcher";
import { repositoryRuleFiles } from "./repository-rules";
import { toolFiles } from "./tools";
import { unsupportedFiles } from "./unsupported";

/**
 * The parts of @bazel_tools that rulesets load or name. Bazel's scripts and prebuilt programs are source
 * files with no content here: analysis needs only their paths.
 */
export function bazelToolsFiles(hasHostPlatform: () => boolean): Files {
  const files: Files = {
    ...conditionFiles(),
    ...cppFiles(),
    ...defaultToolchainFiles(),
    ...languageToolFiles(),
    ...launcherFiles(),
    ...repositoryRuleFiles(),
    ...toolFiles(),
    ...unsupportedFiles(),
  };
  const groups = Object.entries(files)
    .filter(([path, text]) => path.endsWith("/BUILD") && typeof text === "string" && text.includes('name = "bzl_srcs"'))
    .map(([path]) => `//${path.replace(/\/BUILD$/, "")}:bzl_srcs`);
  return {
    ...files,
    BUILD: "",
    "internal/BUILD": publicPackage(alias("windows", "@platforms//os:windows")),
    // A copy of @platforms on disk may be older than its //host.
    "internal/host.bzl": { exports: () => ({ HOST: hasHostPlatform() ? "@platforms//host" : "//internal/host" }) },
    "internal/host/BUILD": publicPackage(target("platform", "host", { constraint_values: HOST })),
    // Every analysis loads this package.
    "tools/BUILD": publicPackage(
      'load("//internal:host.bzl", "HOST")',
      'alias(name = "host_platform", actual = HOST)',
      filegroup("bzl_srcs", ...groups),
    ),
  };
}
