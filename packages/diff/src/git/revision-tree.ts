import { baseName, joinPath, parentPath } from "@rulesim/model";
import { existsSync } from "node:fs";
import type { Git } from "./git";

export interface Blob {
  readonly kind: "file" | "link";
  readonly id: string;
  readonly isExecutable: boolean;
  /** The repository that has it, which is another one in a submodule. */
  readonly git: Git;
}

export interface Folder {
  readonly kind: "folder";
  readonly children: Map<string, TreeNode>;
}

/** What git ignores, such as a vendor folder, belongs to no revision. Every revision sees it as it is on disk. */
export interface OnDisk {
  readonly kind: "on disk";
}

export type TreeNode = Blob | Folder | OnDisk;

const LINK_MODE = "120000";
const EXECUTABLE_MODE = "100755";

/** Every path of one revision, by its absolute path in the working tree. */
export class RevisionTree {
  readonly nodes = new Map<string, TreeNode>();

  constructor(git: Git, tree: string) {
    this.nodes.set(git.folder, { kind: "folder", children: new Map() });
    this.addRepository(git, tree);
  }

  private addRepository(git: Git, tree: string): void {
    for (const record of git.records(["ls-tree", "-r", "-z", "--full-tree", tree])) {
      const tab = record.indexOf("\t");
      const [mode, type, id] = record.slice(0, tab).split(" ");
      const path = joinPath(git.folder, record.slice(tab + 1));
      if (type === "blob") {
        this.add(path, { kind: mode === LINK_MODE ? "link" : "file", id, isExecutable: mode === EXECUTABLE_MODE, git });
      } else {
        this.add(path, { kind: "folder", children: new Map() });
        // A submodule that is not checked out is an empty folder in the working tree too.
        if (existsSync(joinPath(path, ".git"))) this.addRepository(git.at(path), id);
      }
    }
    for (const ignored of git.records([
      "ls-files",
      "-z",
      "--others",
      "--ignored",
      "--exclude-standard",
      "--directory",
    ])) {
      this.add(joinPath(git.folder, ignored.replace(/\/$/, "")), { kind: "on disk" });
    }
  }

  /** What the revision itself has at a path stays. */
  private add(path: string, node: TreeNode): void {
    if (this.nodes.has(path)) return;
    const parent = parentPath(path);
    if (!this.nodes.has(parent)) this.add(parent, { kind: "folder", children: new Map() });
    const folder = this.nodes.get(parent);
    if (folder?.kind !== "folder") return;
    folder.children.set(baseName(path), node);
    this.nodes.set(path, node);
  }
}
