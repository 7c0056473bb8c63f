import type { Export, Update } from "@rulesim/export";
import { joinPath, parentPath, pathWithin } from "@rulesim/model";
import { diskFileSystem } from "@rulesim/node";
import { RulesimError } from "@rulesim/starlark";
import { configurationFlags, type FlagGroup, usageError } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { ANALYSIS } from "../flag-groups";
import { openEngine } from "../open-engine";
import { packageRoot } from "../package-root";
import type { Verb } from "../verb";

const EXPORT_FLAGS: FlagGroup = {
  title: "Exporting",
  flags: [
    { name: "output", type: "string", placeholder: "DIR", help: "Write the workspace here." },
    { name: "check", type: "bool", help: "Write nothing, and fail if DIR is not up to date." },
    {
      name: "self_check",
      type: "bool",
      help: "Fail if the export's targets, actions or verdicts differ (default on).",
    },
  ],
};

export const EXPORT: Verb = {
  name: "export",
  operands: "--output=DIR",
  summary: "Write the workspace with its TypeScript as Starlark, for Bazel to run",
  sections: ["build", "test"],
  flagGroups: [EXPORT_FLAGS, ...ANALYSIS],
  run: exportVerb,
};

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** A path with its links followed, though its last parts may not exist yet. */
function realPath(path: string): string {
  return diskFileSystem.realPath(path) ?? joinPath(realPath(parentPath(path)), path.slice(path.lastIndexOf("/") + 1));
}

function outputFolder(command: Command): string {
  const { options, root } = command;
  if (options.positionals.length > 0) throw usageError("'export' takes no targets: it writes the whole workspace");
  if (!options.string("output"))
    throw usageError("'export' needs a folder to write to", undefined, "Pass --output=DIR.");
  if (options.bool("typescript") === false)
    throw usageError("'export' runs the workspace's TypeScript, which --notypescript refuses");
  const output = realPath(command.reportPath("output"));
  if (pathWithin(output, root) !== undefined)
    throw usageError(`--output=${options.string("output")} is the workspace, or a folder that holds it`);
  if (diskFileSystem.realPath(output) && !diskFileSystem.readDirectory(output))
    throw usageError(`--output=${options.string("output")} is not a folder`);
  return output;
}

async function exportVerb(command: Command): Promise<number> {
  const { options, root, reporter } = command;
  const output = outputFolder(command);
  const { exportWorkspace, Update } = await import("@rulesim/export");
  const result = await exportWorkspace({
    root,
    output,
    disk: diskFileSystem,
    packageRoot: packageRoot(),
    flags: configurationFlags(options),
    checksItself: options.bool("self_check") ?? true,
    openEngine: (extra) => openEngine(command, extra),
  });
  reporter.view = result.view;
  for (const warning of result.warnings ?? []) reporter.warning(warning);
  if (result.errors.length > 0) return refuse(command, result.errors);
  try {
    const update = new Update(result.plan, root, output);
    return options.bool("check") ? check(command, update) : write(command, update, result, output);
  } catch (thrown) {
    if (!(thrown instanceof Error) || !("syscall" in thrown)) throw thrown;
    throw new RulesimError(`cannot export to ${options.string("output")}: ${thrown.message}`);
  }
}

function refuse({ reporter }: Command, errors: readonly RulesimError[]): number {
  for (const error of errors) reporter.error(error);
  reporter.info(`Found ${counted(errors.length, "error")}, and wrote nothing.`);
  return ExitCode.buildFailed;
}

function check({ reporter, options }: Command, { outdated, stale }: Update): number {
  for (const path of outdated) reporter.result(`out of date  ${path}\n`);
  for (const path of stale) reporter.result(`left over    ${path}\n`);
  const isCurrent = outdated.length + stale.length === 0;
  reporter.info(
    `${options.string("output")} is ${isCurrent ? "up to date." : "not up to date. Run the same command without --check."}`,
  );
  return isCurrent ? ExitCode.success : ExitCode.buildFailed;
}

function write(command: Command, update: Update, { plan, compared }: Export, output: string): number {
  const { reporter, options, root } = command;
  const shown = options.string("output") ?? "";
  const hint = "An export replaces only what it wrote. Move the file away, or export to another folder.";
  const obstacles = [...update.obstacles].map(
    ([path, reason]) => new RulesimError(`${joinPath(shown, path)} ${reason}`, { hint }),
  );
  if (obstacles.length > 0) return refuse(command, obstacles);
  update.apply();
  reporter.info(
    `Exported ${counted(plan.translated.length, "TypeScript file")} to ${shown}, which has ${counted(update.fileCount, "file")}.`,
  );
  if (compared)
    reporter.info(
      `Compared ${counted(compared.targets, "target")}: their attributes, actions and verdicts are the same.`,
    );
  if (compared?.failing.length)
    reporter.warning(new RulesimError(`these fail in both workspaces: ${compared.failing.join(", ")}`));
  const inside = pathWithin(root, output);
  const ignored = command.rcFiles.readText(joinPath(root, ".bazelignore"))?.split("\n") ?? [];
  if (
    inside &&
    !ignored.some((line) => line.trim() !== "" && pathWithin(line.trim().replace(/\/$/, ""), inside) !== undefined)
  ) {
    reporter.warning(
      new RulesimError(`${shown} is inside the workspace, so //... now matches its packages`, {
        hint: `Add the line ${inside} to .bazelignore.`,
      }),
    );
  }
  return ExitCode.success;
}
