import { fillPage, type Project, servePage, takeSnapshot } from "@rulesim/explorer";
import { diskEngineOptions } from "@rulesim/node";
import { usageError } from "@rulesim/workspace";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "../../command";
import { ExitCode } from "../../exit-code";
import { commandSettings, openEngine } from "../../open-engine";
import { packageRoot } from "../../package-root";
import { writeWhole } from "../../reports/write-whole";
import { checkLessons, lessonsFor, lessonsInPage, refuseWorkspaceFlags } from "./lessons";

const MAX_PORT = 65535;

export async function explore(command: Command): Promise<number> {
  const { options, reporter, io } = command;
  const port = options.int("port") ?? 0;
  if (port < 0 || port > MAX_PORT) throw usageError(`While parsing option --port=${port}: expected 0 to ${MAX_PORT}`);
  const output = options.string("output");
  const ownLessons = options.string("lessons");
  if (ownLessons !== undefined || options.bool("check")) refuseWorkspaceFlags(options);
  else if (!command.hasWorkspace && options.positionals.length > 0)
    throw usageError(`'${options.positionals[0]}' needs a workspace, and this folder is in none`);
  if (options.bool("check")) {
    const exitCode = checkLessons(lessonsFor(command), reporter);
    if (exitCode !== ExitCode.success || output === undefined) return exitCode;
  }

  const showsWorkspace = command.hasWorkspace && ownLessons === undefined;
  const template = readFileSync(join(packageRoot(), "dist/explorer.html"), "utf8");
  const makePage = async () =>
    fillPage(template, {
      workspace: showsWorkspace ? await snapshot(command) : undefined,
      lessons: lessonsInPage(command),
    });
  const builtIn = showsWorkspace ? "this workspace and the lessons" : "the lessons, as there is no workspace here";
  const contents = ownLessons === undefined ? builtIn : `the lessons of ${ownLessons}`;

  // Made before serving too, so that a bad flag is reported in the terminal.
  const page = await makePage();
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
  const { fileSystem, externalDirectories } = diskEngineOptions(command.root);
  return takeSnapshot({
    disk: fileSystem,
    settings: { externalDirectories, ...(await commandSettings(command)) },
    options: command.options,
    // The page shows what the workspace prints.
    openEngine: (extra) => openEngine(command, { ...extra, onPrint: undefined }),
  });
}
