import { BundleRecorder, emptyCache, Fetcher, formatSize, moduleFileDigest } from "@rulesim/fetch";
import { cacheLayout, failedModulePart, needsOf, needsSelection } from "@rulesim/modules";
import { diskEngineOptions } from "@rulesim/node";
import type { RulesimError } from "@rulesim/starlark";
import { type Engine, type EngineOptions, rootCause, usageError } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { commandSettings, openEngine } from "../open-engine";
import { oneForEachMissingRepository } from "../reports/missing-repositories";
import { isUnsupported } from "../reports/unsupported";
import { count } from "../reports/words";
import { writeWhole } from "../reports/write-whole";
import { fetchSettings, requireCacheFolder } from "./fetch-settings";
import { bundleToRead, moduleFileText } from "./offline";
import { tryOut } from "./trial";

interface Round {
  readonly engine: Engine;
  readonly errors: readonly RulesimError[];
  readonly warnings: readonly RulesimError[];
}

/** Asks an engine what it lacks, gets that, and asks a new one, until there is nothing more to get. */
class Fetching {
  private readonly fetcher: Fetcher;
  /** A workspace whose modules are all overridden or vendored needs no registry. */
  private mustSelect = false;

  constructor(private readonly command: Command) {
    this.fetcher = new Fetcher(fetchSettings(command));
  }

  async run(): Promise<Round> {
    const { command, fetcher } = this;
    const settings = await commandSettings(command);
    const isMod = command.verb.name === "mod";
    const asksRegistry = (await this.open()).repositories.asksRegistry();
    // A vendor folder is given the chance to suffice.
    this.mustSelect =
      (asksRegistry && (isMod || !settings.vendorDir)) || command.options.bool("include_builtin") === true;
    let round = await this.round();
    while (await this.getWhatIsLacking(round)) round = await this.round();
    if (this.mustSelect) await fetcher.markSelected(cacheLayout.workspaceMarker(command.root, settings.vendorDir));
    const { fetched, bytes } = fetcher.totals;
    if (fetched > 0) command.reporter.info(`Fetched ${count(fetched, "file")}, ${formatSize(bytes)}.`);
    return round;
  }

  /** A last round, on files that note what is read. */
  async bundle(): Promise<Uint8Array> {
    const { command, mustSelect } = this;
    const { fileSystem, externalDirectories } = diskEngineOptions(command.root);
    const settings = { externalDirectories, ...(await commandSettings(command)), mustSelect };
    const recorder = new BundleRecorder(fileSystem, command.root, {
      ...settings,
      cacheDir: requireCacheFolder(command),
    });
    const engine = await this.open({ fileSystem: recorder, outside: [] });
    tryOut(command, engine);
    return recorder.finish(engine.environment.bazel.major, moduleFileDigest(moduleFileText(command)));
  }

  private open(extra: Partial<EngineOptions> = {}): Promise<Engine> {
    const { command, fetcher, mustSelect } = this;
    const quiet = { onPrint: undefined, onWarning: undefined, fetchAdvice: "Fetching could not get it." };
    return openEngine(command, { ...quiet, mustSelect, outside: [fetcher], ...extra });
  }

  private async round(): Promise<Round> {
    const warnings: RulesimError[] = [];
    const engine = await this.open({ onWarning: (warning) => warnings.push(warning) });
    return { engine, errors: tryOut(this.command, engine), warnings };
  }

  /**
   * An error names only the first thing that its target lacks, so what else the targets missed is fetched beside it.
   * @bazel_tools hides why a tool is missing, so what it missed is fetched once nothing else explains an UNSUPPORTED.
   */
  private async getWhatIsLacking({ engine: { repositories }, errors }: Round): Promise<boolean> {
    const missed = errors.some(isUnsupported) ? repositories.missed() : [];
    const missedFor = (who: string) => missed.filter(({ wantedFor }) => wantedFor === who).map(({ error }) => error);
    if (this.beginSelecting(repositories.isSelected() || errors.some(needsSelection))) return true;
    const required = [
      ...errors.flatMap(needsOf),
      ...(this.command.options.bool("force") ? this.fetcher.changeable() : []),
    ];
    if (await this.fetcher.meet(required, missedFor("targets").flatMap(needsOf))) return true;
    const tools = errors.some(isBeyondFetching) ? missedFor("tools") : [];
    return this.beginSelecting(tools.some(needsSelection)) || this.fetcher.meet([], tools.flatMap(needsOf));
  }

