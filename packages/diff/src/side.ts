import type { Configuration, ConfiguredTarget } from "@rulesim/analysis";
import type { DeclaredTarget } from "@rulesim/loading";
import { asRulesimError, type Label, type PackageId } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import type { Engine, TestOptions } from "@rulesim/workspace";
import type { Fingerprinter } from "./git/fingerprints";

/** One of the two builds that are compared. */
export interface Side {
  /** For messages, such as "HEAD~1" or "the working tree". */
  readonly name: string;
  readonly engine: Engine;
  readonly options: TestOptions;
  readonly fingerprints: Fingerprinter;
}

export interface AnalysedSide {
  /** Undefined if nothing could be analysed at all. */
  readonly configuration: Configuration | undefined;
  /** What the patterns match, with the tests of its suites. One that failed is an `UnfinishedTarget` or is in `failed`. */
  readonly roots: ReadonlyMap<Label, ConfiguredTarget>;
  readonly failed: ReadonlyMap<Label, RulesimError>;
  readonly verdicts: ReadonlyMap<Label, string>;
  readonly unloaded: ReadonlyMap<PackageId, RulesimError>;
  /** The patterns that name something absent, which is no mistake if the other side has it. */
  readonly unmatched: ReadonlyMap<string, RulesimError>;
  readonly errors: readonly RulesimError[];
}

const ABSENCE = /^no such (?:target|package)|^no targets found beneath/;

export function nothingAnalysed(error: RulesimError): AnalysedSide {
  const none = new Map<never, never>();
  return {
    configuration: undefined,
    roots: none,
    failed: none,
    verdicts: none,
    unloaded: none,
    unmatched: none,
    errors: [error],
  };
}

export function analyseSide({ engine, options }: Side, patterns: readonly string[]): AnalysedSide {
  const { loader, analyzer, workingDirectory } = engine;
  const configuration = engine.configure(options.flags);
  const unmatched = new Map<string, RulesimError>();
  for (const pattern of patterns) {
    const onError = (error: RulesimError, skipped?: PackageId) => {
      if (!skipped && !error.location && ABSENCE.test(error.message)) unmatched.set(pattern, error);
    };
    loader.matchPattern(pattern.replace(/^-/, ""), { workingDirectory, onError });
  }
  const present = patterns.filter((pattern) => !unmatched.has(pattern));
  const run = engine.test(present, { ...options, keepGoing: true, skipIncompatibleExplicitTargets: true });

  const roots = new Map(run.analysed.map((target) => [target.declared.label, target]));
  // A build leaves out suites, and what fails or is incompatible. Each of those can change too.
  const skipManual = !options.buildManualTests;
  const matched = loader.resolvePatterns(present, { workingDirectory, skipManual, onError: () => undefined }).targets;
  const wanted: DeclaredTarget[] = [...matched, ...run.results.map(({ target }) => target)];
  for (const target of wanted) {
    if (!roots.has(target.label)) roots.set(target.label, analyzer.attempt(target, configuration));
  }
  const verdicts = new Map(run.results.map(({ target, status }) => [target.label, status]));
  return { configuration, roots, verdicts, unmatched, failed: run.failed, unloaded: run.unloaded, errors: run.errors };
}

/** As `analyseSide`, for the side that may be too broken to have a configuration. */
export function attemptSide(side: Side, patterns: readonly string[]): AnalysedSide {
  try {
    return analyseSide(side, patterns);
  } catch (thrown) {
    return nothingAnalysed(asRulesimError(thrown));
  }
}
