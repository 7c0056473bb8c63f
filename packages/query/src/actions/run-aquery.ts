import type { Analyzer, Configuration, RegisteredAction } from "@rulesim/analysis";
import { type ConfiguredNode, ConfiguredTargets } from "../configured/configured-targets";
import { configuredFunctions } from "../configured/functions";
import { evaluate } from "../evaluation/evaluate";
import { parseQuery } from "../language/parser";
import type { QueryOptions } from "../options";
import { chooseFormat } from "../output/formats";
import { type QueryHost, type QueryResult, QueryRun } from "../query-run";
import { actionFilter, filterFunctions } from "./filters";
import { formatActionsAsJson } from "./json-format";
import { actionsOf, type OwnedAction } from "./owned-action";
import { formatActionsAsText, formatCommands, formatSummary } from "./text-format";

export type ActionFormat = (actions: readonly OwnedAction[], run: QueryRun) => string | Uint8Array;

const FORMATS: Readonly<Record<string, ActionFormat>> = {
  text: formatActionsAsText,
  jsonproto: formatActionsAsJson,
  commands: formatCommands,
  summary: formatSummary,
};

/** Describes the actions of the targets that a query finds. The result's labels are the owners of those actions. */
export function runAquery(
  host: QueryHost,
  analyzer: Analyzer,
  configuration: Configuration,
  query: string,
  options: QueryOptions = {},
  moreFormats?: Readonly<Record<string, ActionFormat>>,
): QueryResult & { actions: readonly RegisteredAction[] } {
  const format = chooseFormat("aquery", options.output ?? "text", { ...FORMATS, ...moreFormats });
  const functions = new Map([...configuredFunctions(), ...filterFunctions()]);
  const expression = parseQuery(query, functions);
  const run = new QueryRun(host, options);
  const isWanted = actionFilter(expression, (warning) => run.warnings.push(warning));
  const targets = new ConfiguredTargets(run, analyzer, configuration, expression, { isForActions: true });
  const found = evaluate<ConfiguredNode, ConfiguredTargets>(expression, targets, functions);
  const actions = actionsOf(found).filter(({ action }) => isWanted(action));
  const owners = [...new Set(actions.map(({ rule }) => rule.label))];
  return { ...run.result(format(actions, run), owners), actions: actions.map(({ action }) => action) };
}