  /** Gives whether this changes anything. */
  private beginSelecting(isNeeded: boolean): boolean {
    const begins = isNeeded && !this.mustSelect;
    this.mustSelect ||= isNeeded;
    return begins;
  }
}

const isBeyondFetching = (error: RulesimError) => isUnsupported(error) && error.repository === undefined;
const isFetchFailure = (error: RulesimError) => !isUnsupported(error) && needsOf(error).length > 0;

/** Reports each cause once, and gives the exit code. */
function report({ reporter }: Command, errors: readonly RulesimError[]): number {
  const byCause = new Map(errors.toReversed().map((error) => [needsOf(error)[0] ?? rootCause(error), error]));
  for (const error of oneForEachMissingRepository([...byCause.values()].reverse())) reporter.error(error);
  if (errors.some((error) => error.kind === "usage")) return ExitCode.badCommandLine;
  return errors.some(failedModulePart) ? ExitCode.externalDependencyFailed : ExitCode.buildFailed;
}

/** `--download`. Gives an exit code if the verb is not to run. */
export async function downloadFirst(command: Command): Promise<number | undefined> {
  if (bundleToRead(command) !== undefined) {
    throw usageError("--download and --bundle cannot both be given", undefined, "--bundle= withdraws an earlier one.");
  }
  const { engine, errors, warnings } = await new Fetching(command).run();
  // Left to itself, the verb would go on with whatever is on disk.
  if (!engine.repositories.isValid()) return report(command, errors);
  // The verb reports all that is not about fetching.
  for (const warning of warnings) if (needsOf(warning).length > 0) command.reporter.warning(warning);
  const failures = errors.filter(isFetchFailure);
  const exitCode = failures.length > 0 ? report(command, failures) : undefined;
  return command.options.bool("keep_going") ? undefined : exitCode;
}

/** `rulesim fetch`. */
export async function fetchVerb(command: Command): Promise<number> {
  const { options, reporter } = command;
  const bundle = options.last("bundle");
  // An rc file names the bundle that tests read, which only the command line may have written over.
  const bundlePath = bundle?.value && !bundle.origin ? command.reportPath("bundle") : undefined;
  const fetching = new Fetching(command);
  const { engine, errors, warnings } = await fetching.run();
  for (const warning of warnings) reporter.warning(warning);
  if (!engine.repositories.isValid()) return report(command, errors);
  const failures = errors.filter((error) => !isBeyondFetching(error));
  const exitCode = failures.length > 0 ? report(command, failures) : ExitCode.success;
  if (failures.length < errors.length) {
    reporter.warning("some targets are UNSUPPORTED whatever is fetched. `rulesim build -k` says why.");
  }
  if (bundlePath && (options.bool("keep_going") || failures.every(isUnsupported))) {
    const bytes = await fetching.bundle();
    writeWhole(bundlePath, bytes);
    reporter.info(`Wrote ${options.string("bundle")}, ${formatSize(bytes.length)}.`);
  }
  if (exitCode === ExitCode.success) reporter.info("All that these targets need is here.");
  return exitCode;
}

/** `rulesim clean`. */
export function cleanVerb(command: Command): number {
  const folder = requireCacheFolder(command);
  try {
    emptyCache(folder);
  } catch (error) {
    throw usageError(`cannot empty ${folder}: ${(error as Error).message}`);
  }
  command.reporter.info(`Emptied ${folder}.`);
  return ExitCode.success;
}
