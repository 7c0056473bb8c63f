import type { RuleTarget } from "@rulesim/loading";
import { DEFAULT_EXEC_GROUP, type NamedAttribute } from "@rulesim/model";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { Steps } from "../scheduler";
import type { ConfiguredTarget, Edge } from "../targets/configured-target";
import { DependencyPlan } from "../targets/dependencies";
import type { ResolvedExecGroups } from "../toolchains/exec-groups";

const groupOf = ({ transition }: NamedAttribute) =>
  transition?.spec.kind === "exec" ? (transition.spec.execGroup ?? DEFAULT_EXEC_GROUP) : undefined;

/**
 * A rule's edges as an aspect with these exec groups gets them. Bazel 8 configures each tool again, for the aspect's
 * group of the same name, and leaves it out if there is none (DependencyResolutionHelpers.getExecutionPlatformLabel).
 */
export function* edgesForAspect(
  analysis: Analysis,
  rule: ConfiguredTarget,
  execGroups: ResolvedExecGroups,
): Steps<readonly Edge[]> {
  const { edges, values, execGroups: ofRule } = rule;
  if (!analysis.environment.bazel.analysis.aspectsMoveTools || !ofRule) return edges;
  const target = rule.declared as RuleTarget;
  const { schema } = target.definition;
  const moved = schema.dependencies.filter((attribute) => {
    const group = groupOf(attribute);
    if (group === undefined || !edges.some((edge) => isOf(edge, attribute))) return false;
    return !execGroups.has(group) || execGroups.get(group).executionPlatform !== ofRule.get(group).executionPlatform;
  });
  if (moved.length === 0) return edges;

  const configuration = rule.configuration as Configuration;
  const dependent = { target, configuration, schema, values, ruleValues: values, execGroups };
  const kept = moved.filter((attribute) => execGroups.has(groupOf(attribute) as string));
  const planned = yield* new DependencyPlan(analysis, dependent, kept).analyze();
  return [
    ...edges.filter((edge) => !moved.some((attribute) => isOf(edge, attribute))),
    ...planned.filter(({ kind }) => kind === "attribute"),
  ];
}

const isOf = (edge: Edge, { name }: NamedAttribute) => edge.kind === "attribute" && edge.attribute === name;
