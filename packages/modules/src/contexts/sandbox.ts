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
import { defineType, type Members, RulesimError } from "@rulesim/starlark";
import { type Host, VIRTUAL_EXTERNAL } from "../host";
import { lackError } from "../outside/lacks";
import type { Caller, Need } from "../outside/outside";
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
  /** One of Bazel's own rules runs in it, which may be pointed at any folder. */
  readonly isBuiltin: boolean;
  /** What downloads that were started with `block = False` lack. */
  readonly pending: Need[] = [];
  private hasReadEnvironment = false;
  /** The programs that the host has been said to have. */
  private readonly programs = new Set(PROGRAMS.values());

  constructor(
    readonly host: Host,
    root: string,
    readonly caller: Caller,
  ) {
    this.tree = new GeneratedTree(root);
    if (host.machine) this.programs.clear();
    this.isBuiltin = caller.repository !== undefined && caller.definedIn?.repoName === "bazel_tools";
  }

  /** Runs the rule or extension. The host's variables are not simulated, so a failure after reading them proves nothing. */
  run<T>(body: () => T): T {
    try {
      const result = body();
      if (this.pending.length > 0) throw lackError(this.pending);
      return result;
    } catch (thrown) {
      const error = asRulesimError(thrown);
      if (error.kind !== "error" || !this.hasReadEnvironment || this.isBuiltin) throw error;
      const { kind, feature, message } = unsupported("the host's environment variables");
      const note = { message: "it read the environment, of which it sees only what --repo_env=NAME=VALUE gives" };
      throw Object.assign(amend(error, { prefix: `${message}: `, note }), { kind, feature });
    }
  }

  environment(): ReadonlyMap<string, string> {
    this.hasReadEnvironment = !this.host.machine;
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
    return this.programs.has(path) ? "file" : this.treeHolding(path).entry(path)?.kind;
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

  /** The place on disk of a file that may be reached through this repository or through another. */
  sourceOf(path: string): string {
    const linked = this.owns(path) ? this.tree.linkedFile(path)?.path : path;
    if (linked === undefined) throw unsupported("extracting an archive that a rule wrote");
    return pathWithin(VIRTUAL_EXTERNAL, linked) === undefined ? linked : this.realPath(linked);
  }

  symlink(target: PathLike, link: PathLike): void {
    const path = this.resolve(target);
    this.tree.link(this.resolveOwn(link), path, this.owns(path) ? undefined : this.treeHolding(path));
  }

  which(program: string): StarlarkPath | null {
    if (program === "" || /[/\\]/.test(program)) {
      throw new RulesimError(
        `Program argument of which() may not be empty, nor contain a / or a \\ ('${program}' given)`,
      );
    }
    const answer = this.host.outside.which(program, this.caller);
    const path = answer === undefined ? PROGRAMS.get(program) : answer;
    if (path === undefined) throw unsupported("looking for programs on the host");
    if (path === null) return null;
    this.programs.add(path);
    return this.path(path);
  }

  /** Checks a `watch` argument. Every read is tracked, so there is nothing more to watch. */
  watch(given: PathLike, mode = "auto"): void {
    if (!["yes", "no", "auto"].includes(mode)) {
      throw new RulesimError(`bad value for 'watch' parameter; want 'yes', 'no', or 'auto', got ${mode}`);
    }
    if (mode === "yes" && this.owns(this.resolve(given))) {
      throw new RulesimError("attempted to watch path under working directory");
    }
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
    const files = this.host.treeHolding(path) ?? (this.isBuiltin ? this.host.files : undefined);
    if (!files) throw outOfBounds(path);
    return files;
  }
}

/** A `repository_ctx` or a `module_ctx`. */
export interface Sandboxed {
  readonly sandbox: Sandbox;
}

export type SandboxMethod = Required<Members<Sandboxed>>["methods"][string];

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
      ({ sandbox, text }, watch?: string) => {
        sandbox.watch(text, watch);
        return sandbox.list(text).map((name) => sandbox.path(joinPath(text, name)));
      },
    ],
  },
});
