import type { Location, Value } from "@rulesim/starlark";
import type { Label } from "../labels/label";
import type { RepoMapping } from "../labels/repo-mapping";
import type { SourceTree } from "./source-tree";

/** A tree of packages: the main workspace, a module's sources, or files made in memory. */
export interface Repository {
  /** The canonical name; empty for the main repository. */
  readonly name: string;
  readonly root: string;
  readonly files: SourceTree;
  readonly mapping: RepoMapping;
  /** The module that it is, or whose extension made it. */
  readonly module: { readonly name: string; readonly version: string } | undefined;
  /** The arguments of REPO.bazel's `repo()`, unconverted: every package's defaults until it calls `package()`. */
  readonly packageDefaults?: { readonly values: ReadonlyMap<string, Value>; readonly location: Location | undefined };
  /** The glob patterns of REPO.bazel's `ignore_directories()`. */
  readonly ignoredDirectories?: readonly string[];
  /** It is rulesim's own partial copy, so what it lacks is unsupported rather than wrong. */
  readonly isBuiltin?: boolean;
}

/** Target patterns that a module registered, and the repository whose mapping they are written in. */
export interface Registration {
  readonly pattern: string;
  readonly mapping: RepoMapping;
}

/** Finds repositories, on demand. */
export interface Repositories {
  /** Throws an error that says how to supply a repository that cannot be found. */
  get(canonicalName: string): Repository;
  /** In order of priority. */
  registeredToolchains(): readonly Registration[];
  registeredExecutionPlatforms(): readonly Registration[];
  /** Modules whose sources were not found, so that whatever they register is unknown. */
  missingModules?(): readonly string[];
  /** The build settings that `flag_alias()` puts in the place of flags, by the flag's name. */
  flagAliases?(): ReadonlyMap<string, Label>;
  /** `ctx.workspace_name`. */
  workspaceName(): string;
}
