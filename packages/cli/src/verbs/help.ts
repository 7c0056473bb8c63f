import { type FlagGroup, type FlagSpec, usageError } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { STARTUP_FLAGS } from "../flag-groups";
import { findVerb, type Verb } from "../verb";

export const HELP: Verb = {
  name: "help",
  operands: "[VERB]",
  summary: "Show the verbs, or one verb's flags",
  flagGroups: [],
  run: help,
};

const FLAG_COLUMN = 38;

function help({ options, reporter, allVerbs }: Command): number {
  const [name, ...rest] = options.positionals;
  if (rest.length > 0) throw usageError("'help' takes one verb at most");
  reporter.result(`${(name === undefined ? overview(allVerbs) : verbPage(findVerb(allVerbs, name))).join("\n")}\n`);
  return ExitCode.success;
}

function overview(verbs: readonly Verb[]): string[] {
  return [
    "rulesim simulates Bazel's loading and analysis phases. It executes nothing.",
    "",
    "Usage: rulesim VERB [FLAG...] [ARGUMENT...]",
    "",
    ...verbs.map(({ name, summary }) => `  ${name.padEnd(10)}${summary}`),
    "",
    "'rulesim help VERB' lists a verb's flags. To start: rulesim init && rulesim test //...",
    "",
    "Exit codes: 0 success, 1 loading or analysis failed or is unsupported, 2 bad command line,",
    "3 a test failed, 4 no test was run, 7 a query failed, 8 interrupted, 37 a bug in rulesim,",
    "48 an error in the module graph or in an extension.",
  ];
}

function verbPage({ name, operands, summary, sections, flagGroups }: Verb): string[] {
  if (!sections) return [`Usage: rulesim ${name} ${operands}`.trimEnd(), "", `${summary}.`];
  return [
    `Usage: rulesim ${name} [FLAG...] [--] ${operands}`,
    "",
    `${summary}.`,
    ...[...flagGroups, STARTUP_FLAGS].flatMap(groupLines),
    "",
    `It reads these .bazelrc sections: ${["common", ...sections].join(", ")}.`,
    "Bazel's flags that only affect execution, such as --jobs, are accepted and ignored.",
  ];
}

function groupLines({ title, flags }: FlagGroup): string[] {
  return ["", `${title}:`, ...flags.map(flagLine)];
}

function flagLine({ name, short, type, values, placeholder, help }: FlagSpec): string {
  const value = values?.join("|") ?? placeholder ?? (type === "int" ? "N" : "VALUE");
  const usage = `  ${short ? `-${short}, ` : ""}${type === "bool" ? `--[no]${name}` : `--${name}=${value}`}`;
  return usage.length < FLAG_COLUMN ? usage.padEnd(FLAG_COLUMN) + help : `${usage}\n${" ".repeat(FLAG_COLUMN)}${help}`;
}
