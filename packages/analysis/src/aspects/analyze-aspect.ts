import type { RuleTarget } from "@rulesim/loading";
import { asRulesimError, convertPlainValue } from "@rulesim/model";
import type { RulesimError, Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { AspectCtx } from "../context/aspect-context";
import { Evaluation } from "../context/evaluation";
import type { Steps } from "../scheduler";
import { checkDependencies } from "../targets/check-dependencies";
import { withLateBoundDefaults } from "../targets/configure-attributes";
import { ConfiguredTarget } from "../targets/configured-target";
import { DependencyPlan } from "../targets/dependencies";
import { attributeTargets, failureOrThrow, inheritedFailure } from "../targets/expected-failures";
import { VALIDATION } from "../targets/output-groups";
import { checkResult } from "../targets/implementation-result";
import { locatedIn } from "../targets/rule-errors";
import { returnedGroup } from "../targets/validations";
import { ResolvedExecGroups } from "../toolchains/exec-groups";
import { applyPlans } from "./apply-aspects";
import { type AppliedAspect, aspectPath, type AspectPlan } from "./aspect-plan";
import { attachAspectProviders } from "./aspect-providers";
import { Propagation } from "./propagation";
import { edgesForAspect } from "./rule-tools";
import { followEdges, type Visit, visitRule } from "./visit";

/** Runs one aspect on one rule, after running it on the dependencies that it propagates to (AspectFunction). */
export function* analyzeAspect(analysis: Analysis, rule: ConfiguredTarget, plan: AspectPlan): Steps {
  const target = rule.declared as RuleTarget;
  const configuration = rule.configuration as Configuration;
  const { definition } = plan.aspect;
  const result = new ConfiguredTarget(target, configuration);
  result.aspect = plan.aspect;

  const seen = yield* applyPlans(analysis, rule, rule, plan.bases);
  let propagation: Propagation;
  let dependencies: DependencyPlan;
  try {
    propagation = new Propagation(analysis.environment, rule, aspectPath(plan));
    dependencies = planDependencies(analysis, result, rule, plan.aspect);
  } catch (error) {
    throw locatedIn(error, target, definition.id);
  }
  const ruleEdges = yield* edgesForAspect(analysis, rule, result.execGroups as ResolvedExecGroups);
  const visit = yield* visitRule(analysis, rule, ruleEdges, plan, propagation);
  const ownEdges = yield* dependencies.analyze();
  result.edges = plan.bases.length > 0 ? yield* followEdges(analysis, result, ownEdges, propagation) : ownEdges;

  const inherited = configuration.allowsAnalysisFailures
    ? inheritedFailure([...attributeTargets([...result.edges, ...visit.edges]), seen])
    : undefined;
  const errors = inherited ? [] : runAspect(analysis, result, plan.aspect, seen, visit);
  if (inherited) result.providers = [inherited];
  if (errors.length > 0)
    result.providers = [failureOrThrow(analysis.environment, errors, target, configuration, definition.id)];
  result.validationFiles = returnedGroup(result, VALIDATION);
  result.edges = [...result.edges, ...visit.edges];
  return result;
}

function planDependencies(analysis: Analysis, result: ConfiguredTarget, rule: ConfiguredTarget, aspect: AppliedAspect) {
  const target = rule.declared as RuleTarget;
  const configuration = rule.configuration as Configuration;
  const { schema } = aspect.definition;
  const values = withLateBoundDefaults(schema, attributeValues(aspect, target), configuration);
  const execGroups = new ResolvedExecGroups(analysis, target, configuration, aspect.definition);
  execGroups.resolveDemanding();
  Object.assign(result, { values, execGroups });
  return new DependencyPlan(analysis, { target, configuration, schema, values, ruleValues: rule.values, execGroups });
}

function attributeValues({ definition, parameters }: AppliedAspect, target: RuleTarget): Value[] {
  return definition.schema.list.map(({ name, type, default: fallback, hasUnresolvedDefault }) => {
    if (!hasUnresolvedDefault) return parameters.get(name) ?? fallback;
    return convertPlainValue(type, fallback, target.package.labels, () => `the default of attribute '${name}'`);
  });
}

/** Attaches the aspect's providers and actions to `result`, and returns its errors. */
function runAspect(
  analysis: Analysis,
  result: ConfiguredTarget,
  { definition }: AppliedAspect,
  seen: ConfiguredTarget,
  visit: Visit,
): RulesimError[] {
  const target = result.declared as RuleTarget;
  const configuration = result.configuration as Configuration;
  const { schema, definedIn = "anywhere" } = definition;
  const errors = checkDependencies(analysis, { target, configuration, schema, definedIn }, result.edges);
  const { allowsAnalysisFailures } = configuration;
  if (errors.length > 0 && !allowsAnalysisFailures) return errors;
  const evaluation = new Evaluation(analysis, target, configuration, result, definition, errors);
  try {
    checkResult(attachAspectProviders, evaluation, evaluation.run([seen, new AspectCtx(evaluation, visit)]));
    evaluation.outputs.finish();
    evaluation.traceProviders(result.providers);
    // Where failures are allowed, Bazel forgets an aspect's errors unless one ends its implementation.
    return allowsAnalysisFailures ? [] : errors;
  } catch (error) {
    return [...errors, asRulesimError(error)];
  } finally {
    result.ownActions = evaluation.outputs.registered;
  }
}
