import { BAZEL_STARTUP_FLAGS, FlagParser, Options, type ParsedFlag } from "@rulesim/workspace";
import { VERBS } from "./command-table";
import { STARTUP_FLAGS } from "./flag-groups";
import { findVerb, type Verb } from "./verb";

export interface CommandLine {
  readonly startup: Options;
  readonly verb: Verb;
  /** What follows the verb, less the startup flags. */
  readonly words: readonly string[];
}

export function startupParser(): FlagParser {
  return new FlagParser(STARTUP_FLAGS.flags, BAZEL_STARTUP_FLAGS, (spec, origin) => !origin || !spec.bazel);
}

/** Finds the verb. Startup flags say which .bazelrc files to read, so they are taken out before any other is parsed. */
export function splitCommandLine(argv: readonly string[]): CommandLine {
  const startupWords: string[] = [];
  const words: string[] = [];
  let name: string | undefined;
  for (let at = 0; at < argv.length; at++) {
    const word = argv[at];
    if (word === "--") {
      words.push(...argv.slice(at));
      break;
    }
    const spec = startupSpec(word, name === undefined);
    if (word === "--version" && name === undefined) name = "version";
    else if (spec || (name === undefined && word.startsWith("-"))) {
      const takesNext = spec && spec.type !== "bool" && spec.type !== "optional" && !word.includes("=");
      startupWords.push(...argv.slice(at, (takesNext ? ++at : at) + 1));
    } else if (name === undefined) name = word;
    else words.push(word);
  }
  const startup = new Options(parseStartup(startupWords), []);
  if (name === undefined) return { startup, verb: findVerb(VERBS, "help"), words: [] };
  if (startup.bool("help")) return { startup, verb: findVerb(VERBS, "help"), words: [name] };
  return { startup, verb: findVerb(VERBS, name), words };
}

function startupSpec(word: string, isBeforeVerb: boolean) {
  const written = word.split("=")[0];
  const own = STARTUP_FLAGS.flags.find(({ name, short }) =>
    [`--${name}`, `--no${name}`, short && `-${short}`].includes(written),
  );
  return own ?? (isBeforeVerb && written.startsWith("--") ? BAZEL_STARTUP_FLAGS.named(written.slice(2)) : undefined);
}

function parseStartup(words: readonly string[]): ParsedFlag[] {
  if (words.length === 0) return [];
  const parser = startupParser();
  const flags = [...parser.parse(words.map((text) => ({ text })))].filter((item) => typeof item !== "string");
  const unknown = flags.find((flag) => !flag.spec);
  if (unknown) throw parser.unrecognized(unknown, () => true, "Only startup flags can come before the verb.");
  return flags;
}
