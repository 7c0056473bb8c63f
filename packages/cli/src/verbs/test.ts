import { type Engine, TEST_FLAGS, testOptions, type TestRun } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { failureCode } from "../failure-code";
import { answerWith } from "../answer";
import { jsonReport } from "../reports/json";
import { junitReport } from "../reports/junit";
import { reportErrors } from "../reports/problems";
import { reportUnsupported } from "../reports/unsupported";
import { reportDetails, summary } from "../reports/summary";
import { writeWhole } from "../reports/write-whole";
import { analysisProgress, targetPatterns } from "./analysis-request";
import { ANALYSIS, INSPECTION_FLAGS, REPORT_FLAGS, TARGET_FLAGS, WATCH_FLAGS } from "../flag-groups";
import type { Verb } from "../verb";

export const TEST: Verb = {
  name: "test",
  operands: "PATTERN...",
  summary: "Load, analyse and report each test's verdict",
  sections: ["build", "test"],
  flagGroups: [TEST_FLAGS, REPORT_FLAGS, WATCH_FLAGS, INSPECTION_FLAGS, TARGET_FLAGS, ...ANALYSIS],
  run: test,
};

function test(command: Command): Promise<number> {
  return answerWith(command, runTests);
}

export function runTests(command: Command, engine: Engine): number {
  const { options, reporter } = command;
  const patterns = targetPatterns(command, engine);
  const run = engine.test(patterns, { ...testOptions(options), onProgress: analysisProgress(reporter) });
  const exitCode = exitCodeOf(run);

  reportErrors(reporter, engine, run);
  reportDetails(reporter, run.results, options.string("test_output") ?? "errors");
  reporter.result(summary(run.results, reporter.stdoutColors));
  reportUnsupported(reporter, engine, run);
  if (exitCode === ExitCode.noTests) reporter.error(whyNoTests(run, patterns));
  if (onlyOtherTargetsFailed(run)) {
    reporter.info("No chosen test needs the targets that failed. --build_tests_only leaves them out.");
  }

  if (options.string("junit_output")) writeWhole(command.reportPath("junit_output"), junitReport(run, engine.view));
  if (options.string("json_output"))
    writeWhole(command.reportPath("json_output"), jsonReport(run, exitCode, engine.view));
  return exitCode;
}

function exitCodeOf({ results, errors, failed }: TestRun): number {
  const some = (status: string) => results.some((result) => result.status === status);
  if (errors.length > 0 || some("UNSUPPORTED") || some("FAILED TO BUILD")) return failureCode({ errors, failed });
  if (some("FAILED")) return ExitCode.testFailed;
  // As in Bazel, a run whose tests are all incompatible succeeds.
  return some("PASSED") || (some("SKIPPED") && !some("NOT RUN")) ? ExitCode.success : ExitCode.noTests;
}

function whyNoTests({ results }: TestRun, patterns: readonly string[]): string {
  if (results.length > 0) return "No test was run: none can be decided without execution";
  const advice = patterns.length === 0 ? ". Name some, as in: rulesim test //..." : "";
  return `No test targets were found, yet testing was requested${advice}`;
}

function onlyOtherTargetsFailed({ results, failed }: TestRun): boolean {
  return failed.size > 0 && results.every((result) => !result.error);
}
