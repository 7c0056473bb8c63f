import { usageError } from "@rulesim/workspace";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { packageRoot } from "../package-root";
import type { Verb } from "../verb";

export const INIT: Verb = {
  name: "init",
  operands: "[FOLDER]",
  summary: "Write a starter workspace, overwriting nothing",
  flagGroups: [],
  run: init,
};

/** A file that the starter's would hide, or change the meaning of, counts as already there. */
const STAND_INS = new Map([
  ["BUILD", ["BUILD.bazel", "BUILD.ts"]],
  ["MODULE.bazel", ["WORKSPACE", "WORKSPACE.bazel"]],
]);

function init(command: Command): number {
  const { options, reporter } = command;
  const [written = ".", ...rest] = options.positionals;
  if (rest.length > 0) throw usageError("'init' takes one folder at most");
  const folder = command.path(written);
  const files = starterFiles();
  try {
    mkdirSync(folder, { recursive: true });
    const present = new Set(readdirSync(folder));
    for (const [name, content] of files) {
      const kept = [name, ...(STAND_INS.get(name) ?? [])].find((candidate) => present.has(candidate));
      if (kept) reporter.result(`kept   ${kept} (it already exists)\n`);
      else if (create(join(folder, name), content)) reporter.result(`wrote  ${name}\n`);
      else reporter.result(`kept   ${name} (it already exists)\n`);
    }
  } catch (error) {
    throw usageError(`cannot write the starter workspace: ${(error as Error).message}`);
  }
  reporter.info(`Next${written === "." ? "" : `, in ${written}`}: rulesim test //...`);
  return ExitCode.success;
}

function starterFiles(): [name: string, content: Buffer][] {
  const root = packageRoot();
  const companions = readdirSync(join(root, "starter")).sort();
  return [
    ["BUILD", readFileSync(join(root, "BUILD.example"))],
    ...companions.map((name): [string, Buffer] => [name, readFileSync(join(root, "starter", name))]),
  ];
}

/** False if the name is taken, as `BUILD` is by `build` on a disk that ignores case. */
function create(path: string, content: Buffer): boolean {
  try {
    writeFileSync(path, content, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
