import { decodeText, type DirectoryEntry, type FileSystem, joinPath, parentPath } from "@rulesim/model";

const REPOSITORY_MARKER = /^(?:MODULE\.bazel|REPO\.bazel|WORKSPACE(?:\.bazel)?)$/;

/** A file system that keeps every answer that it gave. */
export class RecordingFileSystem implements FileSystem {
  readonly files = new Map<string, string>();
  readonly realPaths = new Map<string, string>();
  private readonly folders = new Map<string, readonly DirectoryEntry[]>();

  constructor(private readonly disk: FileSystem) {}

  readFile(path: string): Uint8Array | string | undefined {
    const content = this.disk.readFile(path);
    if (content !== undefined) this.files.set(path, decodeText(content).text);
    return content;
  }

  readDirectory(path: string): readonly DirectoryEntry[] | undefined {
    const entries = this.disk.readDirectory(path);
    if (entries) this.folders.set(path, entries);
    return entries;
  }

  realPath(path: string): string | undefined {
    const real = this.disk.realPath(path);
    if (real !== undefined && real !== path) this.realPaths.set(path, real);
    return real;
  }

  /** The folders that were listed. One outside every repository, such as a home, keeps only what leads to something read. */
  listings(): Map<string, readonly DirectoryEntry[]> {
    const onTheWay = new Set<string>();
    for (const read of [...this.files.keys(), ...this.folders.keys()]) {
      for (let path = read; path !== "" && !onTheWay.has(path); path = parentPath(path)) onTheWay.add(path);
    }
    return new Map(
      [...this.folders].map(([path, entries]) => [
        path,
        this.isInRepository(path) ? entries : entries.filter(({ name }) => onTheWay.has(joinPath(path, name))),
      ]),
    );
  }

  private isInRepository(folder: string): boolean {
    for (let path = folder; path !== "/" && path !== ""; path = parentPath(path)) {
      if (this.folders.get(path)?.some(({ name }) => REPOSITORY_MARKER.test(name))) return true;
    }
    return false;
  }
}
