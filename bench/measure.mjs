// Times whole processes. A workload is a folder, a command, and what each tool needs beside it.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { linkModules } from "../scripts/upstream/modules.mjs";
import { generate } from "./generate.mjs";

const here = path.dirname(fileURLToPath(import.meta.url));
const RULESIM = path.join(here, "../bin/rulesim.js");
const BAZEL = path.join(here, "../scripts/oracle/bazel-offline");

// Where it is set, every Node start spends about 80 ms reading certificates that nothing here uses.
delete process.env.NODE_EXTRA_CA_CERTS;

export const median = (list) => list.toSorted((a, b) => a - b)[Math.floor(list.length / 2)];

/** Without the Bazel that it is asked for, the script says so and exits with 2. */
export const hasBazel = () => !/^No Bazel/.test(spawnSync(BAZEL, ["shutdown"], { cwd: os.tmpdir() }).stderr);

async function inFolder(body) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "rulesim-bench-")));
  try {
    return await body(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export function inGenerated(name, size, body) {
  const command = { tests: ["test", "//..."], compute: ["query", "//:all"] }[name] ?? ["build", "//..."];
  return inFolder((folder) => {
    const root = path.join(folder, "workspace");
    generate(name, size, root);
    return body({ root, command, edit: "defs.bzl", version: 8, cache: path.join(folder, "cache") });
  });
}

/** On a copy of a checkout, since a file of it is edited. */
export function inSuite(checkouts, { folder: name, modules, ...rest }, body) {
  return inFolder((folder) => {
    const root = path.join(folder, "workspace");
    fs.cpSync(fs.realpathSync(path.join(checkouts, name)), root, { recursive: true, verbatimSymlinks: true });
    const links = linkModules(checkouts, modules, path.join(folder, "modules"));
    return body({ ...rest, root, modules: links, cache: path.join(folder, "cache") });
  });
}

function time(program, args, { root, command, cache, exitCode = 0 }) {
  const start = performance.now();
  const env = program === BAZEL ? process.env : { ...process.env, XDG_CACHE_HOME: cache };
  const run = spawnSync(program, args, { cwd: root, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== exitCode) throw new Error(`${program} failed: ${run.error ?? run.stderr.slice(-500)}`);
  const passes = run.stdout.match(/^\/\/\S+ +(\(cached\) )?PASSED/gm)?.length ?? 0;
  return { seconds, answer: command[0] === "query" ? run.stdout.trim() : String(passes), stderr: run.stderr };
}

function argumentsFor({ command: [verb, ...rest], version, modules }, modulesFlag) {
  return [verb, `--bazel_version=${version}`, ...(modules ? [`--${modulesFlag}=${modules}`] : []), ...rest];
}

export const timeRulesim = (workload) => time(RULESIM, argumentsFor(workload, "vendor_dir"), workload);

/** So that the next run finds out everything for itself. */
export const emptyCache = ({ cache }) => fs.rmSync(cache, { recursive: true, force: true });

/** Each workload's median, with one run of each a round, so that a slow spell of the machine hits them alike. */
export function timeInTurn(workloads, rounds) {
  const samples = Array.from({ length: rounds }, () => workloads.map((workload) => timeRulesim(workload).seconds));
  return workloads.map((_, i) => median(samples.map((round) => round[i])));
}

/** Peak resident memory, in bytes. */
export function peakMemory(workload) {
  const report = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;
  const { stderr } = time(
    process.execPath,
    ["--import", report, RULESIM, ...argumentsFor(workload, "vendor_dir")],
    workload,
  );
  return Number(/^peak (\d+)$/m.exec(stderr)[1]) * 1024;
}

/** Cold, Bazel starts its server. Warm, the server is running and a file was just edited. It keeps its test cache. */
export function compareWithBazel(workload, rounds) {
  const { root, command, version, edit } = workload;
  const [verb, ...rest] = argumentsFor(workload, "modules");
  const timeBazel = () =>
    time(BAZEL, [verb, ...(command[0] === "test" ? ["--cache_test_results=yes"] : []), ...rest], workload);
  const tellBazel = (...words) => spawnSync(BAZEL, [...words, `--bazel_version=${version}`], { cwd: root });
  const samples = { cold: [], warm: [], rulesim: [], uncached: [] };
  try {
    timeBazel();
    timeRulesim(workload);
    for (let round = 0; round < rounds; round++) {
      tellBazel("shutdown");
      samples.cold.push(timeBazel().seconds);
      fs.appendFileSync(path.join(root, edit), `\n_EDIT_${round} = ${round}\n`);
      const warm = timeBazel();
      samples.warm.push(warm.seconds);
      tellBazel("shutdown");
      const ours = timeRulesim(workload);
      if (ours.answer !== warm.answer) throw new Error(`answers differ: ${ours.answer} and ${warm.answer}`);
      samples.rulesim.push(ours.seconds);
      emptyCache(workload);
      samples.uncached.push(timeRulesim(workload).seconds);
    }
  } finally {
    tellBazel("clean", "--expunge");
  }
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, median(list)]));
}

/** Commits a workspace, and gives the workload that compares it with the working tree. */
export function asDiff(workload) {
  const git = (...args) =>
    spawnSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.com", ...args], { cwd: workload.root });
  git("init");
  git("add", "--all");
  git("commit", "--message=Generated");
  return { ...workload, command: ["diff", "HEAD", "//..."] };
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
