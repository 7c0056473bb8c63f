#!/usr/bin/env node
// Reproduces docs/performance.md. Usage: npm run bench -- [SECTION...] [--rounds N] [--checkouts DIR]
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { RULES_CC, RULES_PYTHON, SKYLIB } from "../scripts/upstream/suites.mjs";
import {
  asDiff,
  compareWithBazel,
  emptyCache,
  hasBazel,
  inGenerated,
  inSuite,
  median,
  peakMemory,
  timeInTurn,
  timeRulesim,
  timeWatchedEdits,
} from "./measure.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" }, checkouts: { type: "string" } },
});
const rounds = Number(values.rounds);
// npm runs scripts from the project's root, and says where the user was.
const checkouts = values.checkouts && path.resolve(process.env.INIT_CWD ?? ".", values.checkouts);
const seconds = (value) => `${value.toFixed(2)} s`;
const times = (ratio) => `${ratio.toFixed(1)}x`;
const typical = (workload) => timeInTurn([workload], rounds)[0];

const REAL_SUITES = {
  "skylib's tests": { ...SKYLIB, edit: "lib/paths.bzl" },
  "skylib's //tests:paths_tests": { ...SKYLIB, edit: "lib/paths.bzl", command: ["test", "//tests:paths_tests"] },
  "rules_cc's //tests/cc/...": { ...RULES_CC, edit: "cc/common/cc_helper.bzl" },
};

function besideBazel(title, workload) {
  const { cold, warm, rulesim, uncached } = compareWithBazel(workload, rounds);
  console.log(
    `${title}: Bazel ${workload.version} cold ${seconds(cold)}, warm ${seconds(warm)}, rulesim ${seconds(rulesim)}: ` +
      `${times(cold / rulesim)} cold, ${times(warm / rulesim)} warm; with an empty cache ${seconds(uncached)}`,
  );
}

const NO_CHECKOUTS = "Real suites need --checkouts DIR, as for `npm run upstream`, so they were not run.";
const NO_BAZEL = "Real Bazel is not installed (npm run oracle -- install), so it was not compared.";

const SECTIONS = {
  async suites() {
    if (!checkouts) return console.log(NO_CHECKOUTS);
    if (!hasBazel()) return console.log(NO_BAZEL);
    for (const [title, suite] of Object.entries(REAL_SUITES))
      await inSuite(checkouts, suite, (workload) => besideBazel(title, workload));
  },

  async python() {
    if (!checkouts) return console.log(NO_CHECKOUTS);
    // Many of these tests need a download, so the run ends with errors.
    const command = ["test", "-k", "--build_tests_only", "//tests/..."];
    await inSuite(checkouts, { ...RULES_PYTHON, version: 8, command, exitCode: 1 }, (workload) => {
      const afresh = (measure) => (emptyCache(workload), measure(workload));
      const time = median(Array.from({ length: rounds }, () => afresh(timeRulesim).seconds));
      const memory = Math.round(afresh(peakMemory) / 1e6);
      console.log(`rules_python's //tests/..., with an empty cache: ${seconds(time)}, peak memory ${memory} MB`);
    });
  },

  async generated() {
    if (!hasBazel()) return console.log(NO_BAZEL);
    for (const [name, size] of [
      ["graph", 20000],
      ["tests", 50],
      ["tests", 1000],
      ["compute", 20000],
    ]) {
      await inGenerated(name, size, (workload) => besideBazel(`${name} ${size}`, workload));
    }
  },

  async scaling() {
    const shapes = ["suites", "matches", "locations", "toolchains", "existing", "visibility"];
    const sizes = { graph: 20000, chain: 300, ...Object.fromEntries(shapes.map((name) => [name, 1000])) };
    for (const [name, size] of Object.entries(sizes)) {
      const small = await inGenerated(name, size, typical);
      const [large, memory] = await inGenerated(name, size * 10, (workload) => [
        typical(workload),
        peakMemory(workload),
      ]);
      console.log(
        `${name} ${size}: ${seconds(small)}; ${name} ${size * 10}: ${seconds(large)} (${times(large / small)}), ` +
          `peak memory ${Math.round(memory / 1e6)} MB`,
      );
    }
  },

  async watch() {
    await inGenerated("graph", 20000, async (workload) => {
      const fresh = typical(workload);
      const edit = await timeWatchedEdits(workload.root, "p399/BUILD", Math.max(rounds, 5));
      console.log(
        `graph 20000: fresh ${seconds(fresh)}, a watched edit ${seconds(edit)} (${Math.round((100 * edit) / fresh)}%)`,
      );
    });
  },

  async diff() {
    const edits = {
      "a flag of its first target": ["p0/BUILD", '"F0"', '"G0"'],
      "the rule": ["defs.bzl", '"--out"', '"--output"'],
    };
    for (const [title, [file, before, after]] of Object.entries(edits)) {
      await inGenerated("graph", 20000, (workload) => {
        const comparing = asDiff(workload);
        const edited = path.join(workload.root, file);
        fs.writeFileSync(edited, fs.readFileSync(edited, "utf8").replace(before, after));
        const [build, diff] = timeInTurn([workload, comparing], rounds);
        console.log(
          `graph 20000, editing ${title}: build ${seconds(build)}, diff ${seconds(diff)} (${times(diff / build)})`,
        );
      });
    }
  },

  async typescript() {
    const [starlark, typescript] = await inGenerated("graph", 20000, (first) =>
      inGenerated("typescript", 20000, (second) => timeInTurn([first, second], rounds)),
    );
    console.log(`graph 20000: Starlark ${seconds(starlark)}, TypeScript ${seconds(typescript)}`);
  },
};

const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown || !(rounds >= 1)) {
  console.error(`usage: npm run bench -- [${Object.keys(SECTIONS).join("] [")}] [--rounds N] [--checkouts DIR]`);
  process.exit(2);
}
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}; medians of ${rounds}`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) await SECTIONS[name]();
