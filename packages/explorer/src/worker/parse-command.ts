import { type FileSystem, joinPath, SourceTree, Tracker } from "@rulesim/model";
import { QUERY_FLAGS } from "@rulesim/query";
import { didYouMean, type RulesimError } from "@rulesim/starlark";
import {
  BUILD_FLAGS,
  CONFIGURATION_FLAGS,
  configurationFlags,
  type EngineSettings,
  engineSettings,
  type FlagSpec,
  KEEP_GOING_FLAG,
  LIMIT_FLAGS,
  type LocatedFlagUse,
  MODULE_FLAGS,
  Options,
  readRcFiles,
  resolveOptions,
  STRICTNESS_FLAGS,
  TEST_FLAGS,
  usageError,
  WORKSPACE_FLAGS,
} from "@rulesim/workspace";
import { packSettings, type Project, unpackSettings } from "../project";
import { type Verb, VERBS } from "../words";

/** The page's command box, read together with the project's rc files and .bazelversion. */
export interface PageCommand {
  readonly verb: Verb;
  readonly options: Options;
  readonly flags: readonly LocatedFlagUse[];
  readonly settings: EngineSettings;
}

const WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\S)+/g;
const QUOTED = /"((?:\\.|[^"\\])*)"|'([^']*)'/g;

const LOADING = [WORKSPACE_FLAGS, MODULE_FLAGS, STRICTNESS_FLAGS, LIMIT_FLAGS].flatMap((group) => group.flags);
const ANALYSIS = [...LOADING, ...CONFIGURATION_FLAGS.flags];

const queryFlags = (verb: "query" | "cquery" | "aquery"): FlagSpec[] => [
  ...QUERY_FLAGS.filter(({ name, verbs }) => verbs.includes(verb) && name !== "starlark:file"),
  KEEP_GOING_FLAG,
];

/** The sections of an rc file that each verb reads, and the flags that it takes. */
const SYNTAX: Record<Verb, { sections: readonly string[]; flags: readonly FlagSpec[] }> = {
  test: { sections: ["build", "test"], flags: [...ANALYSIS, ...BUILD_FLAGS.flags, ...TEST_FLAGS.flags] },
  build: { sections: ["build"], flags: [...ANALYSIS, ...BUILD_FLAGS.flags] },
  explain: { sections: ["build"], flags: [...ANALYSIS, ...BUILD_FLAGS.flags] },
  query: { sections: ["query"], flags: [...LOADING, ...queryFlags("query")] },
  cquery: { sections: ["build", "test", "cquery"], flags: [...ANALYSIS, ...queryFlags("cquery")] },
  aquery: { sections: ["build", "aquery"], flags: [...ANALYSIS, ...queryFlags("aquery")] },
};

/** A snapshot has what its rc files said and not their text, so only those that `hasFile` are read. Throws a usage error. */
export function parseCommand(
  project: Project,
  text: string,
  { fileSystem, hasFile }: { fileSystem: FileSystem; hasFile(path: string): boolean },
  warn: (warning: RulesimError) => void,
): PageCommand {
  const { root, snapshot, bazelVersion } = project;
  const [verb, words] = splitVerb(splitWords(text));
  const files = new SourceTree(fileSystem, new Tracker("nothing"), warn);
  const rcPaths = [".bazelrc", ".rulesimrc"].map((name) => joinPath(root, name)).filter(hasFile);
  const options = resolveOptions({
    ...SYNTAX[verb],
    rc: readRcFiles(files, root, rcPaths),
    workspace: { files, root },
    otherFlags: VERBS.flatMap((other) => SYNTAX[other].flags),
    words: bazelVersion ? [`--bazel_version=${bazelVersion}`, ...words] : words,
    hintForUnknown: () =>
      `The page takes the flags of ${verb} that choose targets, Bazel's version or the configuration.`,
    warn,
  });
  const cwd = joinPath(root, project.workingDirectory);
  const settingsOf = (given: Options) => engineSettings(given, { root, cwd, env: {}, files, warn });
  const settings = settingsOf(options);
  const flags = [...(snapshot?.flags ?? []), ...configurationFlags(options)];
  if (!snapshot) return { verb, options, flags, settings };
  const unset = settingsOf(
    new Options(
      options.flags.filter(({ name }) => name === "bazel_version"),
      [],
    ),
  );
  const recorded = { ...unpackSettings(snapshot.settings), bazelVersion: settings.bazelVersion };
  return { verb, options, flags, settings: overlay(recorded, settings, unset) };
}

function splitWords(text: string): string[] {
  const unquote = (_: string, double?: string, single?: string) => single ?? double?.replace(/\\(.)/g, "$1") ?? "";
  return (text.match(WORD) ?? []).map((word) => word.replace(QUOTED, unquote));
}

/** A line that is copied from a manual may start with a prompt and the program. One with only patterns means `test`. */
function splitVerb(line: readonly string[]): [verb: Verb, words: readonly string[]] {
  const words = line.slice(line[0] === "$" ? 1 : 0);
  if (words[0] === "rulesim" || words[0] === "bazel") words.shift();
  const [first = "", ...rest] = words;
  const verb = VERBS.find((each) => each === first);
  if (verb) return [verb, rest];
  if (!/^[a-z]+$/i.test(first)) return ["test", words];
  throw usageError(
    `The page has no verb '${first}'${didYouMean(first, [...VERBS])}`,
    undefined,
    `Start with one of ${VERBS.join(", ")}, as in: build //...`,
  );
}

/** `recorded`, with each setting that a flag has made differ from `unset`. */
function overlay(recorded: EngineSettings, given: EngineSettings, unset: EngineSettings): EngineSettings {
  const [packed, packedUnset] = [given, unset].map(packSettings);
  const before = new Map(Object.entries(recorded));
  const changes = Object.entries(given)
    .filter(([name]) => JSON.stringify(packed[name]) !== JSON.stringify(packedUnset[name]))
    .map(([name, value]) => {
      const old = before.get(name);
      return [name, old instanceof Map && value instanceof Map ? new Map([...old, ...value]) : value];
    });
  return { ...recorded, ...Object.fromEntries(changes) };
}
