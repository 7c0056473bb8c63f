// Runs the same seeded random assertions on a checkout of rules_testing and on the built-in library.
// Usage: node scripts/compare-assertions/run.mjs CHECKOUT [--seed=N] [--count=N] [flags for rulesim...]
// The flags must supply the checkout's dependencies, bazel_skylib and rules_license, as --vendor_dir=DIR does.
import fc from "fast-check";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { assertion } from "./cases.mjs";

const HERE = dirname(fileURLToPath(import.meta.url));
const RULESIM = join(HERE, "../../bin/rulesim.js");

const HEADER = `load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:truth.bzl", "matching", "subjects")
load("@rules_testing//lib:util.bzl", "util")
load(":sample.bzl", "sample")
def _declare(name, case):
    impl = lambda env, target: case(env.expect, env.expect.that_target(target), target.files.to_list())
    analysis_test(name = name, target = ":s", impl = impl)
def main():
    util.helper_target(sample, name = "s")
    [_declare("case%d" % i, case) for i, case in enumerate(_CASES)]
_CASES = [
`;
const FIRST_LINE = HEADER.split("\n").length;

function writeWorkspace(root, cases) {
  const files = {
    "MODULE.bazel": 'bazel_dep(name = "rules_testing")\n',
    "pkg/BUILD": 'load(":cases.bzl", "main")\nmain()\n',
    "pkg/cases.bzl": `${HEADER}${cases.map((statement) => `    lambda e, t, files: ${statement},\n`).join("")}]\n`,
    "pkg/sample.bzl": readFileSync(join(HERE, "../../test/frameworks/test-support/sample.bzl")),
    "pkg/a.txt": "",
    "pkg/b.md": "",
  };
  mkdirSync(join(root, "pkg"));
  for (const [path, content] of Object.entries(files)) writeFileSync(join(root, path), content);
}

/** Each case's status, and which cases got a warning. */
function run(root, count, flags) {
  const output = join(root, "results.json");
  rmSync(output, { force: true });
  const argv = [
    RULESIM,
    "--ignore_all_rc_files",
    "test",
    "//pkg:all",
    "--keep_going",
    `--json_output=${output}`,
    ...flags,
  ];
  const { stderr } = spawnSync(process.execPath, argv, { cwd: root, encoding: "utf8", maxBuffer: Infinity });
  const tests = existsSync(output) ? JSON.parse(readFileSync(output, "utf8")).tests : [];
  if (tests.length !== count)
    throw new Error(`${tests.length} of ${count} tests have a result:\n${stderr.slice(-4000)}`);
  const warnings = stderr.matchAll(/^WARNING: \S*cases\.bzl:(\d+):/gm);
  return {
    statuses: new Map(tests.map(({ label, status }) => [Number(label.replace(/\D/g, "")), status])),
    warned: new Set(Array.from(warnings, (match) => Number(match[1]) - FIRST_LINE)),
  };
}

/** Where the real library crashes, ours may give a verdict, but never a pass without a warning. */
function classify(real, ours, warned) {
  if (real === ours) return warned && real !== "FAILED TO BUILD" && real !== "FAILED" ? undefined : `both ${real}`;
  if (real !== "FAILED TO BUILD") return undefined;
  if (ours === "FAILED") return "the real one crashes, ours FAILED";
  return ours === "PASSED" && warned ? "the real one crashes, ours PASSED with a warning" : undefined;
}

const [checkout, ...rest] = process.argv.slice(2);
if (!checkout || checkout.startsWith("-")) {
  console.error(
    "Usage: node scripts/compare-assertions/run.mjs CHECKOUT [--seed=N] [--count=N] [flags for rulesim...]",
  );
  process.exit(2);
}
const own = /^--(seed|count)=(\d+)$/;
const { seed = 1, count = 5000 } = Object.fromEntries(
  rest.flatMap((flag) => (own.test(flag) ? [own.exec(flag).slice(1)] : [])),
);
const flags = [...rest.filter((flag) => !own.test(flag)), `--override_module=rules_testing=${resolve(checkout)}`];
const cases = [...new Set(fc.sample(assertion, { seed: Number(seed), numRuns: Number(count) }))];

const root = mkdtempSync(join(tmpdir(), "rulesim-compare-"));
try {
  writeWorkspace(root, cases);
  const real = run(root, cases.length, flags);
  const ours = run(root, cases.length, [...flags, "--builtin_rules_testing"]);
  const tally = new Map([["disagreements", 0]]);
  cases.forEach((statement, i) => {
    const kind = classify(real.statuses.get(i), ours.statuses.get(i), ours.warned.has(i));
    if (!kind) console.log(`real ${real.statuses.get(i)}, ours ${ours.statuses.get(i)}: ${statement}`);
    tally.set(kind ?? "disagreements", (tally.get(kind ?? "disagreements") ?? 0) + 1);
  });
  console.log(`${cases.length} distinct assertions, seed ${seed}`);
  for (const [kind, amount] of [...tally].sort()) console.log(`${String(amount).padStart(8)}  ${kind}`);
  process.exitCode = tally.get("disagreements") === 0 ? 0 : 1;
} finally {
  rmSync(root, { recursive: true, force: true });
}
