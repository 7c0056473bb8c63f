import type { DirectoryEntry, FileSystem, ModuleExports } from "./file-system";
import { baseName, parentPath, resolvePath } from "./paths";

/** Text, bytes, or a module's exports, which are asked for only when the file is loaded. */
export type MemoryFile = string | Uint8Array | { readonly exports: () => ModuleExports };

const isModule = (file: MemoryFile | undefined) => typeof file === "object" && "exports" in file;

export class MemoryFileSystem implements FileSystem {
  private readonly files = new Map<string, MemoryFile>();
  private readonly directories = new Map<string, Map<string, DirectoryEntry>>();

  /** The paths of `files`, and those given to `write` and `remove`, are relative to `root`. */
  constructor(
    readonly root: string,
    files: Iterable<readonly [string, MemoryFile]> = [],
  ) {
    this.directory(root);
    for (const [path, content] of files) this.write(path, content);
  }

  write(relativePath: string, content: MemoryFile): void {
    const path = resolvePath(this.root, relativePath);
    this.files.set(path, content);
    this.link(path, "file");
  }

  /** Removes a file, and the folders that this leaves empty. */
  remove(relativePath: string): void {
    let path = resolvePath(this.root, relativePath);
    if (!this.files.delete(path)) return;
    for (; path !== this.root; path = parentPath(path)) {
      this.directories.delete(path);
      const siblings = this.directory(parentPath(path));
      siblings.delete(baseName(path));
      if (siblings.size > 0) return;
    }
  }

  readFile(path: string): Uint8Array | string | undefined {
    const file = this.files.get(path);
    return isModule(file) ? "" : file;
  }

  readModule(path: string): ModuleExports | undefined {
    const file = this.files.get(path);
    return isModule(file) ? file.exports() : undefined;
  }

  readDirectory(path: string): DirectoryEntry[] | undefined {
    const entries = this.directories.get(path);
    return entries && [...entries.values()];
  }

  realPath(path: string): string | undefined {
    return this.files.has(path) || this.directories.has(path) ? path : undefined;
  }

  private link(path: string, kind: "file" | "directory"): void {
    const name = baseName(path);
    if (name !== "") this.directory(parentPath(path)).set(name, { name, kind, isSymlink: false });
  }

  private directory(path: string): Map<string, DirectoryEntry> {
    let entries = this.directories.get(path);
    if (!entries) {
      this.directories.set(path, (entries = new Map()));
      this.link(path, "directory");
    }
    return entries;
  }
}
