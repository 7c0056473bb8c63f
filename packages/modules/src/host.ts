import type { Environment, Registration, RepoMapping, Repository, SourceTree } from "@rulesim/model";
import type { GeneratedTree } from "./contexts/generated-tree";
import type { ModuleGraphOptions } from "./options";
import type { Outside } from "./outside/outside";
import type { SourceFinder } from "./sources/source-finder";

/** What the parts of one module graph share. */
export interface Host {
  readonly environment: Environment;
  /** The disk. */
  readonly files: SourceTree;
  readonly options: ModuleGraphOptions;
  readonly sources: SourceFinder;
  readonly outside: Required<Outside>;
  /** The host that a test describes. `options.repoEnv` is then its whole environment. */
  readonly machine?: { readonly os: string; readonly arch: string };
  repository(canonicalName: string): Repository;
  /** The tree through which a repository rule or an extension may read `path`; undefined if no repository holds it. */
  treeHolding(path: string): SourceTree | undefined;
  /** Makes what a repository rule wrote readable as a repository. */
  mount(tree: GeneratedTree): Content;
  /** One of the repositories that come with rulesim, at the place of the repository `canonicalName`. */
  builtin(name: string, canonicalName: string): Content | undefined;
}

/** Where a repository's files are. */
export type Content = Pick<Repository, "root" | "files" | "isBuiltin">;

/** The repositories of a workspace, as MODULE.bazel or WORKSPACE defines them. */
export interface Catalog {
  readonly mainMapping: RepoMapping;
  /** Folders outside the workspace that it names as sources. */
  readonly directories: readonly string[];
  readonly toolchains: readonly Registration[];
  readonly executionPlatforms: readonly Registration[];
  readonly missingModules: readonly string[];
  fetch(canonicalName: string): Content & Pick<Repository, "mapping" | "module">;
}

/** Repositories that exist only in memory have their paths below this folder. */
export const VIRTUAL_EXTERNAL = "/.rulesim/external";

export const virtualRoot = (canonicalName: string): string => `${VIRTUAL_EXTERNAL}/${canonicalName}`;

export function describeRepository(canonicalName: string): string {
  return canonicalName === "" ? "main repository" : `repository '@@${canonicalName}'`;
}
