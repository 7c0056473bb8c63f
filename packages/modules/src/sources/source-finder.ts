import { type Environment, joinPath, memoize, resolvePath, type SourceTree } from "@rulesim/model";
import { type Location, RulesimError } from "@rulesim/starlark";
import { readVendorFile, type VendorFile } from "../files/vendor-file";
import { fetchAdvice, type ModuleGraphOptions } from "../options";
import { UNSELECTED } from "../outside/lacks";

export const BOUNDARY_FILES = ["MODULE.bazel", "REPO.bazel", "WORKSPACE.bazel", "WORKSPACE"];

/** Finds the folders that flags name, and those that Bazel has already fetched. */
export class SourceFinder {
  /** The folders that hold fetched repositories, best first. */
  readonly stores: readonly string[];
  readonly vendorDir: string | undefined;
  private readonly vendorFile: () => VendorFile;

  constructor(
    environment: Environment,
    private readonly files: SourceTree,
    private readonly options: ModuleGraphOptions,
  ) {
    const { vendorDir, externalDirectories = [] } = options;
    this.stores = [...(vendorDir ? [vendorDir] : []), ...externalDirectories].map((path) => this.resolve(path));
    this.vendorDir = vendorDir ? this.stores[0] : undefined;
    this.vendorFile = memoize(environment.tracker, "VENDOR.bazel", () =>
      readVendorFile(environment, files, this.vendorDir),
    );
  }

  resolve(path: string): string {
    const { root } = this.options;
    return resolvePath(
      root,
      path.replace(/^%workspace%/, () => root),
    );
  }

  /** Every folder that the options name. */
  directories(): string[] {
    const { root, cacheDir, overrideModule, overrideRepository } = this.options;
    const overrides = [...(overrideModule?.values() ?? []), ...(overrideRepository?.values() ?? [])];
    const named = [cacheDir ?? "", ...overrides].filter((path) => path !== "");
    return [root, ...this.stores, ...named.map((path) => this.resolve(path))];
  }

  moduleOverride(name: string): string | undefined {
    const path = this.options.overrideModule?.get(name);
    return path ? this.resolve(path) : undefined;
  }

  repositoryOverride(canonicalName: string, apparentName: string | undefined): string | undefined {
    const keys = [canonicalName, `@@${canonicalName}`, ...(apparentName ? [apparentName, `@${apparentName}`] : [])];
    const path = keys.map((key) => this.options.overrideRepository?.get(key)).find((found) => found !== undefined);
    return path ? this.resolve(path) : undefined;
  }

  /** The first fetched repository with one of these canonical names. Bazel 7 wrote `~` for `+`. */
  fetched(...canonicalNames: string[]): string | undefined {
    const spellings = canonicalNames.flatMap((name) => [name, name.replace(/^\+/, "_main+").replaceAll("+", "~")]);
    const { ignored } = this.vendorFile();
    return this.stores
      .filter((store) => store !== this.vendorDir || !ignored.has(canonicalNames[0]))
      .flatMap((store) => spellings.map((name) => joinPath(store, name)))
      .find((path) => this.files.isDirectory(path));
  }

  /** The vendored folder of a repository that VENDOR.bazel pins, which is used whatever defines the repository. */
  pinned(canonicalName: string): string | undefined {
    const { pinned, ignored } = this.vendorFile();
    if (this.vendorDir === undefined || !pinned.has(canonicalName) || ignored.has(canonicalName)) return undefined;
    const directory = joinPath(this.vendorDir, canonicalName);
    if (this.files.isDirectory(directory)) return directory;
    throw new RulesimError(`Pinned repository ${canonicalName} not found under the vendor directory`);
  }

  /** Checks that a folder, which `origin` names, is the root of a repository. */
  requireRepository(directory: string, origin: string, location?: Location): string {
    const fail = (problem: string) => new RulesimError(`${origin}: ${problem}`, { location });
    if (!this.files.isDirectory(directory)) throw fail(`${directory} does not exist or is not a directory`);
    if (BOUNDARY_FILES.some((name) => this.files.isFile(joinPath(directory, name)))) return directory;
    throw fail(`No MODULE.bazel, REPO.bazel, or WORKSPACE file found in ${directory}`);
  }

  /** The error for a module that is nowhere on disk. Bazel would download it, so no verdict can rest on this. */
  missingModule(name: string, canonicalName: string, wantedBy: string, location?: Location): RulesimError {
    const searched = this.stores.length > 0 ? ` (looked in ${this.stores.join(", ")})` : "";
    const error = new RulesimError(`UNSUPPORTED: the sources of module '${name}' are not on disk${searched}`, {
      kind: "unsupported",
      cause: UNSELECTED,
      hint:
        `${fetchAdvice(this.options)} Or pass --override_module=${name}=DIR with a checkout of it, or ` +
        `--vendor_dir=DIR with its sources in DIR/${canonicalName}.`,
    });
    error.feature = `downloading module '${name}'`;
    error.repository = canonicalName;
    error.notes = [{ message: `'${name}' is a dependency of ${wantedBy}`, location }];
    return error;
  }
}
