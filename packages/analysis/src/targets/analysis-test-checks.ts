import type { RuleTarget } from "@rulesim/loading";
import type { Label } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "./configured-target";

/** Bazel keeps analysis tests from nesting, and from analysing much of the graph in configurations of their own. */
export function checkAnalysisTest(
  { edges }: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
): RulesimError | undefined {
  if (configuration.state.isUnderAnalysisTest) {
    return new RulesimError(
      `analysis_test rule '${target.label.toString()}' cannot be transitively depended on by another analysis test rule`,
    );
  }
  const limit = configuration.option("analysis_testing_deps_limit") as number;
  const reached = new Set(
    edges.filter((edge) => edge.requestedConfiguration.state.isUnderAnalysisTest).map((edge) => edge.target.base),
  );
  const labels = new Set<Label>();
  for (const dependency of reached) {
    if (dependency.declared.kind === "rule") labels.add(dependency.declared.label);
    for (const edge of dependency.edges) reached.add(edge.target.base);
  }
  if (labels.size > limit) {
    return new RulesimError(
      `analysis test rule exceeded maximum dependency edge count. Count: ${labels.size}. Limit is ${limit}. ` +
        "This limit is imposed on analysis test rules which use analysis_test_transition attribute transitions.",
      { hint: "Test a smaller target, or raise --analysis_testing_deps_limit." },
    );
  }
  return undefined;
}
