import { fillPage, type Project, servePage, takeSnapshot } from "@rulesim/explorer";
import { diskEngineOptions } from "@rulesim/node";
import { buildOptions, configurationFlags, type FlagGroup, usageError } from "@rulesim/workspace";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { commandSettings, openEngine } from "../open-engine";
import { packageRoot } from "../package-root";
import { writeWhole } from "../reports/write-whole";
import { ANALYSIS, ASPECT_FLAGS } from "../flag-groups";
import type { Verb } from "../verb";

const EXPLORE_FLAGS: FlagGroup = {
  title: "Exploring",
  flags: [
    {
      name: "output",
      type: "string",
      placeholder: "FILE",
      help: "Write the page as one HTML file, and serve nothing.",
    },
    { name: "port", type: "int", placeholder: "N", help: "Serve on this port (default: any that is free)." },
    ...ASPECT_FLAGS,
  ],
};

export const EXPLORE: Verb = {
  name: "explore",
  operands: "[PATTERN...]",
  summary: "Step through both phases in a browser, on this workspace or on the lessons",
  sections: ["build", "test"],
  isWorkspaceOptional: true,
  flagGroups: [EXPLORE_FLAGS, ...ANALYSIS],
  run: explore,
};

const MAX_PORT = 65535;

async function explore(command: Command): Promise<number> {
  const { options, reporter, io } = command;
  const port = options.int("port") ?? 0;
  if (port < 0 || port > MAX_PORT) throw usageError(`While parsing option --port=${port}: expected 0 to ${MAX_PORT}`);
  if (!command.hasWorkspace && options.positionals.length > 0)
    throw usageError(`'${options.positionals[0]}' needs a workspace, and this folder is in none`);
  const template = readFileSync(join(packageRoot(), "dist/explorer.html"), "utf8");
  const makePage = async () => fillPage(template, command.hasWorkspace ? await snapshot(command) : undefined);
  const contents = command.hasWorkspace
    ? "this workspace and the lessons"
    : "the lessons, as there is no workspace here";

  // Made before serving too, so that a bad flag is reported in the terminal.
  const page = await makePage();
  const output = options.string("output");
  if (output !== undefined) {
    writeWhole(command.reportPath("output"), page);
    reporter.info(`Wrote ${output}, with ${contents}. It opens in a browser, offline.`);
    return ExitCode.success;
  }

  const server = await servePage(makePage, port);
  reporter.info(`Serving ${contents}. Ctrl-C stops.`);
  reporter.result(`${server.url}\n`);
  reporter.flush();
  await new Promise((resolve) =>
    io.signal?.aborted ? resolve(undefined) : io.signal?.addEventListener("abort", resolve),
  );
  await server.close();
  return ExitCode.success;
}

async function snapshot(command: Command): Promise<Project> {
  const { options, root } = command;
  const { fileSystem, externalDirectories } = diskEngineOptions(root);
  return takeSnapshot({
    disk: fileSystem,
    settings: { externalDirectories, ...(await commandSettings(command)) },
    // The page shows what the workspace prints.
    openEngine: (recording) => openEngine(command, { fileSystem: recording, onPrint: undefined }),
    patterns: options.positionals.length > 0 ? options.positionals : ["//..."],
    options: buildOptions(options),
    flags: configurationFlags(options),
    allowsTypeScript: options.bool("typescript") ?? true,
  });
}
