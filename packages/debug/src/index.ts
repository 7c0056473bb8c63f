import { isMainThread, workerData } from "node:worker_threads";
import { Adapter } from "./adapter/adapter";
import type { Launch } from "./adapter/channel";
import { Debuggee, type RunCommand } from "./adapter/debuggee";

export { Profiler } from "./profile/profiler";
export { chromeTrace, profileReport } from "./profile/report";
export { Prompt } from "./prompt/prompt";

/** `rulesim debug`. The same command is the adapter on the main thread, and the run on its worker. */
export function serveDebugAdapter(program: string, runCommand: RunCommand): Promise<void> {
  if (!isMainThread) return new Debuggee(workerData as Launch).run(runCommand);
  new Adapter(program).start(process.stdin, process.stdout);
  return new Promise((resolve) => process.stdin.on("end", resolve));
}
