export { loadAspect, loadAspects } from "./engine/aspects";
export type { BuildOptions, BuildResult } from "./engine/build";
export { Engine, type EngineOptions, type EngineSettings } from "./engine/engine";
export type { Shard } from "./engine/filters";
export { inertFlags, inertStartupFlags } from "./engine/flags/bazel-flags";
export type { LocatedFlagUse } from "./engine/flags/absent-settings";
export { type RcSections, readRcFiles, splitFlagText } from "./engine/flags/bazelrc";
export {
  BUILD_FLAGS,
  CONFIGURATION_FLAGS,
  KEEP_GOING_FLAG,
  LIMIT_FLAGS,
  STRICTNESS_FLAGS,
  TEST_FLAGS,
  WORKSPACE_FLAGS,
} from "./engine/flags/engine-flags";
export type { FlagGroup, FlagSpec, ParsedFlag } from "./engine/flags/flag";
export { FlagParser, usageError } from "./engine/flags/flag-parser";
export { cacheFolder, MODULE_FLAGS } from "./engine/flags/module-flags";
export { Options } from "./engine/flags/options";
export { resolveOptions } from "./engine/flags/resolve-options";
export { buildOptions, configurationFlags, engineSettings, readBazelrc, testOptions } from "./engine/flags/settings";
export { BAZEL_STARTUP_FLAGS } from "./engine/flags/startup-flags";
export { rootCause } from "./engine/problems";
export type { TestOptions, TestOutcome, TestRun } from "./engine/run-tests";
export { sourceView } from "./engine/source-view";
export { EngineWorkspace, type WorkspaceHost } from "./public/engine-workspace";
export { setScriptLocator } from "./public/functions";
export { InMemoryWorkspace } from "./public/memory-workspace";
