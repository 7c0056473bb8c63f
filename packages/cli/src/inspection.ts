import type * as Debug from "@rulesim/debug";
import { type Inspector, inspectWith } from "@rulesim/starlark";
import { usageError } from "@rulesim/workspace";
import type { Command } from "./command";
import { ExitCode } from "./exit-code";
import { writeWhole } from "./reports/write-whole";

/** Runs a verb under the debugger or the profiler, if the command line asks for one. An rc file's word is for Bazel. */
export async function inspected(command: Command, runVerb: () => number | Promise<number>): Promise<number> {
  const given = (name: string) => command.options.flags.findLast((flag) => flag.name === name && !flag.origin)?.value;
  const [isDebugged, profile] = [given("debug") === true, given("profile")];
  if (!isDebugged && !profile) return runVerb();
  if (isDebugged && profile) throw usageError("--debug and --profile cannot both be given");
  if (profile && command.options.bool("watch"))
    throw usageError("--profile reports when the run ends, which under --watch it never does");

  const library = await import("@rulesim/debug");
  if (isDebugged) return under(startPrompt(command, library), runVerb);
  const { reporter } = command;
  const profiler = new library.Profiler(() => reporter.view);
  const exitCode = await under(profiler, runVerb);
  reporter.line(library.profileReport(profiler));
  writeWhole(command.reportPath("profile"), library.chromeTrace(profiler));
  return exitCode;
}

async function under(inspector: Inspector, runVerb: () => number | Promise<number>): Promise<number> {
  inspectWith(inspector);
  try {
    return await runVerb();
  } finally {
    inspectWith(undefined);
  }
}

function startPrompt({ cwd, io, reporter }: Command, { Prompt }: typeof Debug): Inspector {
  const prompt = new Prompt({
    cwd,
    get view() {
      return reporter.view;
    },
    write(text) {
      reporter.flush();
      io.stderr(text);
    },
    readLine: () => io.readLine?.(),
    quit: () => process.exit(ExitCode.interrupted),
  });
  prompt.start();
  return prompt.debugger;
}
