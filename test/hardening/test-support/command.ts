import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Outcome, TempFolder } from "../../cli/test-support/temp-workspace";

const RULESIM = join(__dirname, "../../../bin/rulesim.js");

/** The built command, in a process with Node's own stack and heap. */
export function spawnIn(folder: TempFolder, command: string, nodeFlags: readonly string[] = []): Outcome {
  const args = [...nodeFlags, RULESIM, "--nosystem_rc", "--nohome_rc", ...command.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder.root,
    encoding: "utf8",
    timeout: 50_000,
  });
  return { code: status ?? -1, stdout, stderr };
}
