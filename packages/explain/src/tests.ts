import { type ConfiguredTarget, UnfinishedTarget } from "@rulesim/analysis";
import { type DeclaredTarget, isTestSuite, type RuleTarget } from "@rulesim/loading";
import { asRulesimError } from "@rulesim/model";
import { STUB_TARGET_NAME, type TestStatus, verdictOf } from "@rulesim/testing";
import { aside, type Narrator } from "./narrator";
import type { StoryLine } from "./story";

const TONES: Partial<Record<TestStatus, StoryLine["tone"]>> = { PASSED: "good", "NOT RUN": "quiet", SKIPPED: "quiet" };

/** A suite that is broken holds no tests, and has its own story. */
export function testsOf({ engine }: Narrator, suite: RuleTarget): RuleTarget[] {
  try {
    return engine.loader.expandTests([suite]);
  } catch (thrown) {
    asRulesimError(thrown);
    return [];
  }
}

export function suiteLines(tell: Narrator, test: RuleTarget, candidates: Iterable<DeclaredTarget>): StoryLine[] {
  const suites = [...new Set(candidates)].filter(
    (other) => isTestSuite(other) && testsOf(tell, other as RuleTarget).includes(test),
  );
  return suites.length > 0
    ? tell.list(suites, (suite) => tell.about(suite, tell.name(suite.label)))
    : [aside("No test_suite holds it.")];
}

/** A test's status, with what it found wrong under it. */
export function verdictLine(test: ConfiguredTarget): StoryLine {
  const line = (status: TestStatus, reason?: string, children?: StoryLine[]): StoryLine => ({
    text: reason ? `${status}: ${reason}` : status,
    tone: TONES[status] ?? "bad",
    children,
  });
  const broken = (kind: string) => (kind === "unsupported" ? "UNSUPPORTED" : "FAILED TO BUILD");
  if (test instanceof UnfinishedTarget) return line(broken(test.error.kind));
  try {
    const { status, reason, failures } = verdictOf(test);
    return line(
      status,
      reason,
      failures.map(({ message, location }) => ({ text: message.trim(), isCode: true, location })),
    );
  } catch (thrown) {
    const { kind, message } = asRulesimError(thrown);
    return line(broken(kind), message);
  }
}

export function verdictLines(test: ConfiguredTarget): StoryLine[] {
  const isUnitTest = test.edges.some(({ target }) => target.declared.label.name === STUB_TARGET_NAME);
  const note =
    "It is a unit test: an analysis test of a stub target that does nothing, so its body runs during analysis.";
  return [verdictLine(test), ...(isUnitTest ? [aside(note)] : [])];
}
