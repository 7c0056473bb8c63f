import { asRulesimError, joinPath, pathWithin } from "@rulesim/model";
import { typeScriptLoader } from "@rulesim/node";
import { compile, Coverage, RulesimError } from "@rulesim/starlark";
import { type Engine, type FlagGroup, TEST_FLAGS } from "@rulesim/workspace";
import type { Command } from "../command";
import { TypeScriptCoverage } from "../coverage/typescript-coverage";
import { openEngine } from "../open-engine";
import { workspaceBzlFiles } from "../reports/bzl-files";
import { coverageTable } from "../reports/coverage-table";
import { type FileCoverage, lcovReport } from "../reports/lcov";
import { writeWhole } from "../reports/write-whole";
import { runTests } from "./test";
import { ANALYSIS, REPORT_FLAGS, TARGET_FLAGS } from "../flag-groups";
import type { Verb } from "../verb";

const COVERAGE_FLAGS: FlagGroup = {
  title: "Coverage",
  flags: [
    { name: "coverage_output", type: "string", placeholder: "FILE", help: "Write LCOV here (default coverage.lcov)." },
  ],
};

export const COVERAGE: Verb = {
  name: "coverage",
  operands: "PATTERN...",
  summary: "Test, and write the coverage of the workspace's .bzl and .ts files as LCOV",
  sections: ["build", "test", "coverage"],
  flagGroups: [COVERAGE_FLAGS, TEST_FLAGS, REPORT_FLAGS, TARGET_FLAGS, ...ANALYSIS],
  run: coverage,
};

/** A file that is only counted, never run, may use any name. */
const ANY_NAME = { get: () => null, keys: () => [] };

async function coverage(command: Command): Promise<number> {
  const { reporter } = command;
  const counts = new Coverage();
  const typeScript = new TypeScriptCoverage();
  const allowsTypeScript = command.options.bool("typescript") ?? true;
  const loadTypeScript = allowsTypeScript ? typeScriptLoader(undefined, typeScript.instrument) : undefined;
  const engine = await openEngine(command, { coverage: counts, loadTypeScript });
  const exitCode = runTests(command, engine);
  const files = [...workspaceCoverage(engine, counts), ...typeScriptFiles(engine, typeScript)];
  files.sort((a, b) => (a.file < b.file ? -1 : 1));
  const path = command.reportPath("coverage_output", "coverage.lcov");
  writeWhole(path, lcovReport(files));
  reporter.result(`\n${coverageTable(files)}`);
  reporter.info(`Wrote LCOV to ${pathWithin(command.cwd, path) ?? path}`);
  return exitCode;
}

/** Every .bzl file of the workspace, by its path from the root, whether or not anything loaded it. */
function workspaceCoverage(engine: Engine, counts: Coverage): FileCoverage[] {
  const paths = new Map(workspaceBzlFiles(engine).map((path) => [joinPath(engine.root, path), path]));
  const loaded = new Set(counts.files().map(({ file }) => file));
  for (const file of paths.keys()) if (!loaded.has(file)) countUnloaded(engine, file, counts);
  const byFile = new Map(counts.files().map((counted) => [counted.file, counted]));
  return [...paths].flatMap(([file, path]) => {
    const counted = byFile.get(file);
    return counted && counted.lines.length > 0 ? { ...counted, file: path } : [];
  });
}

function typeScriptFiles(engine: Engine, counts: TypeScriptCoverage): FileCoverage[] {
  return workspaceBzlFiles(engine, /(?<!\.d)\.[cm]?ts$/).flatMap((path) => {
    const file = joinPath(engine.root, path);
    const counted = counts.report(file, engine.files.readText(file) ?? "");
    return counted && counted.lines.length > 0 ? { ...counted, file: path } : [];
  });
}

function countUnloaded({ files, environment }: Engine, file: string, coverage: Coverage): void {
  try {
    const text = files.readText(file) ?? "";
    compile({
      file,
      text,
      dialect: "bzl",
      syntax: { hasTypes: environment.bazel.dialect.flags.experimental_starlark_type_syntax },
      predeclared: ANY_NAME,
      coverage,
      maxSourceSize: environment.maxSourceSize,
    });
  } catch (thrown) {
    const { message, location = { file, line: 1, column: 1 } } = asRulesimError(thrown);
    environment.warn(new RulesimError(`this file is left out of the coverage report: ${message}`, { location }));
  }
}
