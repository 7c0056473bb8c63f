import { baseName, type FileSystem, joinPath, pathWithin } from "@rulesim/model";
import { diskEngineOptions } from "@rulesim/node";
import { Engine, type EngineOptions, type EngineSettings, engineSettings } from "@rulesim/workspace";
import type { Command } from "./command";
import { fetchAdviceFor, fetchedSources } from "./fetching/offline";
import type { Reporter } from "./reporter";

/** One answer to a command, from an engine that may have answered before. Gives the exit code. */
export type Answer = (command: Command, engine: Engine) => number;

/** An engine on the command's workspace, set up by its flags and reporting to its terminal. */
export async function openEngine(command: Command, extra: Partial<EngineOptions> = {}): Promise<Engine> {
  const { root, cwd, options, reporter } = command;
  const disk = diskEngineOptions(root, { typescript: options.bool("typescript") ?? true });
  const given: EngineOptions = {
    ...disk,
    ...(await commandSettings(command)),
    fetchAdvice: fetchAdviceFor(command),
    ...(reporter.showsProgress && { fileSystem: countingPackages(disk.fileSystem, reporter) }),
    workingDirectory: pathWithin(root, cwd),
    onPrint: (text, location) => reporter.debug(text, location),
    onWarning: (warning) => reporter.warning(warning),
    ...extra,
  };
  const engine = new Engine({ ...given, ...(await fetchedSources(command, given)) });
  reporter.view = engine.view;
  return engine;
}

/** What a command's flags say of the engine. */
export async function commandSettings(command: Command): Promise<EngineSettings> {
  const { root, cwd, io, options, rcFiles, reporter } = command;
  const outputBase = await namedOutputBase(command);
  return {
    ...engineSettings(options, { root, cwd, env: io.env, files: rcFiles, warn: (w) => reporter.warning(w) }),
    ...(outputBase && { externalDirectories: [joinPath(outputBase, "external")] }),
  };
}

async function namedOutputBase(command: Command): Promise<string | undefined> {
  const { options, root, io } = command;
  const absolute = (path: string) => command.path(path.replace(/^~(?=\/)/, () => io.env.HOME ?? "~"));
  const base = options.string("output_base");
  if (base) return absolute(base);
  const userRoot = options.string("output_user_root");
  if (!userRoot) return undefined;
  const { createHash } = await import("node:crypto");
  return joinPath(absolute(userRoot), createHash("md5").update(root).digest("hex"));
}

function countingPackages(disk: FileSystem, reporter: Reporter): FileSystem {
  const buildFiles = new Set<string>();
  return {
    readFile(path) {
      if (/^BUILD(?:\.bazel|\.ts)?$/.test(baseName(path))) {
        reporter.progress(`Loading: ${buildFiles.add(path).size} packages`);
      }
      return disk.readFile(path);
    },
    readDirectory: (path) => disk.readDirectory(path),
    realPath: (path) => disk.realPath(path),
    readModule: (path) => disk.readModule?.(path),
  };
}
