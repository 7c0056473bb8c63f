import {
  type Environment,
  joinPath,
  type Label,
  Memo,
  PackageId,
  packageNameProblem,
  parentPath,
  pathWithin,
  type Repository,
  unsupported,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { pathMatcher } from "./glob-pattern";
import { readIgnoreFile } from "./ignore-file";
import { symlinkProblem } from "./symlinks";

const BUILD_FILE_NAMES = ["BUILD.bazel", "BUILD", "BUILD.ts"];
const DO_NOT_FOLLOW = "DONT_FOLLOW_SYMLINKS_WHEN_TRAVERSING_THIS_DIRECTORY_VIA_A_RECURSIVE_TARGET_PATTERN";

/** Knows which folders are packages, without loading any. */
export class PackageLocator {
  private readonly buildFiles: Memo<PackageId, string | undefined>;
  private readonly ignoreRules: Memo<string, (path: string) => boolean>;

  constructor(
    private readonly environment: Environment,
    private readonly repository: (name: string) => Repository,
    private readonly deletedPackages: readonly string[] = [],
  ) {
    this.buildFiles = new Memo(environment.tracker, (id) => this.findBuildFile(id));
    this.ignoreRules = new Memo(environment.tracker, (name) => {
      const found = repository(name);
      const listed = readIgnoreFile(found, environment.warn);
      const matches = pathMatcher(found.ignoredDirectories ?? []);
      return (path) => listed.has(path) || matches(path);
    });
  }

  /** The name of a package's BUILD file, or undefined if the folder is no package. */
  buildFileName(id: PackageId): string | undefined {
    return this.buildFiles.get(id);
  }

  isPackage(id: PackageId): boolean {
    return this.buildFileName(id) !== undefined;
  }

  /** Whether .bazelignore or REPO.bazel hides a folder, or one above it. */
  isIgnored(repo: string, path: string): boolean {
    const isListed = this.ignoreRules.get(repo);
    for (let folder = path; folder !== ""; folder = parentPath(folder)) if (isListed(folder)) return true;
    return false;
  }

  /** The innermost package at or above a folder. */
  enclosingPackage(repo: string, path: string): PackageId | undefined {
    for (let folder = path; ; folder = parentPath(folder)) {
      const id = PackageId.of(repo, folder);
      if (this.isPackage(id)) return id;
      if (folder === "") return undefined;
    }
  }

  /** The complaint about a label whose file belongs to another package than the one that it names. */
  boundaryProblem(label: Label): string | undefined {
    const path = joinPath(label.package, label.name);
    const owner = this.enclosingPackage(label.repoName, parentPath(path));
    if (owner === undefined || owner === label.packageId) return undefined;
    const reason =
      owner.path.length > label.package.length
        ? `'${owner.toString()}' is a subpackage`
        : `'${label.packageId.toString()}' is not a package`;
    const meant = owner.label(pathWithin(owner.path, path) as string);
    return `Label '${label.toString()}' is invalid because ${reason}; perhaps you meant to put the colon here: '${meant.toString()}'?`;
  }

  noSuchPackage(id: PackageId): RulesimError {
    const { root, isBuiltin } = this.repository(id.repo);
    if (isBuiltin) return unsupported(`the package '${id.toString()}' (no such package in its built-in copy)`);
    const reason = this.isDeleted(id)
      ? "Package is considered deleted due to --deleted_packages"
      : this.isIgnored(id.repo, id.path)
        ? "Package is considered deleted, as .bazelignore or REPO.bazel ignores its directory"
        : `BUILD file not found in directory '${id.path}' of ${id.repo === "" ? "the main repository" : `external repository @@${id.repo}`}. Add a BUILD file to a directory to mark it as a package`;
    const hint = this.misspeltBuildFile(id, joinPath(root, id.path));
    return new RulesimError(`no such package '${id.toString()}': ${reason}`, { hint });
  }

  /** The packages at and below a folder, each before those below it. */
  packagesBeneath(top: PackageId): PackageId[] {
    const { root, files } = this.repository(top.repo);
    const found: PackageId[] = [];
    const pending = [top.path];
    for (let path = pending.pop(); path !== undefined; path = pending.pop()) {
      const listing = this.isIgnored(top.repo, path) ? undefined : files.list(joinPath(root, path));
      if (!listing) continue;
      if (BUILD_FILE_NAMES.some((name) => listing.has(name)) && this.isPackage(PackageId.of(top.repo, path))) {
        found.push(PackageId.of(top.repo, path));
      }
      for (const entry of [...listing.values()].reverse()) {
        if (entry.kind === "file" || entry.kind === "dangling") continue;
        const child = joinPath(path, entry.name);
        // Bazel keeps `external` for itself, and its convenience links lead into the output tree.
        const isBazels = child === "external" || (entry.isSymlink && path === "" && child.startsWith("bazel-"));
        if ((isBazels && top.repo === "") || (entry.isSymlink && listing.has(DO_NOT_FOLLOW))) continue;
        if (entry.isSymlink && this.isIgnored(top.repo, child)) continue;
        const problem = symlinkProblem(files, root, joinPath(root, child), entry);
        if (problem) this.environment.warn(new RulesimError(`not looking for packages in '${child}': ${problem}`));
        else pending.push(child);
      }
    }
    return found;
  }

  private isDeleted({ repo, path }: PackageId): boolean {
    const spellings = repo === "" ? [path, `//${path}`, `@//${path}`] : [`@${repo}//${path}`];
    return this.deletedPackages.some((text) => spellings.includes(text.replace(/^@@/, "@")));
  }

  private findBuildFile(id: PackageId): string | undefined {
    const { root, files } = this.repository(id.repo);
    if (packageNameProblem(id.path) || this.isDeleted(id) || this.isIgnored(id.repo, id.path)) return undefined;
    const directory = joinPath(root, id.path);
    const name = BUILD_FILE_NAMES.find((candidate) => files.isFile(joinPath(directory, candidate)));
    if (name === undefined) return undefined;
    // A file system that ignores case would open `Lib` for `lib`, which the simulated host does not.
    for (let path = id.path; path !== ""; path = parentPath(path)) {
      if (!files.isDirectory(joinPath(root, path))) return undefined;
    }
    return name;
  }

  private misspeltBuildFile(id: PackageId, directory: string): string | undefined {
    const entries = this.repository(id.repo).files.list(directory)?.values() ?? [];
    const near = [...entries].find(
      ({ name, kind }) => kind === "file" && /^build(?:\.bazel|\.ts)?$/i.test(name) && !BUILD_FILE_NAMES.includes(name),
    );
    return near && `'${near.name}' is there, but the name must be exactly BUILD.bazel, BUILD or BUILD.ts.`;
  }
}
