import { baseName, type FileSystem, MemoryFileSystem, parentPath, unsupported } from "@rulesim/model";
import type { Project } from "../project";

/** A project's files, with the reader's edits over them. */
export function projectFileSystem({ root, files, disk }: Project, edits: ReadonlyMap<string, string>): FileSystem {
  const texts = new Map([...files, ...edits]);
  if (!disk) return new MemoryFileSystem(root, texts);
  const folders = new Map(disk.folders);
  const realPaths = new Map(disk.realPaths);
  const kindOf = (path: string) => folders.get(parentPath(path))?.find(({ name }) => name === baseName(path))?.kind;

  /** To take what was left out for absent could give a wrong verdict. */
  function absent(path: string, kind: "file" | "directory"): undefined {
    if (kindOf(path) !== kind) return undefined;
    throw unsupported(
      `reading ${path}, which is not in this page`,
      "The page holds what the workspace read when the page was made. Make the change on disk, and run rulesim explore again.",
    );
  }

  return {
    readFile: (path) => texts.get(path) ?? absent(path, "file"),
    readDirectory: (path) => folders.get(path) ?? absent(path, "directory"),
    realPath: (path) =>
      realPaths.get(path) ?? (texts.has(path) || folders.has(path) || kindOf(path) ? path : undefined),
  };
}
