import type { Analyzer, Configuration } from "@rulesim/analysis";
import { evaluate } from "../evaluation/evaluate";
import { parseQuery } from "../language/parser";
import type { QueryOptions } from "../options";
import { chooseFormat } from "../output/formats";
import { type QueryHost, type QueryResult, QueryRun } from "../query-run";
import { type ConfiguredNode, ConfiguredTargets } from "./configured-targets";
import { CONFIGURED_FORMATS, LACKING_CONFIGURED_FORMATS } from "./formats";
import { configFunction, configuredFunctions } from "./functions";

/** Answers a question about the configured graph. */
export function runCquery(
  host: QueryHost,
  analyzer: Analyzer,
  configuration: Configuration,
  query: string,
  options: QueryOptions = {},
): QueryResult & { nodes: readonly ConfiguredNode[] } {
  const format = chooseFormat(options.output ?? "label", CONFIGURED_FORMATS, LACKING_CONFIGURED_FORMATS);
  const functions = configuredFunctions().set("config", configFunction);
  const expression = parseQuery(query, functions);
  const run = new QueryRun(host, options);
  const targets = new ConfiguredTargets(run, analyzer, configuration, expression);
  const result = [...evaluate<ConfiguredNode, ConfiguredTargets>(expression, targets, functions)];
  const labels = result.map(({ label }) => label);
  return { ...run.result(run.lines(format(targets, result)), labels), nodes: result };
}
