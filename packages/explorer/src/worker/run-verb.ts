import type { ConfiguredTarget } from "@rulesim/analysis";
import { asRulesimError, type Label } from "@rulesim/model";
import { QUERY_FLAGS, type QueryOptions, runAquery, runCquery, runQuery } from "@rulesim/query";
import type { RulesimError } from "@rulesim/starlark";
import { buildOptions, type Engine, testOptions, type TestOutcome, usageError } from "@rulesim/workspace";
import { count } from "../words";
import type { PageCommand } from "./parse-command";

export const EVERYTHING = "//...";

/** What any verb comes to. */
export interface Outcome {
  /** The target patterns that it was about. A query has none. */
  readonly patterns: readonly string[];
  readonly errors: readonly RulesimError[];
  readonly results: readonly TestOutcome[];
  readonly analysed: readonly ConfiguredTarget[];
  /** The requested targets that could not be analysed. */
  readonly failed: readonly Label[];
  /** What the command prints as its result, but for verdicts. */
  readonly text: string;
}

const NOTHING: Outcome = { patterns: [], errors: [], results: [], analysed: [], failed: [], text: "" };

/** Runs a command as the terminal would, except that `test` and `build` always keep going. Throws if the command is wrong. */
export function runVerb(engine: Engine, command: PageCommand): Outcome {
  try {
    return command.verb.endsWith("query") ? query(engine, command) : analyse(engine, command);
  } catch (thrown) {
    const error = asRulesimError(thrown);
    if (error.kind === "usage" && !error.location) throw error;
    return { ...NOTHING, errors: [error] };
  }
}

function analyse(engine: Engine, { verb, options, flags }: PageCommand): Outcome {
  if (verb === "explain" && options.positionals.length !== 1)
    throw usageError("explain takes one label", undefined, "For example: explain //lib:x");
  const patterns = options.positionals.length > 0 ? options.positionals : [EVERYTHING];
  if (verb === "test") {
    const { errors, results, analysed, failed } = engine.test(patterns, {
      ...testOptions(options),
      flags,
      keepGoing: true,
    });
    return { patterns, errors, results, analysed, failed: [...failed.keys()], text: "" };
  }
  const built = engine.build(patterns, { ...buildOptions(options), flags, keepGoing: true });
  const { errors, targets, skipped, failed, aborted } = built;
  const tally = [
    count(targets.length, "target"),
    skipped.length > 0 && `${skipped.length} skipped as incompatible`,
    failed.size > 0 && `${failed.size} failed`,
  ];
  const text = aborted ? "" : `Analyzed ${tally.filter(Boolean).join(", ")}.`;
  return { ...NOTHING, patterns, errors, analysed: [...targets, ...skipped], failed: [...failed.keys()], text };
}

function query(engine: Engine, { verb, options, flags }: PageCommand): Outcome {
  const expression = options.positionals.join(" ");
  if (expression === "") throw usageError("missing query expression", undefined, `For example: ${verb} 'deps(//...)'`);
  const given = QUERY_FLAGS.filter(({ name }) => options.last(name) && !options.last(name)?.spec?.role);
  const settings: QueryOptions = Object.fromEntries(given.map(({ name, key, type }) => [key, options[type](name)]));
  const configured = verb === "cquery" ? runCquery : runAquery;
  const { text, errors, warnings } =
    verb === "query"
      ? runQuery(engine.queryHost, expression, settings)
      : configured(engine.queryHost, engine.analyzer, engine.configure(flags), expression, settings);
  for (const warning of warnings) engine.environment.warn(warning);
  return { ...NOTHING, errors, text: text.trimEnd() || "INFO: Empty results" };
}
