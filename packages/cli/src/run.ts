import { RulesimError } from "@rulesim/starlark";
import { terminalColors } from "./colors";
import { Command } from "./command";
import { ExitCode } from "./exit-code";
import { downloadIfAsked } from "./fetching/download-flag";
import { INSPECTION_FLAGS } from "./flag-groups";
import { inspected } from "./inspection";
import type { Io } from "./io";
import { Reporter } from "./reporter";

/** Runs one command line in this process, and gives its exit code. It never throws. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  const reporter = new Reporter(io, await terminalColors(io));
  try {
    const command = new Command(argv, io, reporter);
    const downloadFailure = await downloadIfAsked(command);
    if (downloadFailure !== undefined) return downloadFailure;
    const runVerb = () => command.verb.run(command, run);
    return await (command.verb.flagGroups.includes(INSPECTION_FLAGS) ? inspected(command, runVerb) : runVerb());
  } catch (thrown) {
    if (thrown instanceof RulesimError) return reporter.fatal(thrown);
    reporter.error(describeBug(thrown, argv.includes("--stack_trace")));
    return ExitCode.bug;
  } finally {
    reporter.flush();
  }
}

function describeBug(thrown: unknown, withStack: boolean): string {
  const heading = "internal error: this is a bug in rulesim, and no verdict on your workspace";
  if (withStack) return `${heading}\n${(thrown as Error | undefined)?.stack ?? String(thrown)}`;
  return `${heading}\n  ${String(thrown)}\n  hint: Run again with --stack_trace, and report the bug with that output.`;
}
