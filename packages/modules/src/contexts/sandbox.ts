import {
  amend,
  asRulesimError,
  type DirectoryEntry,
  isAbsolutePath,
  joinPath,
  Label,
  parentPath,
  pathWithin,
  resolvePath,
  type SourceTree,
  unsupported,
} from "@rulesim/model";
import { defineType, RulesimError } from "@rulesim/starlark";
import type { Host } from "../host";
import { GeneratedTree } from "./generated-tree";

export type PathLike = string | Label | StarlarkPath;

/** The parameter type of a `PathLike`. */
export const PATH = "string|Label|path";

const MAX_PATH_LENGTH = 4096;

/** The programs of the simulated host. */
const PROGRAMS = new Map(["/bin/bash", "/bin/sh", "/usr/bin/env"].map((path) => [path.split("/").at(-1), path]));

/** The files that one run of a repository rule or an extension can reach: it reads repositories, and writes its own folder. */
export class Sandbox {
  readonly tree: GeneratedTree;
  private hasReadEnvironment = false;

  constructor(
    readonly host: Host,
    root: string,
    private readonly mayReadAnywhere = false,
  ) {
    this.tree = new GeneratedTree(root);
  }

  /** Runs the rule or extension. The host's variables are not simulated, so a failure after reading them proves nothing. */
  run<T>(body: () => T): T {
    try {
      return body();
    } catch (thrown) {
      const error = asRulesimError(thrown);
      if (error.kind !== "error" || !this.hasReadEnvironment) throw error;
      const { kind, feature, message } = unsupported("the host's environment variables");
      const note = { message: "it read the environment, of which it sees only what --repo_env=NAME=VALUE gives" };
      throw Object.assign(amend(error, { prefix: `${message}: `, note }), { kind, feature });
    }
  }

  environment(): ReadonlyMap<string, string> {
    this.hasReadEnvironment = true;
    return this.host.options.repoEnv ?? new Map();
  }

  path(given: PathLike): StarlarkPath {
    return new StarlarkPath(this, this.resolve(given));
  }

  /** A path that may be read. */
  resolve(given: PathLike): string {
    const path = this.absolute(given);
    if (typeof given === "string" && !isAbsolutePath(given) && !this.owns(path)) throw outOfBounds(given);
    return path;
  }

  /** A path that may be written. */
  resolveOwn(given: PathLike): string {
    const path = this.absolute(given);
    if (path.length > MAX_PATH_LENGTH)
      throw new RulesimError(`cannot write ${path.slice(0, 80)}...: File name too long`);
    if (this.owns(path)) return path;
    throw new RulesimError(`Cannot write outside of the repository directory for path ${path}`);
  }

  kind(path: string): DirectoryEntry["kind"] | undefined {
    if (this.owns(path)) return this.tree.kind(path);
    return [...PROGRAMS.values()].includes(path) ? "file" : this.treeHolding(path).entry(path)?.kind;
  }

  read(given: PathLike): string {
    const path = this.resolve(given);
    const kind = this.kind(path);
    if (kind === "directory") throw new RulesimError(`attempting to read() a directory: ${path}`);
    const text = this.owns(path) ? this.tree.readFile(path) : this.treeHolding(path).readText(path);
    if (text === undefined) throw new RulesimError(`cannot read ${path}: No such file or directory`);
    return text;
  }

  list(path: string): string[] {
    if (this.kind(path) !== "directory") throw new RulesimError(`can't readdir(), not a directory: ${path}`);
    const entries = this.owns(path) ? this.tree.readDirectory(path) : this.treeHolding(path).list(path)?.values();
    return [...(entries ?? [])].map(({ name }) => name).sort();
  }

  realPath(path: string): string {
    const real = this.owns(path) ? this.tree.realPath(path) : this.treeHolding(path).realPath(path);
    if (real === undefined) throw new RulesimError(`cannot resolve ${path}: No such file or directory`);
    return real;
  }

  symlink(target: PathLike, link: PathLike): void {
    const path = this.resolve(target);
    this.tree.link(this.resolveOwn(link), path, this.owns(path) ? undefined : this.treeHolding(path));
  }

  which(program: string): StarlarkPath {
    if (program === "" || /[/\\]/.test(program)) {
      throw new RulesimError(
        `Program argument of which() may not be empty, nor contain a / or a \\ ('${program}' given)`,
      );
    }
    const path = PROGRAMS.get(program);
    if (path === undefined) throw unsupported("looking for programs on the host");
    return this.path(path);
  }

  private absolute(given: PathLike): string {
    if (typeof given === "string") return resolvePath(this.tree.root, given);
    if (!(given instanceof Label)) return given.text;
    const { root, files } = this.host.repository(given.repoName);
    const directory = joinPath(root, given.package);
    if (!["BUILD.bazel", "BUILD", "BUILD.ts"].some((name) => files.isFile(joinPath(directory, name)))) {
      throw new RulesimError(`Unable to load package for ${given.toString()}: BUILD file not found in ${directory}`);
    }
    return resolvePath(directory, given.name);
  }

  private owns(path: string): boolean {
    return pathWithin(this.tree.root, path) !== undefined;
  }

  private treeHolding(path: string): SourceTree {
    const files = this.host.treeHolding(path) ?? (this.mayReadAnywhere ? this.host.files : undefined);
    if (!files) throw outOfBounds(path);
    return files;
  }
}

function outOfBounds(path: string): RulesimError {
  const error = unsupported("reading the host's files from a repository rule or a module extension");
  error.message += `: ${path} is outside of the repository`;
  return error;
}

export class StarlarkPath {
  constructor(
    readonly sandbox: Sandbox,
    readonly text: string,
  ) {}
}

defineType(StarlarkPath, {
  name: "path",
  str: ({ text }) => text,
  repr: ({ text }, nested) => nested(text),
  parts: ({ text }) => [text],
  fields: {
    basename: ({ text }) => text.slice(text.lastIndexOf("/") + 1),
    dirname: ({ sandbox, text }) => (text === "/" ? null : sandbox.path(parentPath(text))),
    exists: ({ sandbox, text }) => ["file", "directory"].includes(sandbox.kind(text) ?? ""),
    is_dir: ({ sandbox, text }) => sandbox.kind(text) === "directory",
    realpath: ({ sandbox, text }) => sandbox.path(sandbox.realPath(text)),
  },
  methods: {
    get_child: [
      "*relative_paths",
      ({ sandbox, text }, children: unknown[]) =>
        sandbox.path(
          children.reduce<string>((path, child) => {
            if (typeof child === "string") return resolvePath(path, child);
            throw new RulesimError("get_child() takes only strings");
          }, text),
        ),
    ],
    readdir: [
      "*, watch?: string",
      ({ sandbox, text }) => sandbox.list(text).map((name) => sandbox.path(joinPath(text, name))),
    ],
  },
});
