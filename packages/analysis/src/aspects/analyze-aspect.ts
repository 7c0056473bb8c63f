import type { RuleTarget } from "@rulesim/loading";
import { type AspectDefinition, asRulesimError, convertPlainValue, type Label, toLabel } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { AspectCtx } from "../context/aspect-context";
import { Evaluation } from "../context/evaluation";
import type { Steps } from "../scheduler";
import { checkDependencies } from "../targets/check-dependencies";
import { withLateBoundDefaults } from "../targets/configure-attributes";
import { ConfiguredTarget, type Edge } from "../targets/configured-target";
import { DependencyPlan } from "../targets/dependencies";
import { failureOrThrow, inheritedFailure } from "../targets/expected-failures";
import { locatedIn } from "../targets/rule-errors";
import { ResolvedExecGroups } from "../toolchains/exec-groups";
import { applyAspects, applyPlans } from "./apply-aspects";
import { attachAspectProviders } from "./aspect-providers";
import { type AppliedAspect, aspectId, aspectPath, type AspectPlan } from "./aspect-plan";

/** Runs one aspect on one rule, after running it on the dependencies that it propagates to. */
export function* analyzeAspect(analysis: Analysis, rule: ConfiguredTarget, plan: AspectPlan): Steps {
  const target = rule.declared as RuleTarget;
  const configuration = rule.configuration as Configuration;
  const { definition } = plan.aspect;
  const { id, schema } = definition;
  const path = aspectPath(plan);

  const seen = yield* applyPlans(analysis, rule, rule, plan.bases);
  const ruleEdges: Edge[] = [];
  for (const edge of rule.edges) {
    const onward = aspectsAlong(analysis, rule, edge, path);
    ruleEdges.push(onward ? { ...edge, target: yield* applyAspects(analysis, edge.target, onward) } : edge);
  }

  const result = new ConfiguredTarget(target, configuration);
  let dependencies: DependencyPlan;
  try {
    const values = withLateBoundDefaults(schema, attributeValues(plan.aspect, target), configuration);
    const execGroups = new ResolvedExecGroups(analysis, target, configuration, definition.execGroups, false);
    execGroups.resolveDemanding();
    Object.assign(result, { values, execGroups, aspect: plan.aspect });
    dependencies = new DependencyPlan(analysis, {
      target,
      configuration,
      schema,
      values,
      ruleValues: rule.values,
      execGroups,
    });
  } catch (error) {
    throw locatedIn(error, target, id);
  }
  const ownEdges = yield* dependencies.analyze();
  result.edges = ownEdges;

  const needed = [seen, ...[...ownEdges, ...ruleEdges].map((edge) => edge.target)];
  const inherited = configuration.allowsAnalysisFailures ? inheritedFailure(needed) : undefined;
  const owner = { target, configuration, schema, definedIn: definition.definedIn ?? ("anywhere" as const) };
  const errors = inherited ? [] : checkDependencies(analysis, owner, ownEdges);
  if (inherited) {
    result.providers = [inherited];
  } else if (errors.length === 0) {
    try {
      const evaluation = new Evaluation(analysis, target, configuration, result, definition, errors);
      const ctx = new AspectCtx(evaluation, rule, ruleEdges, path.map(aspectId));
      attachAspectProviders(evaluation, evaluation.run([seen, ctx]));
      result.ownActions = evaluation.outputs.finish();
      evaluation.traceProviders(result.providers);
    } catch (error) {
      errors.push(asRulesimError(error));
    }
  }
  if (errors.length > 0) result.providers = [failureOrThrow(analysis.environment, errors, target, configuration, id)];
  result.edges = [...ownEdges, ...ruleEdges];
  return result;
}

function attributeValues({ definition, parameters }: AppliedAspect, target: RuleTarget): Value[] {
  return definition.schema.list.map(({ name, type, default: fallback, hasUnresolvedDefault }) => {
    if (!hasUnresolvedDefault) return parameters.get(name) ?? fallback;
    return convertPlainValue(type, fallback, target.package.labels, () => `the default of attribute '${name}'`);
  });
}

/** The aspects to apply on an edge of the visited rule, or undefined if none of `path` goes that way. */
function aspectsAlong(
  analysis: Analysis,
  rule: ConfiguredTarget,
  edge: Edge,
  path: readonly AppliedAspect[],
): AppliedAspect[] | undefined {
  const target = rule.declared as RuleTarget;
  const attribute = edge.kind === "attribute" ? target.definition.schema.get(edge.attribute ?? "") : undefined;
  const follows = ({ attrAspects, toolchainsAspects }: AspectDefinition) => {
    if (attribute) return attrAspects.includes("*") || attrAspects.includes(attribute.name);
    if (edge.kind !== "toolchain") return false;
    const types = toolchainTypesOf(rule, edge);
    return toolchainsAspects.some((type) => type === "*" || types.includes(toLabel(type, target.package.labels)));
  };
  const onward: AppliedAspect[] = [];
  // Backwards, since an aspect goes wherever a later one that requires it does.
  for (const aspect of path.toReversed()) {
    if (follows(aspect.definition) || onward.some(({ definition }) => definition.requires.includes(aspect.definition)))
      onward.unshift(aspect);
  }
  if (onward.length === 0) return undefined;
  return attribute ? [...analysis.aspects.fromAttribute(attribute, target, rule.values), ...onward] : onward;
}

function toolchainTypesOf(rule: ConfiguredTarget, edge: Edge): Label[] {
  return rule.toolchainResolutions
    .flatMap(({ types }) => types)
    .filter(({ implementation }) => implementation === edge.target.declared.label)
    .flatMap(({ type, requestedAs }) => [type, ...requestedAs]);
}
