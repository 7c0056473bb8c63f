import {
  baseName,
  type DirectoryEntry,
  joinPath,
  parentPath,
  pathWithin,
  resolvePath,
  type SourceTree,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

/** `files` is undefined for a link to another place in the same tree. */
interface Link {
  readonly target: string;
  readonly files: SourceTree | undefined;
}

type Directory = Map<string, Node>;
type Node = string | Directory | Link;

/** Where a path leads after following links. */
type Destination = { node: string | Directory; path: string } | { files: SourceTree; path: string } | undefined;

/** A node as JSON. A link that is not `isOwn` leads out of the tree. */
export type StoredNode =
  | string
  | { readonly entries: readonly (readonly [name: string, node: StoredNode])[] }
  | { readonly target: string; readonly isOwn: boolean };

const MAX_LINKS = 40;
const TOP = ".";

const isLink = (node: Node | undefined): node is Link => typeof node === "object" && "target" in node;

/**
 * The folder that a repository rule or an extension writes to, in memory. It may link to files
 * elsewhere; a write through such a link changes only this tree. Paths are absolute and below `root`.
 */
export class GeneratedTree {
  /** Holds the root under the name TOP, so that the root can be replaced like any other entry. */
  private readonly above: Directory = new Map([[TOP, new Map()]]);

  /** Nothing has been put in it. */
  isUntouched = true;

  constructor(readonly root: string) {}

  /** `filesAt` gives the files that a link out of the tree leads into. */
  static fromStored(root: string, stored: StoredNode, filesAt: (target: string) => SourceTree | undefined) {
    const restore = (node: StoredNode): Node => {
      if (typeof node === "string") return node;
      if ("entries" in node) return new Map(node.entries.map(([name, child]) => [name, restore(child)]));
      return { target: node.target, files: node.isOwn ? undefined : filesAt(node.target) };
    };
    const tree = new GeneratedTree(root);
    tree.above.set(TOP, restore(stored));
    return tree;
  }

  /** Undefined if `filesAt` would not find where some link leads. */
  toStored(filesAt: (target: string) => SourceTree | undefined): StoredNode | undefined {
    let isFaithful = true;
    const store = (node: Node): StoredNode => {
      if (typeof node === "string") return node;
      if (!isLink(node)) return { entries: Array.from(node, ([name, child]) => [name, store(child)]) };
      if (node.files && node.files !== filesAt(node.target)) isFaithful = false;
      return { target: node.target, isOwn: !node.files };
    };
    const top = this.above.get(TOP);
    const stored = top === undefined ? undefined : store(top);
    return isFaithful ? stored : undefined;
  }

  /** A path from the root, made absolute. It may not leave the tree. */
  ownPath(relative: string): string {
    const path = resolvePath(this.root, relative);
    if (pathWithin(this.root, path) !== undefined) return path;
    throw new RulesimError(`Cannot write outside of the repository directory for path ${path}`);
  }

  /** The folder that the whole tree is a link to, if that is all it is. */
  asAlias(): { root: string; files: SourceTree } | undefined {
    const top = this.above.get(TOP);
    return isLink(top) && top.files ? { root: top.target, files: top.files } : undefined;
  }

  kind(path: string): DirectoryEntry["kind"] | undefined {
    const found = this.follow(path);
    if (!found) return undefined;
    if ("files" in found) return found.files.entry(found.path)?.kind;
    return typeof found.node === "string" ? "file" : "directory";
  }

  readFile(path: string): string | undefined {
    const found = this.follow(path);
    if (!found) return undefined;
    if ("files" in found) return found.files.isFile(found.path) ? found.files.readText(found.path) : undefined;
    return typeof found.node === "string" ? found.node : undefined;
  }

  readDirectory(path: string): DirectoryEntry[] | undefined {
    const below = pathWithin(path, this.root);
    if (below) return [{ name: below.split("/")[0], kind: "directory", isSymlink: false }];
    const found = this.follow(path);
    if (!found) return undefined;
    if ("files" in found) {
      const listing = found.files.list(found.path);
      return listing && [...listing.values()];
    }
    if (typeof found.node === "string") return undefined;
    return [...found.node].map(([name, node]) => ({
      name,
      kind: this.kind(joinPath(found.path, name)) ?? "dangling",
      isSymlink: isLink(node),
    }));
  }

  realPath(path: string): string | undefined {
    const found = this.follow(path);
    return found && "files" in found ? found.files.realPath(found.path) : found?.path;
  }

  /** Where the file at `path` really is, if it is a link to one elsewhere. Links there are not followed. */
  linkedFile(path: string): { files: SourceTree; path: string } | undefined {
    const found = this.follow(path);
    return found && "files" in found ? found : undefined;
  }

  write(path: string, text: string): void {
    if (this.kind(path) === "directory") throw new RulesimError(`cannot write ${path}: it is a directory`);
    this.replace(path, text);
  }

  link(path: string, target: string, files: SourceTree | undefined): void {
    const isEmptyRoot = path === this.root && this.readDirectory(path)?.length === 0;
    if (!isEmptyRoot && this.kind(path)) {
      throw new RulesimError(`Could not create symlink from ${target} to ${path}: File exists`);
    }
    this.replace(path, { target, files });
  }

  /** Puts a file or a folder from elsewhere at `path`. Folders are merged, and a file replaces what is there. */
  put(path: string, from: { readonly files: SourceTree; readonly path: string }): void {
    if (from.files.isFile(from.path) && this.kind(path) === "directory") {
      throw new RulesimError(`cannot write ${path}: it is a directory`);
    }
    this.merge(path, { target: from.path, files: from.files });
  }

  /** Moves a file or a folder onto `to`, as `put` would. */
  moveOnto(from: string, to: string): void {
    const node = this.replace(from, undefined);
    if (node !== undefined) this.merge(to, node);
  }

  /** Whether there was anything to remove. */
  remove(path: string): boolean {
    const existed = this.kind(path) !== undefined;
    if (existed) this.replace(path, undefined);
    return existed;
  }

  move(from: string, to: string): void {
    if (!this.kind(from)) throw new RulesimError(`Could not rename ${from} to ${to}: No such file or directory`);
    if (this.kind(to)) throw new RulesimError(`Could not rename ${from} to ${to}: already exists`);
    if (pathWithin(from, to) !== undefined) throw new RulesimError(`Could not rename ${from} to a path inside it`);
    this.replace(to, this.replace(from, undefined));
  }

  private merge(path: string, node: Node): void {
    const children = this.kind(path) === "directory" && (isLink(node) ? linksInto(node) : node);
    if (!(children instanceof Map)) return void this.replace(path, node);
    this.isUntouched = false;
    for (const [name, child] of children) this.merge(joinPath(path, name), child);
  }

  private segments(path: string): string[] | undefined {
    const relative = pathWithin(this.root, path);
    return relative === undefined ? undefined : joinPath(TOP, relative).split("/");
  }

  private follow(start: string): Destination {
    let path = start;
    for (let links = 0; links < MAX_LINKS; links++) {
      const rest = this.segments(path);
      if (!rest) return undefined;
      let node: Node | undefined = this.above;
      while (rest.length > 0 && typeof node === "object" && !isLink(node)) node = node.get(rest.shift() as string);
      if (!isLink(node)) return node === undefined || rest.length > 0 ? undefined : { node, path };
      path = joinPath(node.target, rest.join("/"));
      if (node.files) return { files: node.files, path };
    }
    return undefined;
  }

  /** Puts `node` at `path`, or removes what is there. Returns what was there. */
  private replace(path: string, node: Node | undefined): Node | undefined {
    const [directory, name] =
      path === this.root ? [this.above, TOP] : [this.writable(parentPath(path)), baseName(path)];
    const old = directory.get(name);
    this.isUntouched = false;
    if (node === undefined) directory.delete(name);
    else directory.set(name, node);
    return old;
  }

  /** The folder at `path`, made if need be. A link to a folder elsewhere becomes a folder of links. */
  private writable(path: string): Directory {
    let rest = this.segments(path);
    let directory = this.above;
    for (let links = 0; rest && links < MAX_LINKS;) {
      const name = rest.shift();
      if (name === undefined) return directory;
      const node: Node = directory.get(name) ?? new Map();
      if (isLink(node) && !node.files) {
        rest = this.segments(joinPath(node.target, rest.join("/")));
        directory = this.above;
        links++;
        continue;
      }
      const child = isLink(node) ? linksInto(node) : node;
      if (typeof child !== "object") break;
      directory.set(name, child);
      directory = child;
    }
    throw new RulesimError(`cannot write in ${path}: Not a directory`);
  }
}

function linksInto({ target, files }: Link): Directory | undefined {
  const listing = files?.isDirectory(target) ? files.list(target) : undefined;
  return listing && new Map([...listing.keys()].map((name) => [name, { target: joinPath(target, name), files }]));
}
