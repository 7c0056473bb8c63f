import { languageSupport } from "@rulesim/languages";
import { formatDiagnostic, type MemoryFile, MemoryFileSystem } from "@rulesim/model";
import { Engine, type EngineOptions, type TestOutcome } from "@rulesim/workspace";
import { DirectedGraph } from "graphology";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A function stands for the default export of a BUILD.ts. */
export type Files = Record<string, string | (() => void)>;

export interface Run {
  /** By the test's name. */
  results: Record<string, TestOutcome>;
  statuses: Record<string, string>;
  errors: string;
  warnings: string[];
  engine: Engine;
}

/** Tests a workspace in memory, and goes on past errors. */
export function runTests(files: Files, pattern = "//...", options: Partial<EngineOptions> = {}): Run {
  const contents = Object.entries({ "MODULE.bazel": "", ...files }).map(([path, file]): [string, MemoryFile] => [
    path,
    typeof file === "string" ? file : { exports: () => ({ default: file }) },
  ]);
  const warnings: string[] = [];
  const engine: Engine = new Engine({
    root: "/ws",
    fileSystem: new MemoryFileSystem("/ws", contents),
    loadTypeScript: () => ({}),
    languages: languageSupport,
    createGraph: () => new DirectedGraph(),
    onWarning: (warning) => warnings.push(formatDiagnostic(warning, engine.view)),
    ...options,
  });
  const { results, errors } = engine.test([pattern], { keepGoing: true });
  return {
    results: Object.fromEntries(results.map((result) => [result.target.label.name, result])),
    statuses: Object.fromEntries(results.map(({ target, status }) => [target.label.name, status])),
    errors: errors.map((error) => formatDiagnostic(error, engine.view)).join("\n"),
    warnings,
    engine,
  };
}

/** All that a test said: its failures, or the error that stopped it. */
export function said({ failures, error }: TestOutcome): string {
  return error?.message ?? failures.map(({ message }) => message).join("\n");
}

/** The rule `sample`, and the sources that it takes by default. */
export const SAMPLE: Files = {
  "pkg/sample.bzl": readFileSync(join(__dirname, "sample.bzl"), "utf8"),
  "pkg/a.txt": "",
  "pkg/b.md": "",
};

export const LOADS = `load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rules_testing//lib:truth.bzl", "matching", "subjects", "truth")
load("@rules_testing//lib:unit_test.bzl", "unit_test")
load("@rules_testing//lib:util.bzl", "TestingAspectInfo", "util")
`;

/** Runs the tests that `main()` in this text declares, in the package `pkg`. The text starts on line 6. */
export function runStarlark(text: string, files: Files = {}, options: Partial<EngineOptions> = {}): Run {
  const build = 'load(":tests.bzl", "main")\nmain()';
  return runTests(
    { "pkg/BUILD": build, "pkg/tests.bzl": LOADS + text.replace(/^\n/, ""), ...SAMPLE, ...files },
    "//pkg:all",
    options,
  );
}
