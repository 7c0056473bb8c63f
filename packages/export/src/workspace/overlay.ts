import { baseName, type DirectoryEntry, type FileSystem, joinPath, parentPath } from "@rulesim/model";

/** A disk as it would be with some files written, and others gone. Paths are absolute. */
export function overlay(
  disk: FileSystem,
  written: ReadonlyMap<string, string>,
  isHidden: (path: string) => boolean,
): FileSystem {
  const added = new Map<string, Map<string, DirectoryEntry>>();
  for (const file of written.keys()) {
    for (let path = file; path !== parentPath(path); path = parentPath(path)) {
      const entry: DirectoryEntry = {
        name: baseName(path),
        kind: path === file ? "file" : "directory",
        isSymlink: false,
      };
      if (path !== file && disk.readDirectory(path)) break;
      added.set(
        parentPath(path),
        (added.get(parentPath(path)) ?? new Map<string, DirectoryEntry>()).set(entry.name, entry),
      );
    }
  }
  return {
    readFile: (path) => written.get(path) ?? (isHidden(path) ? undefined : disk.readFile(path)),
    realPath: (path) => disk.realPath(path) ?? (written.has(path) || added.has(path) ? path : undefined),
    readDirectory(path) {
      const [own, onDisk] = [added.get(path), isHidden(path) ? undefined : disk.readDirectory(path)];
      const kept = onDisk?.filter(({ name }) => !own?.has(name) && !isHidden(joinPath(path, name)));
      return own ? [...(kept ?? []), ...own.values()] : kept;
    },
  };
}
