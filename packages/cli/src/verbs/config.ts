import { buildOptions, usageError } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { ANALYSIS, TARGET_FLAGS } from "../flag-groups";
import { openEngine } from "../open-engine";
import { reportErrors } from "../reports/problems";
import { reportUnsupported } from "../reports/unsupported";
import type { Verb } from "../verb";
import { targetPatterns } from "./analysis-request";

export const CONFIG: Verb = {
  name: "config",
  operands: "[ID [ID2]] [PATTERN...]",
  summary: "List the configurations and the targets analysed in several, or compare two",
  sections: ["build", "test", "config"],
  flagGroups: [
    { title: "Listing", flags: [{ name: "full", type: "bool", help: "Cut no list short." }] },
    TARGET_FLAGS,
    ...ANALYSIS,
  ],
  run: config,
};

const isId = (word: string) => /^[0-9a-f]{4,}$/.test(word);

async function config(command: Command): Promise<number> {
  const { options, reporter } = command;
  const ids = options.positionals.filter(isId);
  if (ids.length > 2) throw usageError("'config' compares two configurations at most");
  const { ConfigurationReport } = await import("@rulesim/diff");
  const engine = await openEngine(command);
  const patterns = targetPatterns(
    command,
    engine,
    options.positionals.filter((word) => !isId(word)),
  );
  const request = buildOptions(options);
  const result = engine.build(patterns.length > 0 ? patterns : ["//..."], request);
  reportErrors(reporter, engine, result);
  if (!result.aborted) {
    const report = new ConfigurationReport(engine, result.targets, engine.configure(request.flags));
    const lines = ids.length > 0 ? report.contrast(ids) : report.overview(options.bool("full") ?? false);
    reporter.result(`${lines.join("\n")}\n`);
  }
  reportUnsupported(reporter, engine, result);
  return result.errors.length > 0 ? ExitCode.buildFailed : ExitCode.success;
}
