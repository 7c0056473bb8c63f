import { baseName, type DirectoryEntry, type FileSystem, parentPath, unsupported } from "@rulesim/model";
import { editedFiles, type Edits, type Project } from "../project";

/** A project's files, with the reader's edits over them. */
export function projectFileSystem(project: Project, edits: Edits): FileSystem {
  const { root, snapshot, leftOut = [] } = project;
  const texts = editedFiles(project, edits);
  const realPaths = new Map(snapshot?.realPaths);
  const folders = new Folders(snapshot?.folders ?? [["/", []]]);
  if (!snapshot) {
    folders.make(root);
    for (const path of leftOut) folders.add(path.replace(/\/$/, ""), path.endsWith("/") ? "directory" : "file");
  }
  for (const path of texts.keys()) if (!snapshot || edits.has(path)) folders.add(path, "file");
  for (const [path, text] of edits) if (text === null) folders.remove(path);

  /** To take what was left out for absent could give a wrong verdict. */
  function absent(path: string, kind: "file" | "directory"): undefined {
    if (folders.kindOf(path) !== kind) return undefined;
    throw unsupported(
      `reading ${path}, which is not in this page`,
      "The page holds what the workspace read when the page was made. Make the change on disk, and run rulesim explore again.",
    );
  }

  return {
    readFile: (path) => texts.get(path) ?? absent(path, "file"),
    readDirectory: (path) => folders.list(path) ?? absent(path, "directory"),
    realPath: (path) =>
      realPaths.get(path) ?? (texts.has(path) || folders.list(path) || folders.kindOf(path) ? path : undefined),
  };
}

/** The listings that are known. A folder that one names, and that has none of its own, was left out. */
class Folders {
  private readonly listings: Map<string, Map<string, DirectoryEntry>>;

  constructor(known: readonly (readonly [string, readonly DirectoryEntry[]])[]) {
    this.listings = new Map(known.map(([path, entries]) => [path, new Map(entries.map((each) => [each.name, each]))]));
  }

  list(path: string): DirectoryEntry[] | undefined {
    const entries = this.listings.get(path);
    return entries && [...entries.values()];
  }

  kindOf(path: string): DirectoryEntry["kind"] | undefined {
    return this.listings.get(parentPath(path))?.get(baseName(path))?.kind;
  }

  add(path: string, kind: "file" | "directory"): void {
    const name = baseName(path);
    if (!this.kindOf(path)) this.make(parentPath(path))?.set(name, { name, kind, isSymlink: false });
  }

  remove(path: string): void {
    this.listings.get(parentPath(path))?.delete(baseName(path));
  }

  /** A folder's listing, which is new unless the folder exists. Undefined in what was left out. */
  make(path: string): Map<string, DirectoryEntry> | undefined {
    const isNew = !this.listings.has(path) && !this.kindOf(path) && parentPath(path) !== path;
    if (isNew) this.add(path, "directory");
    if (isNew && this.kindOf(path)) this.listings.set(path, new Map());
    return this.listings.get(path);
  }
}
