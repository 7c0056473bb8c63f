import { type DeclaredTarget, isTestSuite, type RuleTarget } from "@rulesim/loading";
import { compareLabels, type Label } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Engine } from "./engine";
import { matchesTags } from "./filters";
import type { Problems } from "./problems";

export interface SelectionOptions {
  /** Bazel's `--build_tag_filters`. */
  buildTagFilters?: readonly string[];
  /** Lets wildcards match targets tagged `manual`. They are analysed, but get no verdict. */
  buildManualTests?: boolean;
}

export interface Selection {
  /** With each test_suite replaced by its tests, as Bazel does before analysis. */
  readonly targets: readonly DeclaredTarget[];
  /** Those named without a wildcard, which are errors rather than skipped if they are incompatible. */
  readonly explicit: ReadonlySet<Label>;
}

const isTest = (target: DeclaredTarget): target is RuleTarget => target.kind === "rule" && target.definition.isTest;

function tagsOf(target: DeclaredTarget): readonly string[] {
  if (target.kind === "rule") return target.tags;
  return target.kind === "generated file" ? target.rule.tags : [];
}

export function selectTargets(
  engine: Engine,
  patterns: readonly string[],
  { buildTagFilters = [], buildManualTests = false }: SelectionOptions,
  problems: Problems,
): Selection {
  const { targets, explicit } = resolve(engine, patterns, !buildManualTests, problems);
  const wanted = buildTagFilters.length > 0 ? targets.filter((t) => matchesTags(tagsOf(t), buildTagFilters)) : targets;
  return { targets: expandSuites(engine, wanted, problems), explicit };
}

/** The tests to judge, by label. Suites expand pattern by pattern, so `-//pkg:a_test` takes a test out of a suite. */
export function selectTests(engine: Engine, patterns: readonly string[], problems: Problems): RuleTarget[] {
  const tests = new Set<RuleTarget>();
  for (const pattern of patterns) {
    const subtracts = pattern.startsWith("-");
    const { targets } = resolve(engine, [subtracts ? pattern.slice(1) : pattern], true, problems);
    for (const target of expandSuites(engine, targets, problems)) {
      if (!isTest(target)) continue;
      if (subtracts) tests.delete(target);
      else tests.add(target);
    }
  }
  return [...tests].sort((a, b) => compareLabels(a.label, b.label));
}

function resolve(engine: Engine, patterns: readonly string[], skipManual: boolean, problems: Problems) {
  const { loader, workingDirectory } = engine;
  const onError = problems.add.bind(problems);
  const found = problems.attempt(() => loader.resolvePatterns(patterns, { workingDirectory, skipManual, onError }));
  return found ?? { targets: [], explicit: new Set<Label>() };
}

function expandSuites(engine: Engine, targets: readonly DeclaredTarget[], problems: Problems) {
  if (!targets.some(isTestSuite)) return targets;
  // Suites may nest deeply, and each is gone into only once.
  const expanded = new Set<RuleTarget>();
  const expand = (suite: RuleTarget) =>
    problems.attempt(() => {
      const { tests, suites } = engine.loader.expandSuites([suite], expanded);
      for (const inner of suites) {
        checkMembers(engine, inner, problems);
        expanded.add(inner);
      }
      return tests;
    }) ?? [];
  return [
    ...new Set(
      targets.flatMap<DeclaredTarget>((target) => (isTestSuite(target) ? expand(target as RuleTarget) : target)),
    ),
  ];
}

/** Bazel reports a member that is no test, and goes on with the others (TestExpansionFunction). */
function checkMembers({ loader }: Engine, suite: RuleTarget, problems: Problems): void {
  for (const member of (suite.get("tests") as Label[]).map((label) => loader.getTarget(label))) {
    if (!isTestSuite(member) && !isTest(member)) problems.addAndGoOn(strayMember(suite, member));
  }
}

function strayMember({ label, location }: RuleTarget, member: DeclaredTarget): RulesimError {
  return new RulesimError(
    `in test_suite rule '${label.toString()}': expecting a test or a test_suite rule but '${member.label.toString()}' is not one.`,
    { location },
  );
}
