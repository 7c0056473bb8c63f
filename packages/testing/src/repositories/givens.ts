// What a test of an extension or a repository rule is given, in either language, checked and copied.
import {
  camelCase,
  checkedEntries,
  type DictLike,
  isAbsolutePath,
  type FileTexts,
  Parameters,
  type ProgramAnswer,
  type TrialHost,
  type TrialModule,
  type TrialTag,
} from "@rulesim/model";
import { adopt, asSequence, RulesimError, type Value } from "@rulesim/starlark";
import { asDict, requireString, show, spelled, typeOf } from "../assertions/values";

/** What a program does. Text alone stands for its `stdout`. */
export interface GivenProgram {
  stdout?: string;
  stderr?: string;
  returnCode?: number;
  /** The files that it writes, by their paths from its working directory. */
  files?: DictLike<string>;
}

/** The host that the code runs on. In a key of `downloads` or `programs`, `*` stands for any text. */
export interface GivenHost {
  /** As `ctx.os.name` has it. By default, "linux". */
  os?: string;
  /** As `ctx.os.arch` has it. By default, "amd64". */
  arch?: string;
  /** The whole environment. */
  environ?: DictLike<string>;
  /** By URL: a file's text, an archive's files, or null for a download that fails. */
  downloads?: DictLike<string | DictLike<string> | null>;
  /** By command line, with a space between arguments. */
  programs?: DictLike<string | GivenProgram>;
  /** By a program's name: its path, or null if the host lacks it. */
  which?: DictLike<string | null>;
  /** By absolute path: a file's text, or null if the host lacks it. */
  hostFiles?: DictLike<string | null>;
}

/** The attributes of each tag, by the name of its class. */
export type GivenTags = DictLike<readonly DictLike<unknown>[]>;

/** A module that uses the extension. */
export interface GivenModule {
  name: string;
  version?: string;
  /** Only the first module can be the root, and by default it is. */
  isRoot?: boolean;
  tags?: GivenTags;
  /** The tags of a `use_extension` with `dev_dependency = True`. */
  devTags?: GivenTags;
}

export const HOST_SIGNATURE =
  "os?: string, arch?: string, environ?: dict, downloads?: dict, programs?: dict, which?: dict, host_files?: dict";

const PROGRAM = new Parameters<GivenProgram>(
  "program",
  "stdout?: string, stderr?: string, return_code?: int, files?: dict",
);
const MODULE = new Parameters<GivenModule>(
  "module",
  "name: string, version?: string, is_root?: bool, tags?: dict, dev_tags?: dict",
);

/** `read` is told how to name the entry in an error. */
function table<T>(given: unknown, what: string, read: (value: unknown, what: string) => T): Map<string, T> {
  if (given === undefined) return new Map();
  if (typeOf(given) !== "dict") throw new RulesimError(`${what} must be a dict, but got ${typeOf(given)}`);
  return new Map(
    Array.from(asDict(given), ([key, value]) => [
      requireString(key, `a key of ${what}`),
      read(value, `${what}[${show(key)}]`),
    ]),
  );
}

function fields<T extends object>(parameters: Parameters<T>, given: unknown, what: string): T {
  const entries = [...table(given, what, (value) => value)].map(([key, value]) => [camelCase(key), value]);
  return parameters.check(Object.fromEntries(entries) as T);
}

const textOrNull = (value: unknown, what: string) => (value === null ? null : requireString(value, what));

function fileTexts(given: unknown, what: string): FileTexts {
  const files = table(given, what, requireString);
  const stray = [...files.keys()].find((path) => path.split("/").some((part) => ["", ".", ".."].includes(part)));
  if (stray !== undefined) throw new RulesimError(`${show(stray)} in ${what} must be a plain relative path`);
  return files;
}

function program(given: unknown, what: string): ProgramAnswer {
  const answer: GivenProgram = typeof given === "string" ? { stdout: given } : fields(PROGRAM, given, what);
  const { stdout = "", stderr = "", returnCode = 0, files } = answer;
  return { stdout, stderr, returnCode, files: fileTexts(files, `the files of ${what}`) };
}

export function readHost(given: GivenHost): Omit<TrialHost, "unanswered"> {
  const hostFiles = table(given.hostFiles, spelled("hostFiles"), textOrNull);
  const relative = [...hostFiles.keys()].find((path) => !isAbsolutePath(path));
  if (relative !== undefined) throw new RulesimError(`${show(relative)} in ${spelled("hostFiles")} must be absolute`);
  return {
    os: given.os ?? "linux",
    arch: given.arch ?? "amd64",
    environ: new Map(checkedEntries(given.environ, "string", "environ")),
    downloads: table(given.downloads, "downloads", (answer, what) =>
      typeOf(answer) === "dict" ? fileTexts(answer, what) : textOrNull(answer, what),
    ),
    programs: table(given.programs, "programs", program),
    which: table(given.which, "which", textOrNull),
    hostFiles,
  };
}

export const readAttributes = (given: unknown, what: string): Map<string, Value> =>
  table(given, what, (value) => adopt(value));

function readTags(given: GivenTags | undefined, what: string, isDev: boolean): TrialTag[] {
  const byClass = table(given, what, (tags, place) => {
    const list = asSequence(tags);
    if (!list) throw new RulesimError(`${place} must be a list of dicts, one for each tag, but got ${typeOf(tags)}`);
    return list.map((tag, index) => readAttributes(tag, `${place}[${index}]`));
  });
  return [...byClass].flatMap(([name, tags]) => tags.map((attributes) => ({ name, attributes, isDev })));
}

export function readModules(given: readonly GivenModule[] = [{ name: "" }]): TrialModule[] {
  if (given.length === 0) throw new RulesimError("modules is empty, but an extension runs only if a module uses it");
  return given.map((module, index) => {
    const what = `modules[${index}]`;
    const { name, version = "", isRoot = index === 0, tags, devTags } = fields(MODULE, module, what);
    if (isRoot && index > 0) throw new RulesimError(`${what} cannot be the root, which always comes first`);
    const regular = readTags(tags, `the tags of ${what}`, false);
    const dev = readTags(devTags, `the ${spelled("devTags")} of ${what}`, true);
    // Bazel ignores the dev dependencies of every module but the root.
    return { name, version, isRoot, tags: isRoot ? [...regular, ...dev] : regular };
  });
}
