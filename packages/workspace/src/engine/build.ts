import {
  type Configuration,
  type ConfiguredTarget,
  type Flags,
  incompatibilityError,
  type TopLevelAspects,
} from "@rulesim/analysis";
import { asRulesimError, type Label, type PackageId } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { type AspectOptions, loadAspects } from "./aspects";
import type { Engine } from "./engine";
import { type TestFilters, testPredicate } from "./filters";
import { Problems } from "./problems";
import { type Selection, type SelectionOptions, selectTargets, selectTests } from "./selection";

export interface BuildOptions extends SelectionOptions, AspectOptions, TestFilters {
  /** Leaves out all but the tests that pass the filters. */
  buildTestsOnly?: boolean;
  flags?: Flags;
  keepGoing?: boolean;
  /** Skips an incompatible target even where it was named without a wildcard. */
  skipIncompatibleExplicitTargets?: boolean;
  /** Called before each requested target is analysed. */
  onProgress?(done: number, total: number): void;
}

export interface BuildResult {
  readonly targets: ConfiguredTarget[];
  /** Incompatible with the target platform. */
  readonly skipped: ConfiguredTarget[];
  /** Requested targets that could not be analysed. */
  readonly failed: ReadonlyMap<Label, RulesimError>;
  /** Packages that a wildcard matched and that could not be loaded. */
  readonly unloaded: ReadonlyMap<PackageId, RulesimError>;
  /** One for each root cause. */
  readonly errors: RulesimError[];
  /** An error ended the request early, as it does without `keepGoing`. */
  readonly aborted: boolean;
}

export function build(engine: Engine, patterns: readonly string[], options: BuildOptions): BuildResult {
  const problems = new Problems(options.keepGoing ?? false);
  const configuration = problems.attempt(() => engine.configure(options.flags));
  if (!configuration) return nothingBuilt(problems);
  const { targets: matched, explicit } = selectTargets(engine, patterns, options, problems);
  const targets = options.buildTestsOnly
    ? selectTests(engine, patterns, problems).filter(testPredicate(options))
    : matched;
  return analyzeSelection(engine, { targets, explicit }, configuration, options, problems);
}

export function nothingBuilt({ errors, unloaded }: Problems): BuildResult {
  return { targets: [], skipped: [], failed: new Map(), unloaded, errors, aborted: true };
}

/** An aspect that is unsupported costs every target, and one that is broken ends the request. */
function withoutAspects(error: RulesimError, { targets }: Selection, problems: Problems): BuildResult {
  if (error.kind === "usage") throw error;
  problems.add(error);
  if (error.kind !== "unsupported") return nothingBuilt(problems);
  return { ...nothingBuilt(problems), failed: new Map(targets.map(({ label }) => [label, error])), aborted: false };
}

export function analyzeSelection(
  engine: Engine,
  selection: Selection,
  configuration: Configuration,
  options: BuildOptions,
  problems: Problems,
): BuildResult {
  if (problems.isFatal) return nothingBuilt(problems);
  let aspects: TopLevelAspects;
  try {
    aspects = loadAspects(engine, options);
  } catch (thrown) {
    return withoutAspects(asRulesimError(thrown), selection, problems);
  }

  const analysed: ConfiguredTarget[] = [];
  const skipped: ConfiguredTarget[] = [];
  const failed = new Map<Label, RulesimError>();
  const fail = (label: Label, error: RulesimError) => {
    problems.add(error);
    if (!failed.has(label)) failed.set(label, error);
  };

  for (const { label } of selection.targets) {
    if (problems.isFatal) break;
    options.onProgress?.(analysed.length + skipped.length + failed.size, selection.targets.length);
    try {
      const target = engine.analyzer.analyze(label, configuration, aspects);
      if (!target.incompatibility) analysed.push(target);
      else if (options.skipIncompatibleExplicitTargets || !selection.explicit.has(label)) skipped.push(target);
      else fail(label, incompatibilityError(target));
    } catch (thrown) {
      fail(label, asRulesimError(thrown));
    }
  }

  for (const { error, roots } of problems.isFatal ? [] : engine.analyzer.findConflicts(analysed)) {
    problems.add(error);
    for (const { declared } of roots) if (!failed.has(declared.label)) fail(declared.label, error);
  }
  const { unloaded, errors, isFatal } = problems;
  const targets = failed.size === 0 ? analysed : analysed.filter(({ declared }) => !failed.has(declared.label));
  return { targets, skipped, failed, unloaded, errors, aborted: isFatal };
}
