import { type DirectoryEntry, joinPath, PackageId } from "@rulesim/model";
import { compareStrings, RulesimError } from "@rulesim/starlark";
import type { Package } from "../targets/package";
import { hasWildcard, matchesSegment, pathMatcher, RECURSIVE, splitPattern } from "./glob-pattern";
import type { PackageLocator } from "./package-locator";
import { symlinkProblem } from "./symlinks";

export interface GlobRequest {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly wanted: "files" | "files and directories" | "subpackages";
  readonly allowEmpty: boolean;
}

/** The paths in a package that one pattern matches. It does not look inside subpackages. */
function expand(pattern: string, wanted: GlobRequest["wanted"], pkg: Package, locator: PackageLocator): string[] {
  if (pattern.includes("?")) throw new RulesimError(`invalid glob pattern '${pattern}': wildcard ? forbidden`);
  const segments = splitPattern(pattern);
  const { files, root, name: repo } = pkg.repository;
  const matches: string[] = [];
  const pending: [folder: string, segment: number][] = [];
  const queued = new Set<string>();
  const enqueue = (folder: string, segment: number) => {
    if (queued.size < queued.add(`${segment}/${folder}`).size) pending.push([folder, segment]);
  };
  /** `next` is the segment that the entry's children have to match. */
  const visit = (path: string, entry: DirectoryEntry, next: number, byWildcard: boolean) => {
    if (entry.kind === "file") {
      if (wanted !== "subpackages" && next === segments.length) matches.push(path);
      return;
    }
    const inRepository = joinPath(pkg.id.path, path);
    if (entry.kind === "dangling" || locator.isIgnored(repo, inRepository)) return;
    const problem =
      (byWildcard || entry.kind === "loop") && symlinkProblem(files, root, joinPath(pkg.directory, path), entry);
    if (problem)
      throw new RulesimError(`error globbing [${pattern}]: Symlink issue while evaluating globs: ${problem}`);
    if (!locator.isPackage(PackageId.of(repo, inRepository))) enqueue(path, next);
    else if (wanted === "subpackages" && segments.slice(next).every((rest) => rest === RECURSIVE)) matches.push(path);
  };

  enqueue("", 0);
  for (let item = pending.pop(); item; item = pending.pop()) {
    const [folder, position] = item;
    if (position === segments.length) {
      if (wanted === "files and directories" && folder !== "") matches.push(folder);
      continue;
    }
    const segment = segments[position];
    const directory = joinPath(pkg.directory, folder);
    if (!hasWildcard(segment)) {
      const entry = files.entry(joinPath(directory, segment));
      if (entry) visit(joinPath(folder, segment), entry, position + 1, false);
      continue;
    }
    if (segment === RECURSIVE) enqueue(folder, position + 1);
    for (const entry of files.list(directory)?.values() ?? []) {
      if (!matchesSegment(segment, entry.name)) continue;
      const staysRecursive = segment === RECURSIVE && entry.kind !== "file";
      visit(joinPath(folder, entry.name), entry, staysRecursive ? position : position + 1, true);
    }
  }
  return matches;
}

/** Sorted paths, relative to the package. */
export function runGlob(request: GlobRequest, pkg: Package, locator: PackageLocator): string[] {
  const { include, exclude, wanted, allowEmpty } = request;
  const name = wanted === "subpackages" ? "subpackages" : "glob";
  const emptyError = (problem: string) =>
    new RulesimError(
      `${problem}, but allow_empty is set to False` +
        (name === "glob"
          ? " (the default value of allow_empty can be set with --incompatible_disallow_empty_glob)."
          : "."),
      { hint: "Correct the pattern, or pass allow_empty = True." },
    );
  const isExcluded = pathMatcher(exclude);
  const found = new Set<string>();
  for (const pattern of include) {
    const matches = expand(pattern, wanted, pkg, locator);
    if (matches.length === 0 && !allowEmpty) throw emptyError(`${name} pattern '${pattern}' didn't match anything`);
    for (const path of matches) if (!isExcluded(path)) found.add(path);
  }
  if (found.size === 0 && !allowEmpty) {
    throw emptyError(
      `all ${name === "glob" ? "files in the glob" : "subpackages in subpackages()"} have been excluded`,
    );
  }
  // As a label, a leading `@` would name a repository.
  return [...found].map((path) => (name === "glob" && path.startsWith("@") ? `:${path}` : path)).sort(compareStrings);
}
