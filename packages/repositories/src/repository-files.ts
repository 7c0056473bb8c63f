import type { MemoryFile } from "@rulesim/model";
import { rulesimModules, rulesTestingModules } from "@rulesim/testing";
import { FOLDERS } from "../starlark/index.cjs";
import { type RepositoryHost, toolModules } from "./native-modules";

/** Registered after every module's own. */
export const DEFAULT_TOOLCHAINS = "@@bazel_tools//internal/toolchains/...";

/** The files of a repository that comes with Bazel or with rulesim. Undefined for any other name. */
export function builtinRepositoryFiles(name: string, host: RepositoryHost): Record<string, MemoryFile> | undefined {
  switch (name) {
    case "bazel_tools": {
      const { toolsOverlay } = host.environment.bazel.repositories;
      return { ...FOLDERS.bazel_tools, ...FOLDERS[toolsOverlay], ...toolModules(host) };
    }
    case "platforms":
      return FOLDERS.platforms;
    case "host_platform":
    case "local_config_platform":
      return FOLDERS.host_platform;
    case "rules_testing":
      return { ...FOLDERS.rules_testing, ...rulesTestingModules() };
    case "rulesim":
      return { ...FOLDERS.rulesim, ...rulesimModules() };
    default:
      return undefined;
  }
}
