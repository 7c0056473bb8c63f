import { formatLocation, userLocation } from "@rulesim/model";
import { type Dict, type Location, RulesimError } from "@rulesim/starlark";
import { checkUserRepoName } from "../names";

export interface Dependency {
  readonly name: string;
  readonly version: string;
  readonly repoName: string;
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
  | { readonly kind: "download" | "single version" }
);

/** What a MODULE.bazel file declares, less the dev dependencies that do not count. */
export class ModuleFile {
  name = "";
  version = "";
  repoName = "";
  readonly dependencies: Dependency[] = [];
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
}
