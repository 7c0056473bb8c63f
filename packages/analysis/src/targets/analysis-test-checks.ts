import type { RuleTarget } from "@rulesim/loading";
import type { Label } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "./configured-target";
import { UnexpectableError } from "./rule-errors";

export const NO_TEST_RESULT = "rules with analysis_test=true must return an instance of AnalysisTestResultInfo";

/**
 * Bazel keeps analysis tests from nesting, and from analysing much of the graph in configurations of their own
 * (RuleConfiguredTargetBuilder).
 */
export function checkAnalysisTest(
  { edges }: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
): RulesimError | undefined {
  if (configuration.state.isUnderAnalysisTest) {
    return new UnexpectableError(
      `analysis_test rule '${target.label.toString()}' cannot be transitively depended on by another analysis test rule`,
    );
  }
  const limit = configuration.option("analysis_testing_deps_limit") as number;
  const reached = new Set(
    edges.filter((edge) => edge.requestedConfiguration.state.isUnderAnalysisTest).map((edge) => edge.target.base),
  );
  if (reached.size === 0) return undefined;
  // Only attributes count, and only while they stay under the test's transition.
  const labels = new Set<Label>([target.label]);
  for (const { declared, configuration: own, edges: onward } of reached) {
    if (declared.kind !== "rule" || !own?.state.isUnderAnalysisTest) continue;
    if (!declared.definition.native?.aliasOf) labels.add(declared.label);
    for (const edge of onward) if (edge.kind === "attribute") reached.add(edge.target.base);
  }
  if (labels.size <= limit) return undefined;
  return new UnexpectableError(
    `analysis test rule exceeded maximum dependency edge count. Count: ${labels.size}. Limit is ${limit}. ` +
      "This limit is imposed on analysis test rules which use analysis_test_transition attribute transitions.",
    { hint: "Test a smaller target, or raise --analysis_testing_deps_limit." },
  );
}
