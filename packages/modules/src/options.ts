import type { Outside } from "./outside/outside";

export type Strictness = "off" | "warning" | "error";

/** What flags say of modules and repositories. Paths are absolute or relative to the root, and may begin with `%workspace%`. */
export interface ModuleSettings {
  vendorDir?: string;
  overrideModule?: ReadonlyMap<string, string>;
  /** By canonical name, or by the name that the main repository uses. */
  overrideRepository?: ReadonlyMap<string, string>;
  /** Folders that the main repository sees under these names. */
  injectRepository?: ReadonlyMap<string, string>;
  /** The `external` folders of Bazel's output bases for this workspace. */
  externalDirectories?: readonly string[];
  builtinRulesTesting?: boolean;
  ignoreDevDependency?: boolean;
  /** Flags ask Bazel to read WORKSPACE even beside MODULE.bazel. */
  needsWorkspaceFile?: boolean;
  /** All that repository rules and module extensions see of the environment. */
  repoEnv?: ReadonlyMap<string, string>;
  checkBazelCompatibility?: Strictness;
  checkDirectDependencies?: Strictness;
  /** Where `rulesim fetch` stores what it gets. */
  cacheDir?: string;
  /** URLs, best first. By default, the central registry. */
  registries?: readonly string[];
  /** Tried for a module's archive before its registry's mirrors. Each is `URL,...` or `REGISTRY=URL,...`. */
  moduleMirrors?: readonly string[];
  /** Each is `NAME@VERSION` or `all`. */
  allowedYankedVersions?: readonly string[];
  lockfileMode?: "update" | "refresh" | "error" | "off";
  /** Versions must come from selection. Otherwise they do only if all that it needs has been fetched. */
  mustSelect?: boolean;
  /** The sentence that tells the user how to get what is missing. */
  fetchAdvice?: string;
}

export interface ModuleGraphOptions extends ModuleSettings {
  root: string;
  /** Asked in order for downloads and programs, before the cache. */
  outside?: readonly Outside[];
}

export const DEFAULT_REGISTRY = "https://bcr.bazel.build";

export const fetchAdvice = (options: ModuleSettings): string =>
  options.fetchAdvice ?? "Run `rulesim fetch //...` to download it.";
