// Runs other projects' test suites with rulesim, and prints the table in docs/rulesets.md.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { linkModules } from "./modules.mjs";
import { BREAKAGES, CHECKOUTS, SUITES } from "./suites.mjs";

const RULESIM = fileURLToPath(new URL("../../bin/rulesim.js", import.meta.url));
const STATUS_LINE = /^\S+ +(PASSED|FAILED TO BUILD|FAILED|SKIPPED|NOT RUN|UNSUPPORTED)\b/gm;
const DECIDING_STATUSES = ["PASSED", "SKIPPED", "FAILED", "FAILED TO BUILD"];

/** Runs a suite's command, on a copy of its checkout if a file of it is to be edited. */
function rulesim(checkouts, { folder, version, modules, edit, command: [verb, ...args] }) {
  const scratch = mkdtempSync(join(tmpdir(), "rulesim-upstream-"));
  try {
    const original = realpathSync(join(checkouts, folder));
    const cwd = edit ? join(scratch, "copy") : original;
    if (edit) {
      const [file, before, after] = edit;
      cpSync(original, cwd, { recursive: true, verbatimSymlinks: true, filter: (path) => !path.endsWith("/.git") });
      writeFileSync(join(cwd, file), readFileSync(join(cwd, file), "utf8").replace(before, after));
    }
    const flags = [
      `--bazel_version=${version}`,
      `--vendor_dir=${linkModules(checkouts, modules, join(scratch, "modules"))}`,
    ];
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, [RULESIM, verb, ...flags, ...args], {
      cwd,
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    const counts = {};
    for (const [, verdict] of stdout.matchAll(STATUS_LINE)) counts[verdict] = (counts[verdict] ?? 0) + 1;
    return { status, counts, stdout, output: stdout + stderr, seconds: (performance.now() - start) / 1000 };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function runSuite(checkouts, suite) {
  const { folder, version, command, expected, firstLine } = suite;
  const run = rulesim(checkouts, suite);
  const tally = Object.entries(run.counts).map(([verdict, count]) => `${count} ${verdict}`);
  const printed = firstLine && run.stdout.split("\n")[0];
  return {
    ...run,
    suite: `${CHECKOUTS[folder.split("/")[0]]}, as Bazel ${version}`,
    command: `\`${command
      .filter((word) => !word.startsWith("-"))
      .slice(0, 4)
      .join(" ")}\``,
    result: expected ? tally.join(", ") : (printed ?? `exit ${run.status}`),
    holds: expected
      ? DECIDING_STATUSES.every((verdict) => (run.counts[verdict] ?? 0) === (expected[verdict] ?? 0))
      : run.status === 0 && printed === firstLine,
  };
}

function runBreakage(checkouts, { framework, suite, edit, test, message }) {
  const run = rulesim(checkouts, { ...suite, edit, command: ["test", test] });
  const holds = run.status === 3 && run.counts.FAILED === 1 && run.output.includes(message);
  return {
    ...run,
    suite: `${framework}, with ${edit[0]} broken`,
    command: `\`test ${test}\``,
    result: holds ? "FAILED, with its message" : `exit ${run.status}`,
    holds,
  };
}

function main([directory]) {
  // npm runs scripts from the project's root, and says where the user was.
  const checkouts = directory && resolve(process.env.INIT_CWD ?? ".", directory);
  const absent = Object.keys(CHECKOUTS).filter((folder) => !checkouts || !existsSync(join(checkouts, folder)));
  if (absent.length > 0) {
    console.error("Usage: npm run upstream -- DIR\nDIR needs these checkouts:");
    for (const folder of absent) console.error(`  ${folder.padEnd(24)}${CHECKOUTS[folder]}`);
    return 2;
  }
  const rows = [
    ...SUITES.map((suite) => runSuite(checkouts, suite)),
    ...BREAKAGES.map((breakage) => runBreakage(checkouts, breakage)),
  ];
  console.log("| Suite | Command | Result | Time | As expected |\n| --- | --- | --- | --- | --- |");
  for (const { suite, command, result, seconds, holds } of rows) {
    console.log(`| ${suite} | ${command} | ${result} | ${seconds.toFixed(1)} s | ${holds ? "yes" : "NO"} |`);
  }
  const failures = rows.filter(({ holds }) => !holds);
  for (const { suite, output } of failures) console.error(`\n${suite}:\n${output.split("\n").slice(-40).join("\n")}`);
  return failures.length > 0 ? 1 : 0;
}

process.exitCode = main(process.argv.slice(2));
