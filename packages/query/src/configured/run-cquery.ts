import type { Analyzer, Configuration } from "@rulesim/analysis";
import { RulesimError } from "@rulesim/starlark";
import { evaluate } from "../evaluation/evaluate";
import { parseQuery } from "../language/parser";
import type { QueryOptions } from "../options";
import { chooseFormat } from "../output/formats";
import { type QueryHost, type QueryResult, QueryRun } from "../query-run";
import { type ConfiguredNode, ConfiguredTargets } from "./configured-targets";
import { CONFIGURED_FORMATS, type ConfiguredFormat } from "./formats";
import { configFunction, configuredFunctions } from "./functions";

/** Answers a question about the configured graph. */
export function runCquery(
  host: QueryHost,
  analyzer: Analyzer,
  configuration: Configuration,
  query: string,
  options: QueryOptions = {},
  moreFormats?: Readonly<Record<string, ConfiguredFormat>>,
): QueryResult & { nodes: readonly ConfiguredNode[] } {
  const format = chooseFormat("cquery", formatName(options), { ...CONFIGURED_FORMATS, ...moreFormats });
  const functions = configuredFunctions().set("config", configFunction);
  const expression = parseQuery(query, functions);
  const run = new QueryRun(host, options);
  const targets = new ConfiguredTargets(run, analyzer, configuration, expression);
  const result = [...evaluate<ConfiguredNode, ConfiguredTargets>(expression, targets, functions)];
  const labels = result.map(({ label }) => label);
  return { ...run.result(format(targets, result), labels), nodes: result };
}

function formatName({ output = "label", transitions = "none" }: QueryOptions): string {
  if (!["full", "lite", "none"].includes(transitions)) {
    throw new RulesimError(`Not a valid transition verbosity: '${transitions}' (should be full, lite or none)`, {
      kind: "usage",
    });
  }
  return transitions !== "none" && output === "label" ? "transitions" : output;
}
