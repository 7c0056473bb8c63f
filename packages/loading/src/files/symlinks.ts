import { type DirectoryEntry, parentPath, pathWithin, type SourceTree } from "@rulesim/model";

/** Why a walk down from `root` would never end if it followed this entry, or undefined if it is safe. */
export function symlinkProblem(
  files: SourceTree,
  root: string,
  path: string,
  entry: DirectoryEntry,
): string | undefined {
  if (entry.kind === "loop") return `circular symlinks detected: symlink cycle at ${path}`;
  const destination = entry.isSymlink && entry.kind === "directory" ? files.realPath(path) : undefined;
  if (destination === undefined) return undefined;
  for (let folder = parentPath(path); ; folder = parentPath(folder)) {
    if (pathWithin(destination, files.realPath(folder) ?? folder) !== undefined) {
      return `infinite symlink expansion detected: the symlink loop at ${path} leads back to ${destination}`;
    }
    if (folder.length <= root.length) return undefined;
  }
}
