import { baseName, type DirectoryEntry, type FileSystem, joinPath, parentPath, pathWithin } from "@rulesim/model";
import type { Git } from "./git";
import { type Blob, RevisionTree, type TreeNode } from "./revision-tree";

/** One git process reads all of these, where one for each would take longer than the analysis. */
const LIKELY_TO_BE_READ = /\/(?:BUILD(?:\.bazel|\.ts)?|[^/]*\.(?:bzl|scl|bazel))$/;
const MAX_LINKS = 40;

/** Where a path leads. Without a node, that is a place on the disk. */
type Destination = { readonly path: string; readonly node?: TreeNode } | "dangling" | "loop";

/** The disk as it would be with another revision checked out. */
export class RevisionFileSystem implements FileSystem {
  private readonly nodes: ReadonlyMap<string, TreeNode>;
  private readonly contents = new Map<string, Buffer>();

  constructor(
    private readonly git: Git,
    tree: string,
    private readonly disk: FileSystem,
    workspaceRoot: string,
  ) {
    this.nodes = new RevisionTree(git, tree).nodes;
    const wanted = new Set<string>();
    for (const [path, node] of this.nodes) {
      if (!("id" in node) || node.git !== git) continue;
      const isLikely = LIKELY_TO_BE_READ.test(path) && pathWithin(workspaceRoot, path) !== undefined;
      if (isLikely || node.kind === "link") wanted.add(node.id);
    }
    const blobs = git.readBlobs([...wanted]);
    [...wanted].forEach((id, index) => this.contents.set(id, blobs[index]));
  }

  readFile(path: string): Uint8Array | string | undefined {
    const found = this.follow(path);
    if (typeof found === "string") return undefined;
    if (!found.node) return this.disk.readFile(found.path);
    return found.node.kind === "file" ? this.contentOf(found.node) : undefined;
  }

  readDirectory(path: string): readonly DirectoryEntry[] | undefined {
    const found = this.follow(path);
    if (typeof found === "string") return undefined;
    if (!found.node) return this.disk.readDirectory(found.path);
    if (found.node.kind !== "folder") return undefined;
    const { children } = found.node;
    const hasIgnored = [...children.values()].some(({ kind }) => kind === "on disk");
    const onDisk = (hasIgnored && this.disk.readDirectory(found.path)) || [];
    return [...children].flatMap<DirectoryEntry>(([name, { kind }]) => {
      if (kind === "on disk") return onDisk.filter((entry) => entry.name === name);
      if (kind === "link") return { name, kind: this.kindAt(joinPath(found.path, name)), isSymlink: true };
      return { name, kind: kind === "file" ? "file" : "directory", isSymlink: false };
    });
  }

  realPath(path: string): string | undefined {
    const found = this.follow(path);
    if (typeof found === "string") return undefined;
    return found.node ? found.path : this.disk.realPath(found.path);
  }

  /** The committed file at a path, after links. */
  blobAt(path: string): Blob | undefined {
    const found = this.follow(path);
    return typeof found === "object" && found.node?.kind === "file" ? found.node : undefined;
  }

  private kindAt(path: string): DirectoryEntry["kind"] {
    const found = this.follow(path);
    if (typeof found === "string") return found;
    if (found.node) return found.node.kind === "file" ? "file" : "directory";
    const siblings = this.disk.readDirectory(parentPath(found.path));
    return siblings?.find(({ name }) => name === baseName(found.path))?.kind ?? "dangling";
  }

  private contentOf({ id, git }: Blob): Buffer {
    const content = this.contents.get(id) ?? git.readBlobs([id])[0];
    this.contents.set(id, content);
    return content;
  }

  private follow(start: string): Destination {
    const direct = this.nodes.get(start);
    if (direct?.kind === "file" || direct?.kind === "folder") return { path: start, node: direct };
    const pending = start.split("/").reverse();
    let path = "/";
    let links = 0;
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      if (name === "" || name === ".") continue;
      path = name === ".." ? parentPath(path) : joinPath(path, name);
      const node = this.nodes.get(path);
      if (node?.kind === "link") {
        if (++links > MAX_LINKS) return "loop";
        const target = this.contentOf(node).toString();
        pending.push(...target.split("/").reverse());
        path = target.startsWith("/") ? "/" : parentPath(path);
      } else if (!node && this.isCommittedFolder(parentPath(path))) {
        return "dangling";
      } else if (node?.kind !== "folder" && node?.kind !== "file") {
        // A link on the disk may lead back into the repository.
        const real = this.disk.realPath(path);
        if (real === undefined) return "dangling";
        path = real;
      }
    }
    const node = this.nodes.get(path);
    if (!node && pathWithin(this.git.folder, path) !== undefined && this.isCommittedFolder(parentPath(path)))
      return "dangling";
    return { path, node: node?.kind === "on disk" ? undefined : node };
  }

  private isCommittedFolder(path: string): boolean {
    const node = this.nodes.get(path);
    return node !== undefined && node.kind !== "on disk";
  }
}
