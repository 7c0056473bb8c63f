import { didYouMean } from "@rulesim/starlark";
import { type FlagGroup, type FlagSpec, usageError } from "@rulesim/workspace";
import type { Command } from "./command";
import { STARTUP_FLAGS } from "./flag-groups";
import type { Io } from "./io";

/** To add one, add a file to verbs/ and name it in VERBS. Parsing, rc files and help all follow from this. */
export interface Verb {
  readonly name: string;
  /** What follows the flags, for the usage line. */
  readonly operands: string;
  readonly summary: string;
  /** The .bazelrc sections that it reads after `common`. Without any, it needs no workspace. */
  readonly sections?: readonly string[];
  /** It has something to do outside a workspace too. */
  readonly isWorkspaceOptional?: boolean;
  readonly flagGroups: readonly FlagGroup[];
  /** Gives the exit code. `runCommand` is for a verb that runs other command lines. */
  run(command: Command, runCommand: (argv: readonly string[], io: Io) => Promise<number>): number | Promise<number>;
}

/** The flags that a verb acts on. It also accepts the workspace package's `inertFlags()`. */
export function flagsOf(verb: Verb): FlagSpec[] {
  return [...verb.flagGroups, STARTUP_FLAGS].flatMap((group) => group.flags);
}

const EXECUTING_VERBS = ["run", "sync", "vendor", "shutdown", "mobile-install"];

export function findVerb(verbs: readonly Verb[], name: string): Verb {
  const verb = verbs.find((candidate) => candidate.name === name);
  if (verb) return verb;
  const names = verbs.map((candidate) => candidate.name);
  const hint = EXECUTING_VERBS.includes(name)
    ? "rulesim only loads and analyses: it runs nothing and keeps no server."
    : "Try 'rulesim help'.";
  throw usageError(`Command '${name}' not found${didYouMean(name, names)}`, undefined, hint);
}
