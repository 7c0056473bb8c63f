// Times whole processes on generated workspaces.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { generate } from "./generate.mjs";

const here = path.dirname(fileURLToPath(import.meta.url));
const RULESIM = path.join(here, "..", "bin", "rulesim.js");
const BAZEL = path.join(here, "bazel-offline");

// Where it is set, every Node start spends about 80 ms reading certificates that nothing here uses.
delete process.env.NODE_EXTRA_CA_CERTS;

export const median = (list) => list.toSorted((a, b) => a - b)[Math.floor(list.length / 2)];
const argumentsFor = (workload) =>
  ({ tests: ["test", "//..."], compute: ["query", "//:all"] })[workload] ?? ["build", "//..."];

export function bazelVersion() {
  const output = (command, ...args) => spawnSync(command, args, { encoding: "utf8" }).stdout?.trim();
  // Debian's build does not know its own version.
  return output("bazel", "--version")?.replace(
    "no_version",
    (unknown) => output("dpkg-query", "-W", "-f", "${Version}", "bazel-bootstrap") || unknown,
  );
}

export async function inWorkspace(workload, size, body) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "rulesim-bench-"));
  try {
    generate(workload, size, root);
    return await body(root);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

function time(command, args, root) {
  const start = performance.now();
  const run = spawnSync(command, args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`${command} failed: ${run.error ?? run.stderr.slice(-500)}`);
  const passes = run.stdout.match(/^\/\/\S+ +(\(cached\) )?PASSED/gm)?.length ?? 0;
  return { seconds, answer: args[0] === "query" ? run.stdout.trim() : String(passes), stderr: run.stderr };
}

export const timeRulesim = (workload, root) => time(RULESIM, argumentsFor(workload), root);

/** Each workload's median, with one run of each a round, so that a slow spell of the machine hits them alike. */
export async function timeInTurn(workloads, size, rounds, roots = []) {
  if (roots.length < workloads.length) {
    return inWorkspace(workloads[roots.length], size, (root) => timeInTurn(workloads, size, rounds, [...roots, root]));
  }
  const samples = Array.from({ length: rounds }, () => roots.map((root, i) => timeRulesim(workloads[i], root).seconds));
  return roots.map((_, i) => median(samples.map((round) => round[i])));
}

/** Peak resident memory, in bytes. */
export function peakMemory(workload, root) {
  const report = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;
  const { stderr } = time(process.execPath, ["--import", report, RULESIM, ...argumentsFor(workload)], root);
  return Number(/^peak (\d+)$/m.exec(stderr)[1]) * 1024;
}

/** Cold, Bazel starts its server. Warm, the server is running and the rules were just edited. It keeps its test cache. */
export function compareWithBazel(workload, root, rounds) {
  const timeBazel = () =>
    time(BAZEL, [...argumentsFor(workload), ...(workload === "tests" ? ["--cache_test_results=yes"] : [])], root);
  const shutDown = () => spawnSync(BAZEL, ["shutdown"], { cwd: root });
  const samples = { cold: [], warm: [], rulesim: [] };
  try {
    if (workload === "tests") timeBazel();
    for (let round = 0; round < rounds; round++) {
      shutDown();
      samples.cold.push(timeBazel().seconds);
      const rules = path.join(root, "defs.bzl");
      fs.writeFileSync(rules, `_EDIT_${round} = ${round}\n${fs.readFileSync(rules, "utf8")}`);
      const warm = timeBazel();
      samples.warm.push(warm.seconds);
      shutDown();
      const ours = timeRulesim(workload, root);
      if (ours.answer !== warm.answer) throw new Error(`answers differ: ${ours.answer} and ${warm.answer}`);
      samples.rulesim.push(ours.seconds);
    }
  } finally {
    spawnSync(BAZEL, ["clean", "--expunge"], { cwd: root });
  }
  return { cold: median(samples.cold), warm: median(samples.warm), rulesim: median(samples.rulesim) };
}

/** Seconds from saving `file`, which nothing depends on, until watch mode has answered. */
export async function timeWatchedEdits(root, file, rounds) {
  const child = spawn(RULESIM, ["build", "--watch", "//..."], { cwd: root });
  let onAnswer;
  const answered = () =>
    new Promise((resolve, reject) => {
      onAnswer = resolve;
      child.once("exit", () => reject(new Error("watch mode ended early")));
    });
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => /watching/i.test(text) && onAnswer());
  try {
    await answered();
    const samples = [];
    for (let round = 0; round < rounds; round++) {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      const answer = answered();
      const start = performance.now();
      fs.appendFileSync(path.join(root, file), `filegroup(name = "edit_${round}")\n`);
      await answer;
      samples.push((performance.now() - start) / 1000);
    }
    return median(samples);
  } finally {
    child.removeAllListeners("exit").kill();
  }
}
