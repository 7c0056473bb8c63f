import { compareLabels, type Label } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { evaluate } from "../evaluation/evaluate";
import { descendantsOf, type Expression, patternsIn } from "../language/expression";
import { parseQuery } from "../language/parser";
import type { QueryOptions } from "../options";
import { chooseFormat } from "../output/formats";
import { type QueryHost, type QueryResult, QueryRun } from "../query-run";
import { type LoadedFormat, LOADED_FORMATS, resultGraph } from "./formats";
import { loadedFunctions, UNIVERSE_FUNCTION_NAMES } from "./functions";
import { LoadedTargets } from "./loaded-targets";

const ORDERS = ["no", "deps", "auto", "full"];

/** Answers a question about the loaded graph. No rule is analysed. */
export function runQuery(
  host: QueryHost,
  query: string,
  options: QueryOptions = {},
  moreFormats?: Readonly<Record<string, LoadedFormat>>,
): QueryResult {
  const { output = "label", orderOutput = "auto" } = options;
  const format = chooseFormat("query", output, { ...LOADED_FORMATS, ...moreFormats });
  const order = orderOutput.toLowerCase();
  if (!ORDERS.includes(order)) {
    const message = `Not a valid Order output setting: '${orderOutput}' (should be no, deps, auto or full)`;
    throw new RulesimError(message, { kind: "usage" });
  }
  const functions = loadedFunctions();
  const expression = parseQuery(query, functions);
  const universe = universeOf(expression, options);
  if (output === "location" && firstCall(expression, ["buildfiles", "loadfiles"])) {
    throw new RulesimError(
      "Query expressions involving 'buildfiles' or 'loadfiles' cannot be used with --output=location",
      { kind: "usage" },
    );
  }

  const run = new QueryRun(host, options);
  const targets = new LoadedTargets(run, universe);
  const found = evaluate<Label, LoadedTargets>(expression, targets, functions);
  const isPath = expression.kind === "call" && expression.name === "somepath";
  const result = order === "deps" || order === "full" ? resultGraph(targets, found).dependencyOrder() : [...found];
  if (order === "auto" && !isPath) result.sort(compareLabels);
  return run.result(format(targets, result), result);
}

function firstCall(expression: Expression, names: readonly string[]): string | undefined {
  return descendantsOf(expression)
    .filter((part) => part.kind === "call")
    .find(({ name }) => names.includes(name))?.name;
}

function universeOf(
  expression: Expression,
  { universeScope = [], inferUniverseScope }: QueryOptions,
): readonly string[] {
  if (universeScope.length > 0) return universeScope;
  if (inferUniverseScope) return patternsIn(expression);
  const name = firstCall(expression, UNIVERSE_FUNCTION_NAMES);
  if (name === undefined) return [];
  throw new RulesimError(`syntax error: unknown function '${name}' in a query with no universe`, {
    kind: "usage",
    hint: "Say what to search, as with --universe_scope=//...",
  });
}
