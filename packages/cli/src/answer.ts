import type { EngineOptions } from "@rulesim/workspace";
import type { Command } from "./command";
import { withLoadingCache } from "./loading-cache";
import { type Answer, openEngine } from "./open-engine";
import { watch } from "./watch/watch";

/** Answers once, or under `--watch` after every change. */
export async function answerWith(
  command: Command,
  answer: Answer,
  extra: Partial<EngineOptions> = {},
): Promise<number> {
  if (command.options.bool("watch")) return watch(command, answer, extra);
  return withLoadingCache(command, async (cache) => answer(command, await openEngine(command, { ...cache, ...extra })));
}
