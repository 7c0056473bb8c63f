import { buildOptions, type Engine } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { failureCode } from "../failure-code";
import { answerWith } from "../answer";
import { reportErrors } from "../reports/problems";
import { isUnsupported, reportUnsupported } from "../reports/unsupported";
import { count } from "../reports/words";
import { analysisProgress, targetPatterns } from "./analysis-request";
import { ANALYSIS, INSPECTION_FLAGS, TARGET_FLAGS, WATCH_FLAGS } from "../flag-groups";
import type { Verb } from "../verb";

export const BUILD: Verb = {
  name: "build",
  operands: "PATTERN...",
  summary: "Load and analyse, like bazel build --nobuild",
  sections: ["build"],
  flagGroups: [TARGET_FLAGS, WATCH_FLAGS, INSPECTION_FLAGS, ...ANALYSIS],
  run: build,
};

function build(command: Command): Promise<number> {
  return answerWith(command, answer);
}

function answer(command: Command, engine: Engine): number {
  const { options, reporter } = command;
  const patterns = targetPatterns(command, engine);
  if (patterns.length === 0)
    reporter.warning("no targets were requested. Usage: rulesim build PATTERN..., as in //...");
  const result = engine.build(patterns, { ...buildOptions(options), onProgress: analysisProgress(reporter) });
  reportErrors(reporter, engine, result);
  if (!result.aborted) {
    const unsupported = [...result.failed.values()].filter(isUnsupported).length;
    const others = [
      [result.skipped.length, "skipped as incompatible"],
      [result.failed.size - unsupported, "failed"],
      [unsupported, "unsupported"],
    ] as const;
    const tally = others.map(([amount, outcome]) => (amount > 0 ? `, ${amount} ${outcome}` : "")).join("");
    reporter.result(`Analyzed ${count(result.targets.length, "target")}${tally}.\n`);
  }
  reportUnsupported(reporter, engine, result);
  return result.errors.length > 0 ? failureCode(result) : ExitCode.success;
}
