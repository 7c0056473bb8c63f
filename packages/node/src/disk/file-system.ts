import { type DirectoryEntry, type FileSystem, joinPath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { closeSync, type Dirent, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";

/** Well under the longest string that V8 can make. */
const MAX_FILE_BYTES = 1 << 28;
const ABSENT = new Set(["ENOENT", "ENOTDIR", "EISDIR", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"]);
const REASONS: Readonly<Record<string, string>> = {
  EACCES: "Permission denied",
  EPERM: "Operation not permitted",
  ELOOP: "Too many levels of symbolic links",
};

/** The engine's paths have forward slashes on every platform. */
export const portablePath = (path: string): string => (sep === "/" ? path : path.replaceAll(sep, "/"));

export const diskFileSystem: FileSystem = {
  readFile: (path) => attempt(path, readBytes),
  readDirectory: (path) => attempt(path, readEntries),
  realPath: (path) => attempt(path, () => portablePath(realpathSync.native(path))),
};

function attempt<T>(path: string, read: (path: string) => T): T | undefined {
  try {
    return read(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    if (ABSENT.has(code)) return undefined;
    throw new RulesimError(`cannot read ${path}: ${REASONS[code] ?? message}`);
  }
}

function readBytes(path: string): Uint8Array | undefined {
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return undefined;
    if (stats.size > MAX_FILE_BYTES) {
      throw new RulesimError(`source file is too large: ${stats.size} bytes, and none may exceed ${MAX_FILE_BYTES}`, {
        kind: "limit",
        location: { file: path, line: 1, column: 1 },
      });
    }
    const bytes = Buffer.allocUnsafe(stats.size);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < bytes.length; filled += count) {
      count = readSync(descriptor, bytes, filled, bytes.length - filled, filled);
    }
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

/** Pipes, sockets and devices are left out: Bazel's glob skips them, and reading one could block for ever. */
function readEntries(folder: string): DirectoryEntry[] {
  const entries: DirectoryEntry[] = [];
  // On Windows, a bare drive name means the current folder of that drive.
  for (const entry of readdirSync(folder.endsWith(":") ? `${folder}/` : folder, { withFileTypes: true })) {
    const isSymlink = entry.isSymbolicLink();
    const kind = isSymlink ? linkKind(joinPath(folder, entry.name)) : plainKind(entry);
    if (kind) entries.push({ name: entry.name, kind, isSymlink });
  }
  return entries;
}

function plainKind(entry: Pick<Dirent, "isFile" | "isDirectory">): DirectoryEntry["kind"] | undefined {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "directory" : undefined;
}

function linkKind(path: string): DirectoryEntry["kind"] | undefined {
  try {
    return plainKind(statSync(path));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ELOOP" ? "loop" : "dangling";
  }
}
