import { asRulesimError } from "@rulesim/model";
import { runAquery, runCquery, runQuery } from "@rulesim/query";
import type { RulesimError } from "@rulesim/starlark";
import { buildOptions, configurationFlags, type Engine, testOptions } from "@rulesim/workspace";
import type { Command } from "../command";
import { targetPatterns } from "../verbs/analysis-request";
import { expressionOf, queryOptions } from "../verbs/query";
import { lookAhead } from "./look-ahead";

const TESTING_VERBS = ["fetch", "test", "coverage"];

/** Loads and analyses what a command's verb will, going on past every error, and gives the errors. */
export function tryOut(command: Command, engine: Engine): RulesimError[] {
  try {
    engine.repositories.resolution();
    return errorsOf(command, engine);
  } catch (thrown) {
    return [asRulesimError(thrown)];
  }
}

function errorsOf(command: Command, engine: Engine): RulesimError[] {
  const { verb, options } = command;
  if (verb.name === "mod") return [];
  if (verb.name.endsWith("query")) return queryErrors(command, engine);
  const patterns = patternsOf(command, engine);
  const { errors, failed } = TESTING_VERBS.includes(verb.name)
    ? engine.test(patterns, { ...testOptions(options), keepGoing: true })
    : engine.build(patterns, { ...buildOptions(options), keepGoing: true });
  lookAhead(engine, { errors, failed });
  return [...new Set([...errors, ...failed.values()])];
}

/** Some verbs take other operands too, such as revisions. */
function patternsOf(command: Command, engine: Engine): readonly string[] {
  const { verb, options } = command;
  const takesOnlyPatterns = verb.name === "build" || TESTING_VERBS.includes(verb.name);
  const operands = options.positionals.filter((word) => takesOnlyPatterns || /\/\/|:|(?:^|\/)\.\.\./.test(word));
  const patterns = targetPatterns(command, engine, operands);
  return patterns.length > 0 || (takesOnlyPatterns && verb.name !== "fetch") ? patterns : ["//..."];
}

function queryErrors(command: Command, engine: Engine): RulesimError[] {
  const expression = expressionOf(command, engine);
  const options = { ...queryOptions(command, engine), keepGoing: true };
  const { queryHost, analyzer } = engine;
  if (command.verb.name === "query")
    return [...runQuery(queryHost, expression, { ...options, output: "label" }).errors];
  const configuration = engine.configure(configurationFlags(command.options));
  const [run, output] = command.verb.name === "cquery" ? [runCquery, "label"] : [runAquery, "summary"];
  return [...run(queryHost, analyzer, configuration, expression, { ...options, output }).errors];
}
