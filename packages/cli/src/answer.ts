import type { Command } from "./command";
import { type Answer, openEngine } from "./open-engine";
import { watch } from "./watch/watch";

/** Answers once, or under `--watch` after every change. */
export async function answerWith(command: Command, answer: Answer): Promise<number> {
  if (command.options.bool("watch")) return watch(command, answer);
  return answer(command, await openEngine(command));
}
