import type { Analyzer, Configuration } from "@rulesim/analysis";
import { asRulesimError } from "@rulesim/model";
import { failedModulePart } from "@rulesim/modules";
import {
  QUERY_FLAGS,
  type QueryHost,
  type QueryOptions,
  type QueryResult,
  type QueryVerb,
  runAquery,
  runCquery,
  runQuery,
  TOOL_FORMAT_NAMES,
  type ToolFormats,
} from "@rulesim/query";
import {
  buildOptions,
  configurationFlags,
  loadAspects,
  type Engine,
  type FlagGroup,
  KEEP_GOING_FLAG,
  usageError,
} from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { answerWith } from "../answer";
import { oneForEachMissingRepository } from "../reports/missing-repositories";
import { writeWhole } from "../reports/write-whole";
import { readFlagFile } from "./analysis-request";
import { ANALYSIS, ASPECT_FLAGS, INSPECTION_FLAGS, LOADING, WATCH_FLAGS } from "../flag-groups";
import type { Verb } from "../verb";

function queryFlags(verb: QueryVerb): FlagGroup {
  const own = QUERY_FLAGS.filter(({ name, verbs }) => verbs.includes(verb) && name !== KEEP_GOING_FLAG.name);
  return {
    title: "Query",
    flags: [
      ...own.map(({ name, type, help }) => ({ name, type, help })),
      KEEP_GOING_FLAG,
      { name: "query_file", type: "string", placeholder: "FILE", help: "Read the expression from a file." },
      { name: "output_file", type: "string", placeholder: "FILE", help: "Write the result to a file, not to stdout." },
    ],
  };
}

export const QUERY: Verb = {
  name: "query",
  operands: "EXPRESSION",
  summary: "Query the loaded graph",
  sections: ["query"],
  flagGroups: [queryFlags("query"), WATCH_FLAGS, INSPECTION_FLAGS, ...LOADING],
  run: query,
};

export const CQUERY: Verb = {
  name: "cquery",
  operands: "EXPRESSION",
  summary: "Query the configured graph",
  sections: ["build", "test", "cquery"],
  flagGroups: [
    queryFlags("cquery"),
    { title: "Aspects", flags: ASPECT_FLAGS },
    WATCH_FLAGS,
    INSPECTION_FLAGS,
    ...ANALYSIS,
  ],
  run: cquery,
};

export const AQUERY: Verb = {
  name: "aquery",
  operands: "EXPRESSION",
  summary: "Query the actions",
  sections: ["build", "aquery"],
  flagGroups: [
    queryFlags("aquery"),
    { title: "Aspects", flags: ASPECT_FLAGS },
    WATCH_FLAGS,
    INSPECTION_FLAGS,
    ...ANALYSIS,
  ],
  run: aquery,
};

async function query(command: Command): Promise<number> {
  const formats = await toolFormats(command, "query");
  return answerWith(command, (_, engine) =>
    answer(command, engine, { failed: ExitCode.queryFailed, partial: ExitCode.partialQuery }, (expression, options) =>
      runQuery(engine.queryHost, expression, options, formats),
    ),
  );
}

async function cquery(command: Command): Promise<number> {
  const formats = await toolFormats(command, "cquery");
  return configuredQuery(command, (...request) => runCquery(...request, formats));
}

async function aquery(command: Command): Promise<number> {
  const formats = await toolFormats(command, "aquery");
  return configuredQuery(command, (...request) => runAquery(...request, formats));
}

async function toolFormats<Name extends QueryVerb>(
  { options }: Command,
  verb: Name,
): Promise<ToolFormats[Name] | undefined> {
  const isNeeded = TOOL_FORMAT_NAMES[verb].includes(options.string("output") ?? "") || options.last("transitions");
  return isNeeded ? (await import("@rulesim/formats")).TOOL_FORMATS[verb] : undefined;
}

type ConfiguredQuery = (...request: [QueryHost, Analyzer, Configuration, string, QueryOptions]) => QueryResult;

function configuredQuery(command: Command, evaluate: ConfiguredQuery): Promise<number> {
  return answerWith(command, (_, engine) =>
    answer(command, engine, { failed: ExitCode.buildFailed, partial: ExitCode.buildFailed }, (expression, options) => {
      const configuration = engine.configure(configurationFlags(command.options));
      const topLevelAspects = loadAspects(engine, buildOptions(command.options));
      return evaluate(engine.queryHost, engine.analyzer, configuration, expression, { ...options, topLevelAspects });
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
  // A broken module graph stops even a query that keeps going.
  engine.repositories.resolution();
  let result: QueryResult;
  try {
    result = evaluate(expressionOf(command, engine), queryOptions(command, engine));
  } catch (thrown) {
    const error = asRulesimError(thrown);
    const exitCode = reporter.fatal(error);
    if (command.verb !== QUERY && failedModulePart(error)) return ExitCode.externalDependencyFailed;
    return error.kind === "usage" || error.kind === "unsupported" ? exitCode : exitCodes.failed;
  }
  for (const warning of result.warnings) reporter.warning(warning);
  for (const error of oneForEachMissingRepository(result.errors)) reporter.error(error);
  if (result.errors.length > 0) reporter.warning("--keep_going specified, ignoring errors. Results may be inaccurate");
  const output = result.bytes ?? result.text;
  if (output.length === 0) reporter.info("Empty results");
  if (options.string("output_file")) writeWhole(command.reportPath("output_file"), output);
  else reporter.result(output);
  return result.errors.length > 0 ? exitCodes.partial : ExitCode.success;
}

export function expressionOf(command: Command, engine: Engine): string {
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

export function queryOptions(command: Command, engine: Engine): QueryOptions {
  const given = QUERY_FLAGS.filter(({ name }) => command.options.last(name)?.spec?.role === undefined)
    .map(({ name, key, type }) => [key, command.options[type](name)])
    .filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(given), starlarkSource: readFlagFile(command, engine, "starlark:file") };
}
