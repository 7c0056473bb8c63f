// Runs other projects' test suites with rulesim, and prints the table in docs/rulesets.md.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { BREAKAGES, CHECKOUTS, MODULES, SUITES } from "./suites.mjs";

const RULESIM = fileURLToPath(new URL("../../bin/rulesim.js", import.meta.url));
const STATUS_LINE = /^\S+ +(PASSED|FAILED TO BUILD|FAILED|SKIPPED|NOT RUN|UNSUPPORTED)\b/gm;
const DECIDING_STATUSES = ["PASSED", "SKIPPED", "FAILED", "FAILED TO BUILD"];

function rulesim(checkouts, cwd, [verb, ...args], modules) {
  const overrides = Object.entries({ ...MODULES, ...modules }).map(
    ([name, folder]) => `--override_module=${name}=${join(checkouts, folder)}`,
  );
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [RULESIM, verb, ...overrides, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const counts = {};
  for (const [, verdict] of stdout.matchAll(STATUS_LINE)) counts[verdict] = (counts[verdict] ?? 0) + 1;
  return { status, counts, output: stdout + stderr, seconds: (performance.now() - start) / 1000 };
}

function runSuite(checkouts, { folder, title, shown, command, modules, expected }) {
  const run = rulesim(checkouts, join(checkouts, folder), command, modules);
  const tally = Object.entries(run.counts).map(([verdict, count]) => `${count} ${verdict}`);
  return {
    ...run,
    suite: [CHECKOUTS[folder.split("/")[0]], title].filter(Boolean).join(", "),
    command: shown ?? `\`${command.join(" ")}\``,
    result: expected ? tally.join(", ") : `exit ${run.status}`,
    holds: expected
      ? DECIDING_STATUSES.every((verdict) => (run.counts[verdict] ?? 0) === (expected[verdict] ?? 0))
      : run.status === 0,
  };
}

function runBreakage(checkouts, { framework, folder, edit: [file, before, after], test, message }) {
  const copy = mkdtempSync(join(tmpdir(), "rulesim-upstream-"));
  try {
    cpSync(realpathSync(join(checkouts, folder)), copy, { recursive: true, filter: (path) => !path.endsWith("/.git") });
    writeFileSync(join(copy, file), readFileSync(join(copy, file), "utf8").replace(before, after));
    const run = rulesim(checkouts, copy, ["test", test]);
    const holds = run.status === 3 && run.counts.FAILED === 1 && run.output.includes(message);
    return {
      ...run,
      suite: `${framework}, with ${file} broken`,
      command: `\`test ${test}\``,
      result: holds ? "FAILED, with its message" : `exit ${run.status}`,
      holds,
    };
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function main([directory]) {
  // npm runs scripts from the project's root, and says where the user was.
  const checkouts = directory && resolve(process.env.INIT_CWD ?? ".", directory);
  const absent = Object.keys(CHECKOUTS).filter((folder) => !checkouts || !existsSync(join(checkouts, folder)));
  if (absent.length > 0) {
    console.error("Usage: npm run upstream -- DIR\nDIR needs these checkouts:");
    for (const folder of absent) console.error(`  ${folder.padEnd(18)}${CHECKOUTS[folder]}`);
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
