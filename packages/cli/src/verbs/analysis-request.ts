import { type BuildOptions, type Engine, usageError } from "@rulesim/workspace";
import type { Command } from "../command";
import type { Reporter } from "../reporter";

/** The text of the file that a flag names. It is read through the engine, so that `--watch` sees it change. */
export function readFlagFile(command: Command, engine: Engine, flag: string): string | undefined {
  const path = command.options.string(flag);
  if (!path) return undefined;
  const text = engine.files.readText(command.path(path));
  if (text === undefined) throw usageError(`While parsing option --${flag}=${path}: there is no such file`);
  return text;
}

export function targetPatterns(
  command: Command,
  engine: Engine,
  positionals = command.options.positionals,
): readonly string[] {
  const listed = readFlagFile(command, engine, "target_pattern_file");
  if (listed === undefined) return positionals;
  if (positionals.length > 0) {
    throw usageError("Command-line target pattern and --target_pattern_file cannot both be specified");
  }
  return listed
    .split("\n")
    .map((line) => line.split("#")[0].trim())
    .filter(Boolean);
}

export function analysisProgress(reporter: Reporter): BuildOptions["onProgress"] {
  if (!reporter.showsProgress) return undefined;
  return (done, total) => reporter.progress(`Analyzing: ${done} of ${total} targets`);
}
