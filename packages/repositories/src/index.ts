import type { MemoryFile } from "@rulesim/model";
import { bazelToolsFiles } from "./bazel-tools";
import { hostPlatformFiles, platformsFiles } from "./platforms";

export { DEFAULT_TOOLCHAINS } from "./bazel-tools/default-toolchains";

/** The files of a repository that comes with Bazel. Undefined for any other name. */
export function builtinRepositoryFiles(
  name: string,
  hasHostPlatform = () => true,
): Record<string, MemoryFile> | undefined {
  switch (name) {
    case "bazel_tools":
      return bazelToolsFiles(hasHostPlatform);
    case "platforms":
      return platformsFiles();
    case "host_platform":
    case "local_config_platform":
      return hostPlatformFiles();
    default:
      return undefined;
  }
}
