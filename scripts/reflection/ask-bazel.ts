import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ScratchWorkspace } from "../oracle/tools";
import { filesOf, SHARED_FILES } from "./layout";
import { accepted, CRASHED, type Probe, REFUSED } from "./question";

const CRASH_EXIT_CODE = 37;
/** Some mistakes, such as a cycle of loads, end the command, and every probe would then seem refused. */
const ALWAYS_ACCEPTED: Probe = { place: "file", code: "None" };

/** Real Bazel's answers. One command asks all, and a probe that crashes it is taken out before the next. */
export function askBazel(workspace: ScratchWorkspace, asked: readonly Probe[]): string[] {
  const probes = [ALWAYS_ACCEPTED, ...asked];
  const folders = probes.map((_, index) => `p${index}`);
  workspace.layOut(Object.assign({}, SHARED_FILES, ...probes.map((probe, index) => filesOf(probe, folders[index]))));
  const crashed: string[] = [];
  for (;;) {
    const targets = folders.filter((folder) => !crashed.includes(folder)).map((folder) => `//${folder}:done`);
    writeFileSync(join(workspace.root, "targets"), targets.join("\n"));
    const { code, stderr } = workspace.bazel(["build", "--keep_going", "--target_pattern_file=targets"]);
    if (code !== CRASH_EXIT_CODE) return readAnswers(stderr, folders, crashed).slice(1);
    const culprit = /while evaluating node '[^\n]*?\b(p\d+)\b/.exec(stderr)?.[1];
    if (!culprit || crashed.includes(culprit)) throw new Error(`Bazel crashed:\n${stderr.slice(-4000)}`);
    console.error(`Bazel crashed on: ${probes[folders.indexOf(culprit)].code}`);
    crashed.push(culprit);
  }
}

function readAnswers(stderr: string, folders: readonly string[], crashed: readonly string[]): string[] {
  const done = new Set([...stderr.matchAll(/^DEBUG: \S+ DONE (p\d+)$/gm)].map(([, folder]) => folder));
  if (!done.has(folders[0])) throw new Error(`Bazel gave up on the whole batch:\n${stderr.slice(-4000)}`);
  const printed = new Map(folders.map((folder) => [folder, [] as string[]]));
  for (const [, folder, text] of stderr.matchAll(/^DEBUG: \S+\/(p\d+)\/(?:defs\.bzl|BUILD):\d+:\d+: (.*)$/gm)) {
    printed.get(folder)?.push(text);
  }
  return [...printed].map(([folder, lines]) => {
    if (crashed.includes(folder)) return CRASHED;
    return done.has(folder) ? accepted(folder, lines) : REFUSED;
  });
}
