import type { ConfiguredTarget } from "@rulesim/analysis";
import type { DeclaredTarget, RuleTarget } from "@rulesim/loading";
import { asRulesimError, type Label } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { type BuildRequest, type TestFailure, type TestStatus, verdictOf } from "@rulesim/testing";
import { analyzeSelection, type BuildOptions, type BuildResult, nothingBuilt } from "./build";
import type { Engine } from "./engine";
import { labelPredicate, type Shard, shardPredicate, testPredicate } from "./filters";
import { Problems } from "./problems";
import { selectTargets, selectTests } from "./selection";

export interface TestOptions extends BuildOptions, BuildRequest {
  /** A regular expression, searched for in each test's label. */
  testFilter?: string;
  shard?: Shard;
}

export interface TestOutcome {
  readonly label: string;
  readonly target: RuleTarget;
  readonly status: TestStatus;
  readonly failures: readonly TestFailure[];
  /** Why it is NOT RUN or SKIPPED. */
  readonly reason?: string;
  /** Why it is FAILED TO BUILD or UNSUPPORTED. */
  readonly error?: RulesimError;
}

export interface TestRun extends Pick<BuildResult, "failed" | "unloaded" | "errors" | "aborted"> {
  /** By label. As in Bazel, an aborted run gives no verdicts: it lists only the tests that failed. */
  readonly results: TestOutcome[];
  /** The requested targets that were analysed, tests or not. */
  readonly analysed: readonly ConfiguredTarget[];
}

type Verdict = Omit<TestOutcome, "label" | "target">;

export function test(engine: Engine, patterns: readonly string[], options: TestOptions): TestRun {
  const passesFilters = testPredicate(options);
  const matchesLabel = labelPredicate(options.testFilter);
  const isInShard = shardPredicate(options.shard);
  const problems = new Problems(options.keepGoing ?? false);
  const configuration = problems.attempt(() => engine.configure(options.flags));
  if (!configuration) return { ...nothingBuilt(problems), results: [], analysed: [] };

  const { targets: matched, explicit } = selectTargets(engine, patterns, options, problems);
  const candidates = selectTests(engine, patterns, problems).filter(passesFilters);
  const tests = candidates.filter((test) => matchesLabel(engine.display(test.label))).filter(isInShard);
  // Bazel still builds a test that its own filters leave out. --test_filter and --shard exist to save that work.
  const isCandidate = new Set<DeclaredTarget>(candidates);
  const others =
    options.buildTestsOnly || options.testFilter
      ? []
      : matched.filter((target) => !isCandidate.has(target)).filter(isInShard);
  const built = analyzeSelection(
    engine,
    { targets: [...tests, ...others], explicit },
    configuration,
    options,
    problems,
  );

  const analysed = new Map<Label, ConfiguredTarget>();
  if (!built.aborted)
    for (const target of built.targets.concat(built.skipped)) analysed.set(target.declared.label, target);
  const doubtAbout = engine.analyzer.toolchains.doubtFinder();
  const results = tests.flatMap((target) => {
    const result = analysed.get(target.label);
    const verdict = judge(result, built.failed.get(target.label) ?? (result && doubtAbout(result)), options);
    if (!verdict) return [];
    if (verdict.error) problems.add(verdict.error);
    engine.environment.trace?.({
      kind: "verdict",
      name: verdict.status,
      label: target.label,
      location: target.location,
    });
    return { label: engine.display(target.label), target, ...verdict };
  });
  const { failed, unloaded, aborted } = built;
  return { results, analysed: [...analysed.values()], failed, unloaded, errors: problems.errors, aborted };
}

function judge(
  target: ConfiguredTarget | undefined,
  error: RulesimError | undefined,
  request: BuildRequest,
): Verdict | undefined {
  if (error) return { status: error.kind === "unsupported" ? "UNSUPPORTED" : "FAILED TO BUILD", failures: [], error };
  try {
    return target && verdictOf(target, request);
  } catch (thrown) {
    return judge(undefined, asRulesimError(thrown), request);
  }
}
