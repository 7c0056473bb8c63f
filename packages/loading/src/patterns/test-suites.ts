import { amend, asRulesimError, type Label } from "@rulesim/model";
import { type DeclaredTarget, isTestSuite, type RuleTarget } from "../targets/targets";

/** A test's size counts as one of its tags. The suite's own `manual` is no filter. */
export function passesSuiteTags(test: RuleTarget, suite: RuleTarget): boolean {
  const has = (tag: string) => test.tags.includes(tag) || test.get("size") === tag;
  return suite.tags.every((tag) => {
    if (tag.startsWith("-")) return !has(tag.slice(1));
    return tag === "manual" || has(tag.startsWith("+") ? tag.slice(1) : tag);
  });
}

function membersOf(suite: RuleTarget, find: (label: Label) => DeclaredTarget): DeclaredTarget[] {
  try {
    return ["tests", "_implicit_tests"].flatMap((name) => (suite.get(name) ?? []) as Label[]).map(find);
  } catch (error) {
    const { location } = suite;
    const note = { message: `referenced by the test_suite '${suite.label.toString()}'`, location };
    throw amend(asRulesimError(error), { location, note });
  }
}

export interface Expansion {
  readonly tests: RuleTarget[];
  /** Those that were gone into. */
  readonly suites: ReadonlySet<RuleTarget>;
}

/** A suite's tags filter the tests that it lists itself, and not those of the suites inside it. */
export function expandSuites(
  targets: readonly DeclaredTarget[],
  find: (label: Label) => DeclaredTarget,
  passedOver?: ReadonlySet<RuleTarget>,
): Expansion {
  const tests = new Set<RuleTarget>();
  const suites = new Set<RuleTarget>();
  const take = (target: DeclaredTarget, suite?: RuleTarget) => {
    if (target.kind !== "rule" || passedOver?.has(target)) return;
    if (isTestSuite(target)) suites.add(target);
    else if (target.definition.isTest && (!suite || passesSuiteTags(target, suite))) tests.add(target);
  };
  for (const target of targets) take(target);
  for (const suite of suites) for (const member of membersOf(suite, find)) take(member, suite);
  return { tests: [...tests], suites };
}
