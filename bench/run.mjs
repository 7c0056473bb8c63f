#!/usr/bin/env node
// Reproduces docs/performance.md. Usage: npm run bench -- [bazel] [scaling] [watch] [typescript] [--rounds N]
import os from "node:os";
import { parseArgs } from "node:util";
import {
  bazelVersion,
  compareWithBazel,
  inWorkspace,
  median,
  peakMemory,
  timeInTurn,
  timeRulesim,
  timeWatchedEdits,
} from "./measure.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" } },
});
const rounds = Number(values.rounds);
const seconds = (value) => `${value.toFixed(2)} s`;
const times = (ratio) => `${ratio.toFixed(1)}x`;
const typical = (workload, root) => median(Array.from({ length: rounds }, () => timeRulesim(workload, root).seconds));

const SECTIONS = {
  async bazel() {
    const version = bazelVersion();
    if (!version)
      return console.log("Bazel is not installed (Debian: apt-get install bazel-bootstrap), so it was not compared.");
    console.log(`Beside ${version}:`);
    for (const [workload, size] of [
      ["tests", 50],
      ["tests", 1000],
      ["graph", 20000],
      ["compute", 20000],
    ]) {
      const { cold, warm, rulesim } = await inWorkspace(workload, size, (root) =>
        compareWithBazel(workload, root, rounds),
      );
      console.log(
        `${workload} ${size}: Bazel cold ${seconds(cold)}, warm ${seconds(warm)}, rulesim ${seconds(rulesim)}: ` +
          `${times(cold / rulesim)} cold, ${times(warm / rulesim)} warm`,
      );
    }
  },

  async scaling() {
    for (const [workload, size] of [
      ["graph", 20000],
      ["chain", 300],
    ]) {
      const small = await inWorkspace(workload, size, (root) => typical(workload, root));
      const [large, memory] = await inWorkspace(workload, size * 10, (root) => [
        typical(workload, root),
        peakMemory(workload, root),
      ]);
      console.log(
        `${workload} ${size}: ${seconds(small)}; ${workload} ${size * 10}: ${seconds(large)} (${times(large / small)}), ` +
          `peak memory ${Math.round(memory / 1e6)} MB`,
      );
    }
  },

  async watch() {
    await inWorkspace("graph", 20000, async (root) => {
      const fresh = typical("graph", root);
      const edit = await timeWatchedEdits(root, "p399/BUILD", Math.max(rounds, 5));
      console.log(
        `graph 20000: fresh ${seconds(fresh)}, a watched edit ${seconds(edit)} (${Math.round((100 * edit) / fresh)}%)`,
      );
    });
  },

  async typescript() {
    // The times are close, so the workloads take turns, and for five times as many rounds.
    const [starlark, literal, computed] = await timeInTurn(
      ["graph", "typescript", "typescript-code"],
      20000,
      5 * rounds,
    );
    console.log(
      `graph 20000: Starlark ${seconds(starlark)}, TypeScript ${seconds(literal)}, ` +
        `TypeScript that is not all literals ${seconds(computed)}`,
    );
  },
};

const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown || !(rounds >= 1)) {
  console.error(`usage: npm run bench -- [${Object.keys(SECTIONS).join("] [")}] [--rounds N]`);
  process.exit(2);
}
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}; medians of ${rounds}`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) await SECTIONS[name]();
