import { joinPath, resolvePath } from "@rulesim/model";
import { withoutCredentials } from "@rulesim/modules";
import { diskFileSystem } from "@rulesim/node";
import { RulesimError } from "@rulesim/starlark";
import { DEFAULT_MAJOR } from "@rulesim/versions";
import { cacheFolder, type EngineOptions, usageError } from "@rulesim/workspace";
import type { Command } from "../command";

/** The verbs whose operands are target patterns, as those of `fetch` are. */
const PATTERN_VERBS = ["build", "test", "coverage"];
/** The flags that change what is fetched. */
const DECISIVE =
  /^(?:registry|bazel_version|config|vendor_dir|override_\w+|allow_yanked_versions|target_pattern_file)$/;

const quoted = (word: string) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The `rulesim fetch` command that gets what this command needs. */
function fetchCommand({ verb, options }: Command, ...more: string[]): string {
  const flags = options.flags.filter(({ name, origin }) => !origin && DECISIVE.test(name));
  const hasPatterns =
    PATTERN_VERBS.includes(verb.name) && (options.positionals.length > 0 || options.last("target_pattern_file"));
  const patterns = hasPatterns ? options.positionals : ["//..."];
  const words = [
    ...flags.map(({ name, value }) => withoutCredentials(`--${name}=${value}`)),
    ...more,
    ...(patterns.some((pattern) => pattern.startsWith("-")) ? ["--"] : []),
    ...patterns,
  ];
  return `rulesim fetch ${words.map(quoted).join(" ")}`;
}

export const fetchAdviceFor = (command: Command): string => `Run \`${fetchCommand(command)}\`, or add --download.`;

/** The bundle that a command is to read from, if any. */
export function bundleToRead({ verb, options }: Command): string | undefined {
  return verb.name === "fetch" ? undefined : options.string("bundle") || undefined;
}

/** What makes an engine read the command's bundle, or without one the cache that its environment names. */
export async function fetchedSources(command: Command, settings: EngineOptions): Promise<Partial<EngineOptions>> {
  const name = bundleToRead(command);
  if (name === undefined) return { cacheDir: cacheFolder(command.io.env) };
  const { Bundle, moduleFileDigest } = await import("@rulesim/fetch");
  const bytes = diskFileSystem.readFile(bundlePath(command, name));
  if (typeof bytes !== "object") throw usageError(`While parsing option --bundle=${name}: there is no such file`);
  const bundle = new Bundle(bytes, name);
  const remake = `Make it anew with \`${fetchCommand(command, `--bundle=${name}`)}\`.`;
  const major = settings.bazelVersion ?? DEFAULT_MAJOR;
  const misfits = [
    bundle.moduleFileDigest !== moduleFileDigest(moduleFileText(command)) &&
      `The bundle ${name} no longer fits MODULE.bazel, which has changed since it was made.`,
    bundle.bazelVersion !== major && `The bundle ${name} was made for Bazel ${bundle.bazelVersion}, not ${major}.`,
  ].flatMap((misfit) => misfit || []);
  if (misfits.length > 0) command.reporter.warning(new RulesimError(misfits.join(" "), { hint: remake }));
  const fetchAdvice = `${misfits.join(" ") || `The bundle ${name} does not hold it.`} ${remake}`;
  return { ...bundle.settings(settings), fetchAdvice, fileSystem: bundle.over(settings.fileSystem, fetchAdvice) };
}

/** A path in an rc file starts at the root, so that it holds in every folder. */
function bundlePath(command: Command, name: string): string {
  const fromRoot = name.replace(/^%workspace%\//, "");
  return command.options.last("bundle")?.origin || fromRoot !== name
    ? resolvePath(command.root, fromRoot)
    : command.path(name);
}

export function moduleFileText({ rcFiles, root }: Command): string {
  return rcFiles.readText(joinPath(root, "MODULE.bazel")) ?? "";
}
