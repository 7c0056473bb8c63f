import { asRulesimError, Cell, type SourceTree } from "@rulesim/model";
import type { Engine, EngineOptions } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { type Answer, openEngine } from "../open-engine";
import { FolderWatcher } from "./folder-watcher";

/** Answers, and answers again whenever something that the last answer read has changed. Gives the last exit code. */
export async function watch(command: Command, answer: Answer, extra: Partial<EngineOptions>): Promise<number> {
  const { reporter, rcFiles, io } = command;
  const watcher = new FolderWatcher(io.signal, (message) => reporter.warning(message));
  let engine: Engine | undefined;
  let exitCode: number = ExitCode.success;
  let startedAt = performance.now();
  try {
    while (!io.signal?.aborted) {
      const answered = new Cell();
      try {
        const current = (engine ??= await openEngine(command, { ...extra, incremental: true }));
        exitCode = current.environment.tracker.within(answered, () => answer(command, current));
      } catch (thrown) {
        exitCode = reporter.fatal(asRulesimError(thrown));
      }
      reporter.flush();
      const elapsed = Math.round(performance.now() - startedAt);
      const trees: SourceTree[] = engine ? [rcFiles, engine.files] : [rcFiles];
      await watcher.cover(trees);
      reporter.info(`Answered in ${elapsed} ms, exit code ${exitCode}. Watching for changes; Ctrl-C stops.`);
      reporter.flush();

      while (!answered.stale && !io.signal?.aborted) {
        const changed = await watcher.nextChanges();
        startedAt = performance.now();
        if (rcFiles.refresh(changed)) {
          // Its flags decide how an engine is set up.
          engine = undefined;
          break;
        }
        engine?.refresh(changed);
        if (!answered.stale) await watcher.cover(trees);
      }
      reporter.restart();
    }
    return exitCode;
  } finally {
    await watcher.close();
  }
}
