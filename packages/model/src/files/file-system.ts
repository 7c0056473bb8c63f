export interface DirectoryEntry {
  readonly name: string;
  /** What the entry is after following links: `dangling` if they lead nowhere, `loop` if they never end. */
  readonly kind: "file" | "directory" | "dangling" | "loop";
  readonly isSymlink: boolean;
}

/** A module that is given as values rather than as text. A BUILD file's is `{ default: macro }`. */
export type ModuleExports = Readonly<Record<string, unknown>>;

/**
 * All that the engine needs of a disk. Paths are absolute. What does not exist is undefined;
 * what exists and cannot be read is a RulesimError.
 */
export interface FileSystem {
  readFile(path: string): Uint8Array | string | undefined;
  readDirectory(path: string): readonly DirectoryEntry[] | undefined;
  realPath(path: string): string | undefined;
  readModule?(path: string): ModuleExports | undefined;
}
