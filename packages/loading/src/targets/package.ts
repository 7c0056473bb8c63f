import { EMPTY_LIST, joinPath, type Label, type LabelContext, type PackageId, type Repository } from "@rulesim/model";
import type { Location, RulesimError } from "@rulesim/starlark";
import type { DeclaredTarget } from "./targets";

/** What `package()` and REPO.bazel's `repo()` set. */
export interface PackageDefaults {
  readonly visibility: readonly Label[];
  readonly testonly: boolean;
  readonly deprecation: string | null;
  readonly features: readonly string[];
  readonly packageMetadata: readonly Label[];
  readonly compatibleWith: readonly Label[];
  readonly restrictedTo: readonly Label[];
}

/** The targets of one BUILD file. */
export class Package {
  readonly directory: string;
  readonly buildFile: string;
  readonly buildLabel: Label;
  readonly labels: LabelContext;
  /** In the order of their declaration. */
  targets: ReadonlyMap<string, DeclaredTarget> = new Map();
  /** The files that the BUILD file loads directly. */
  loads: readonly Label[] = EMPTY_LIST;
  /** Set if loading failed. `targets` then holds those that were declared all the same. */
  error: RulesimError | undefined = undefined;
  /** The literal `name` argument of the BUILD file's call at a location. */
  nameOfCallAt: (location: Location) => string | undefined = () => undefined;

  constructor(
    readonly id: PackageId,
    readonly repository: Repository,
    buildFileName: string,
    public defaults: PackageDefaults,
  ) {
    this.directory = joinPath(repository.root, id.path);
    this.buildFile = joinPath(this.directory, buildFileName);
    this.buildLabel = id.label(buildFileName);
    this.labels = { packageId: id, mapping: repository.mapping };
  }

  get features(): readonly string[] {
    return this.defaults.features;
  }

  /** Where the BUILD file starts. */
  get location(): Location {
    return { file: this.buildFile, line: 1, column: 1 };
  }
}
