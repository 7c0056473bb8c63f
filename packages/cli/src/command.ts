import {
  baseName,
  type FileSystem,
  joinPath,
  memoize,
  parentPath,
  pathWithin,
  resolvePath,
  SourceTree,
  Tracker,
} from "@rulesim/model";
import { diskFileSystem, findWorkspaceRoot } from "@rulesim/node";
import { Options, type RcSections, readRcFiles, resolveOptions, sourceView, usageError } from "@rulesim/workspace";
import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { splitCommandLine, startupParser } from "./command-line";
import { VERBS } from "./command-table";
import type { Io } from "./io";
import type { Reporter } from "./reporter";
import { flagsOf, type Verb } from "./verb";

interface Variation {
  /** Where the rc files are read from. */
  readonly fileSystem: FileSystem;
  /** These come after the command line's own. */
  readonly flags: readonly string[];
}

/** One command line, read together with the .bazelrc files that apply to it. */
export class Command {
  readonly verb: Verb;
  readonly allVerbs = VERBS;
  /** The real path of the current folder. */
  readonly cwd: string;
  /** The workspace's root, or the current folder for a verb that needs no workspace. */
  readonly root: string;
  readonly hasWorkspace: boolean;
  /** The .bazelrc files that have been read. After a `refresh` of them, `options` is read anew. */
  readonly rcFiles: SourceTree;
  private readonly resolved: () => Options;

  constructor(
    private readonly argv: readonly string[],
    readonly io: Io,
    readonly reporter: Reporter,
    { fileSystem, flags }: Variation = { fileSystem: diskFileSystem, flags: [] },
  ) {
    const { startup, verb, words } = splitCommandLine(argv);
    this.verb = verb;
    this.cwd = currentFolder(io);
    const root = verb.sections && findWorkspaceRoot(this.cwd);
    if (verb.sections && !root && !verb.isWorkspaceOptional) throw noWorkspace(verb);
    this.root = root ?? this.cwd;
    this.hasWorkspace = root !== undefined;
    const tracker = new Tracker("reads and readers");
    this.rcFiles = new SourceTree(fileSystem, tracker, (w) => reporter.warning(w));
    const operandsAt = words.includes("--") ? words.indexOf("--") : words.length;
    const allWords = words.toSpliced(operandsAt, 0, ...flags);
    this.resolved = memoize(tracker, "the options", () => this.resolve(startup, allWords));
  }

  /** The verb's flags and the startup flags. Throws an error of kind "usage" if they are wrong. */
  get options(): Options {
    return this.resolved();
  }

  /** The same command line with more flags, or on other files. */
  variant(variation: Variation): Command {
    return new Command(this.argv, this.io, this.reporter, variation);
  }

  /** A path from the command line, made absolute. */
  path(written: string): string {
    return resolvePath(this.cwd, written);
  }

  /** Where a flag says to write. A workspace that is not trusted gets no say, by its .bazelrc or by a link. */
  reportPath(flag: string, fallback = ""): string {
    const path = this.path(this.options.string(flag) || fallback);
    const typescript = this.options.last("typescript");
    if (typescript?.value !== false || typescript.origin) return path;
    const isInside = (file: string) => pathWithin(this.root, file) !== undefined;
    const hint = "--notypescript is for a workspace that you do not trust. Name a plain file on the command line.";
    const origin = this.options.last(flag)?.origin;
    if (origin && isInside(origin.file))
      throw usageError(`the workspace's ${baseName(origin.file)} may not set --${flag}`, origin, hint);
    for (let part = path; isInside(part) && part !== this.root; part = parentPath(part)) {
      if (this.rcFiles.entry(part)?.isSymlink)
        throw usageError(`will not write through the link ${part}`, undefined, hint);
    }
    return path;
  }

  private resolve(startup: Options, words: readonly string[]): Options {
    const { verb, reporter } = this;
    reporter.view = sourceView(this.root, this.rcFiles);
    const rc: RcSections = readRcFiles(this.rcFiles, this.root, this.hasWorkspace ? this.rcPaths(startup) : []);
    const { flags, positionals } = resolveOptions({
      rc,
      sections: verb.sections ?? [],
      flags: flagsOf(verb),
      otherFlags: VERBS.flatMap(flagsOf),
      listsEveryFlag: true,
      words,
      workspace: this.hasWorkspace ? { files: this.rcFiles, root: this.root } : undefined,
      hintForUnknown,
      warn: (warning) => reporter.warning(warning),
    });
    const rcStartup = rc.has("startup") ? [...startupParser().parse(rc.get("startup") ?? [])] : [];
    const known = rcStartup.filter((item) => typeof item !== "string").filter((flag) => flag.spec);
    const options = new Options([...known, ...startup.flags, ...flags], positionals);
    reporter.configure({ color: options.string("color") !== "no", progress: options.bool("show_progress") ?? true });
    return options;
  }

  private rcPaths(startup: Options): string[] {
    if (startup.bool("ignore_all_rc_files")) return [];
    const { HOME } = this.io.env;
    const usual = [
      startup.bool("system_rc") !== false && "/etc/bazel.bazelrc",
      startup.bool("workspace_rc") !== false && joinPath(this.root, ".bazelrc"),
      startup.bool("workspace_rc") !== false && joinPath(this.root, ".rulesimrc"),
      startup.bool("home_rc") !== false && HOME && resolvePath(this.path(HOME), ".bazelrc"),
    ];
    const named = startup.list("bazelrc").map((path) => this.path(path));
    // As in Bazel, /dev/null ends the list.
    if (named.includes("/dev/null")) named.length = named.indexOf("/dev/null");
    for (const path of named) {
      if (this.rcFiles.readText(path) === undefined) throw usageError(`Unable to read .bazelrc file '${path}'`);
    }
    return [...usual.flatMap((path) => path || []), ...named];
  }
}

function hintForUnknown(name: string): string {
  const verbs = VERBS.filter((verb) => flagsOf(verb).some((flag) => flag.name === name)).map((verb) => verb.name);
  return verbs.length > 0
    ? `--${name} is a flag of: ${verbs.join(", ")}.`
    : "'rulesim help VERB' lists a verb's flags.";
}

function currentFolder(io: Io): string {
  try {
    return realpathSync.native(io.cwd).replaceAll(sep, "/");
  } catch (error) {
    throw usageError(`cannot read the current folder: ${(error as Error).message}`);
  }
}

function noWorkspace(verb: Verb): Error {
  return usageError(
    `The '${verb.name}' command is only supported from within a workspace (below a folder that has a MODULE.bazel, REPO.bazel, WORKSPACE.bazel or WORKSPACE file)`,
    undefined,
    "'rulesim init' writes a starter workspace.",
  );
}
