import { compare, defineType, RulesimError } from "@rulesim/starlark";
import { baseName, joinPath, parentPath } from "./files/paths";
import type { Label, PackageId } from "./labels/label";

/** The folder that a file's path starts from: the source tree, or one configuration's outputs. */
export class Root {
  /** @internal */
  static readonly SOURCE = new Root("");
  readonly path: string;

  /** @internal */
  constructor(path: string) {
    this.path = path;
  }
}

export type FileKind = "file" | "directory" | "symlink";

/** A source file, or a file that an action would make. It has a name and no content. */
export class File {
  readonly root: Root;
  /** The target that is this source file, or that generates it. */
  readonly owner: Label;
  /** @internal */
  readonly rootRelativePath: string;
  /** @internal */
  readonly kind: FileKind;

  /** @internal */
  constructor(root: Root, rootRelativePath: string, owner: Label, kind: FileKind = "file") {
    this.root = root;
    this.owner = owner;
    this.rootRelativePath = rootRelativePath;
    this.kind = kind;
  }

  /** @internal */
  static inPackage(root: Root, packageId: PackageId, name: string, owner: Label, kind?: FileKind): File {
    // The target `.` is the package's own folder.
    return new File(root, name === "." ? packageId.execPath : joinPath(packageId.execPath, name), owner, kind);
  }

  /** Relative to the execution root. */
  get path(): string {
    return joinPath(this.root.path, this.rootRelativePath);
  }

  /** Relative to the runfiles folder of the main repository. */
  get shortPath(): string {
    const path = this.rootRelativePath;
    return this.owner.repoName !== "" && path.startsWith("external/") ? `..${path.slice("external".length)}` : path;
  }

  get basename(): string {
    return baseName(this.rootRelativePath);
  }

  get dirname(): string {
    return parentPath(this.path) || ".";
  }

  get extension(): string {
    const name = this.basename;
    return name.includes(".") ? name.slice(name.lastIndexOf(".") + 1) : "";
  }

  get isSource(): boolean {
    return this.root === Root.SOURCE;
  }

  get isDirectory(): boolean {
    return this.kind === "directory";
  }

  get isSymlink(): boolean {
    return this.kind === "symlink";
  }

  /** @internal As Bazel prints it: the root of a source file is its own repository (Artifact.prettyPrint). */
  get prettyPath(): string {
    const isExternalSource = this.isSource && this.owner.repoName !== "";
    return isExternalSource ? this.rootRelativePath.replace(/^external\/[^/]+\/?/, "") : this.rootRelativePath;
  }

  toString(): string {
    return `<${this.isSource ? "source" : "generated"} file ${this.prettyPath}>`;
  }
}

defineType(Root, {
  name: "root",
  repr: (root) => (root === Root.SOURCE ? "<source root>" : "<derived root>"),
  parts: (root) => [root.path],
  compare: (a, b) => compare(a.path, b.path),
  fields: { path: (root) => root.path },
});

const READING = /^(?:read|open|load|cat|execute$|contents?$|text$|lines$|size$|exists$|data$)/;

/** For a member that would read a file: says why analysis has none. */
export function hintAtPhases(member: string, refusal: RulesimError): undefined {
  if (!READING.test(member)) return;
  refusal.hint =
    "A rule runs in the analysis phase, when a file has only a name. Its content is for the execution phase: " +
    "register an action that takes the file as an input, with ctx.actions.run() or expand_template().";
}

defineType(File, {
  name: "File",
  recoverField: (_, name, refusal) => hintAtPhases(name, refusal),
  repr: (file) => file.toString(),
  compare: (a, b) => compare(a.path, b.path),
  fields: {
    basename: (file) => file.basename,
    dirname: (file) => file.dirname,
    extension: (file) => file.extension,
    is_directory: (file) => file.isDirectory,
    is_source: (file) => file.isSource,
    is_symlink: (file) => file.isSymlink,
    owner: (file) => file.owner,
    path: (file) => file.path,
    root: (file) => file.root,
    short_path: (file) => file.shortPath,
    tree_relative_path: (file) => {
      throw new RulesimError(`tree_relative_path not allowed for files that are not tree artifact files: ${file.path}`);
    },
  },
});
