import { asRulesimError } from "@rulesim/model";
import { QUERY_FLAGS, type QueryOptions, runAquery, runCquery, runQuery } from "@rulesim/query";
import type { RulesimError } from "@rulesim/starlark";
import { configurationFlags, type Engine, usageError } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { answerWith } from "../answer";
import { writeWhole } from "../reports/write-whole";
import { readFlagFile } from "./analysis-request";

interface QueryResult {
  readonly text: string;
  readonly errors: readonly RulesimError[];
  readonly warnings?: readonly RulesimError[];
}

export function query(command: Command): Promise<number> {
  return answerWith(command, (_, engine) =>
    answer(command, engine, { failed: ExitCode.queryFailed, partial: ExitCode.partialQuery }, (expression, options) =>
      runQuery(engine.queryHost, expression, options),
    ),
  );
}

export const cquery = (command: Command) => configuredQuery(command, runCquery);
export const aquery = (command: Command) => configuredQuery(command, runAquery);

function configuredQuery(command: Command, evaluate: typeof runAquery | typeof runCquery): Promise<number> {
  return answerWith(command, (_, engine) =>
    answer(command, engine, { failed: ExitCode.buildFailed, partial: ExitCode.buildFailed }, (expression, options) => {
      const configuration = engine.configure(configurationFlags(command.options));
      return evaluate(engine.queryHost, engine.analyzer, configuration, expression, options);
    }),
  );
}

function answer(
  command: Command,
  engine: Engine,
  exitCodes: { failed: number; partial: number },
  evaluate: (expression: string, options: QueryOptions) => QueryResult,
): number {
  const { options, reporter } = command;
  let result: QueryResult;
  try {
    result = evaluate(expressionOf(command, engine), queryOptions(command, engine));
  } catch (thrown) {
    const error = asRulesimError(thrown);
    const exitCode = reporter.fatal(error);
    return error.kind === "usage" || error.kind === "unsupported" ? exitCode : exitCodes.failed;
  }
  for (const warning of result.warnings ?? []) reporter.warning(warning);
  for (const error of result.errors) reporter.error(error);
  if (result.errors.length > 0) reporter.warning("--keep_going specified, ignoring errors. Results may be inaccurate");
  if (result.text === "") reporter.info("Empty results");
  if (options.string("output_file")) writeWhole(command.reportPath("output_file"), result.text);
  else reporter.result(result.text);
  return result.errors.length > 0 ? exitCodes.partial : ExitCode.success;
}

function expressionOf(command: Command, engine: Engine): string {
  const { positionals } = command.options;
  const fromFile = readFlagFile(command, engine, "query_file");
  if (fromFile !== undefined && positionals.length > 0) {
    throw usageError("Command-line query and --query_file cannot both be specified");
  }
  if (fromFile === undefined && positionals.length === 0) {
    throw usageError("missing query expression", undefined, `For example: rulesim ${command.verb.name} 'deps(//...)'`);
  }
  return fromFile ?? positionals.join(" ");
}

function queryOptions(command: Command, engine: Engine): QueryOptions {
  const given = QUERY_FLAGS.filter(({ name }) => command.options.last(name)?.spec?.role === undefined)
    .map(({ name, key, type }) => [key, command.options[type](name)])
    .filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(given), starlarkSource: readFlagFile(command, engine, "starlark:file") };
}
