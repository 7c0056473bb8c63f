import { formatLocation, userLocation } from "@rulesim/model";
import { type Dict, type Location, RulesimError } from "@rulesim/starlark";
import { checkUserRepoName } from "../names";

export interface Dependency {
  readonly name: string;
  readonly version: string;
  readonly repoName: string;
  /** The highest `compatibility_level` that it accepts; negative for only that of its version. */
  readonly maxLevel: number;
  readonly location: Location | undefined;
}

export interface Tag {
  readonly name: string;
  readonly attributes: Dict<string>;
  readonly isDev: boolean;
  readonly location: Location | undefined;
}

/** All that one module says about one extension. */
export class ExtensionUsage {
  readonly tags: Tag[] = [];
  /** By the name that the module uses; `repo` is the name that the extension uses. */
  readonly imports = new Map<string, { repo: string; location: Location | undefined }>();
  /** `override_repo` and `inject_repo`, by the extension's name; `repo` is the root module's. */
  readonly overrides = new Map<string, { repo: string; mustExist: boolean; location: Location | undefined }>();
  hasNonDevUse = false;
  hasDevUse = false;
  /** For an isolated usage, the global that holds it. */
  exportedName: string | undefined;

  constructor(
    readonly bzlFile: string,
    /** The extension's global, or for `use_repo_rule` the rule's. Each call of the rule is then a tag. */
    readonly name: string,
    readonly kind: "shared" | "isolated" | "repo rule",
    readonly location: Location | undefined,
  ) {}
}

export type Override = { readonly location: Location | undefined } & (
  | { readonly kind: "local"; readonly path: string }
  | { readonly kind: "multiple versions"; readonly versions: readonly string[] }
  | { readonly kind: "archive" | "git"; readonly attributes: Dict<string> }
  | {
      readonly kind: "single version";
      readonly version: string;
      readonly registry: string;
      /** Paths from the root of the main repository. */
      readonly patches: readonly string[];
      readonly patchStrip: number;
      readonly hasPatchCommands: boolean;
    }
);

/** All that selection needs of a module file. */
export type Requirements = Pick<ModuleFile, "name" | "version" | "compatibilityLevel" | "dependencies" | "minimums">;

/** What a MODULE.bazel file declares, less the dev dependencies that do not count. */
export class ModuleFile {
  name = "";
  version = "";
  repoName = "";
  compatibilityLevel = 0;
  bazelCompatibility: readonly string[] = [];
  /** Of the call of `module()`. */
  location: Location | undefined;
  readonly dependencies: Dependency[] = [];
  /** Those with `repo_name = None`, which only raise the version of a module that something else depends on. */
  readonly minimums: Dependency[] = [];
  /** The labels of build settings, by their short names. */
  readonly flagAliases = new Map<string, string>();
  readonly usages: ExtensionUsage[] = [];
  readonly overrides = new Map<string, Override>();
  readonly toolchains: string[] = [];
  readonly executionPlatforms: string[] = [];
  private readonly repoNames = new Map<string, { by: string; location: Location | undefined }>();

  /** Reserves an apparent repository name. `by` says how it is defined, for the error if it is used twice. */
  claimRepoName(name: string, by: string): void {
    checkUserRepoName(name);
    const earlier = this.repoNames.get(name);
    if (earlier) {
      const place = earlier.location ? ` at ${formatLocation(earlier.location)}` : "";
      throw new RulesimError(
        `The repo name '${name}' cannot be defined ${by} as it is already being used ${earlier.by}${place}`,
      );
    }
    this.repoNames.set(name, { by, location: userLocation() });
  }

  seesRepo(name: string): boolean {
    return this.repoNames.has(name);
  }

  whereNamed(repoName: string): Location | undefined {
    return this.repoNames.get(repoName)?.location;
  }
}
