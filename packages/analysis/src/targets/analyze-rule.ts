import type { RuleTarget } from "@rulesim/loading";
import {
  asRulesimError,
  AttributeSchema,
  DEFAULT_EXEC_GROUP,
  TARGET_TRANSITION,
  type Transition,
  unsupported,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis, JobVariant } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { applyRuleTransition } from "../configuration/transitions";
import type { Steps } from "../scheduler";
import { ResolvedExecGroups } from "../toolchains/exec-groups";
import { checkAnalysisTest, NO_TEST_RESULT } from "./analysis-test-checks";
import { checkDeclaration } from "./check-declaration";
import { checkDependencies } from "./check-dependencies";
import { checkValues } from "./check-values";
import { inheritedIncompatibility, ownIncompatibility } from "./compatibility";
import { configureAttributes } from "./configure-attributes";
import { ConfiguredTarget } from "./configured-target";
import { emptyDefaultInfo } from "./default-info";
import { DependencyPlan } from "./dependencies";
import { attributeTargets, failureOrThrow, inheritedFailure } from "./expected-failures";
import { inTarget, locatedIn } from "./rule-errors";
import { runRule } from "./run-rule";
import { transitionAttributes, valuesBeforeTransition } from "./transition-attributes";
import { keepProgress } from "./unfinished";
import { validationFilesOf } from "./validations";

/** A rule with a transition of its own is analysed in the configuration that this leads to. */
export function* analyzeThroughTransition(
  analysis: Analysis,
  target: RuleTarget,
  transition: Transition,
  from: Configuration,
  variant: JobVariant | undefined,
): Steps {
  checkDeclaration(analysis, target, true);
  let configuration: Configuration;
  try {
    configuration = applyRuleTransition(analysis, transition, analysis.configurations.enter(target, from), (start) => ({
      target,
      attributes: (step) => transitionAttributes(target, valuesBeforeTransition(analysis, target, start, step), step),
      executionPlatform: () => analysis.platforms.hostPlatform(start).label,
    }));
  } catch (error) {
    throw locatedIn(error, target);
  }
  const job = analysis.targetJob(target, configuration, { ...variant, isTransitioned: true });
  yield* analysis.scheduler.finishAll([job]);
  return job.result as ConfiguredTarget;
}

export function* analyzeRule(
  analysis: Analysis,
  target: RuleTarget,
  configuration: Configuration,
  variant?: JobVariant,
): Steps {
  if (!variant?.isTransitioned && analysis.configurations.enter(target, configuration) !== configuration)
    return yield* analyzeThroughTransition(analysis, target, TARGET_TRANSITION, configuration, variant);
  checkDeclaration(analysis, target, configuration.allowsAnalysisFailures);
  const result = new ConfiguredTarget(target, configuration);
  let plan: DependencyPlan | undefined;
  try {
    try {
      plan = planDependencies(analysis, result, target, configuration, variant);
    } catch (error) {
      throw locatedIn(error, target);
    }
    if (plan) {
      const edges = plan.readyEdges() ?? (yield* plan.analyze());
      result.edges = edges.concat(result.edges);
      result.incompatibility = inheritedIncompatibility(target, edges);
    }
    if (!result.incompatibility) return finishRule(analysis, result, target, configuration);
  } catch (error) {
    if (plan) result.edges = [...plan.edgesSoFar(), ...result.edges.filter(({ kind }) => kind === "condition")];
    keepProgress(analysis.scheduler.current, result);
    throw error;
  }
  result.providers = [emptyDefaultInfo()];
  return result;
}

/** Undefined for an incompatible target, whose dependencies Bazel never looks at. */
function planDependencies(
  analysis: Analysis,
  result: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
  variant: JobVariant | undefined,
): DependencyPlan | undefined {
  const { definition, label } = target;
  configureAttributes(analysis, result, target, configuration);
  analysis.environment.trace?.({
    kind: "target configured",
    name: definition.kind,
    location: target.location,
    label,
    configuration: configuration.id,
  });
  result.incompatibility = ownIncompatibility(analysis, result, target, configuration);
  if (result.incompatibility) return undefined;
  const isKnown = definition.native?.isKnown?.(label);
  if (definition.native?.isUnsupported && !isKnown)
    throw unsupported(`the rule ${definition.kind}`, definition.native.unsupportedHint);

  const forcedPlatform = variant?.executionPlatform;
  const execGroups = new ResolvedExecGroups(analysis, target, configuration, definition, forcedPlatform);
  result.execGroups = execGroups;
  if (!definition.native?.skipsToolchainResolution) execGroups.resolveDemanding(result.values);
  if (forcedPlatform && !definition.native?.aliasOf) execGroups.get(DEFAULT_EXEC_GROUP);
  const { values } = result;
  const forwarded = forcedPlatform && { executionPlatform: forcedPlatform };
  return new DependencyPlan(analysis, {
    target,
    configuration,
    schema: isKnown ? new AttributeSchema([]) : definition.schema,
    values,
    ruleValues: values,
    execGroups,
    forwarded,
  });
}

function finishRule(
  analysis: Analysis,
  result: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
): ConfiguredTarget {
  const { schema, native, definedIn, isAnalysisTest } = target.definition;
  const misuse =
    (isAnalysisTest ? checkAnalysisTest(result, target, configuration) : undefined) ??
    result.execGroups?.problemWithProperties();
  if (misuse) throw inTarget(misuse, target);
  const inherited = configuration.allowsAnalysisFailures ? inheritedFailure(attributeTargets(result.edges)) : undefined;
  if (inherited && !native?.aliasOf) return withFailure(result, target, inherited);

  const owner = { target, configuration, schema, definedIn: native ? undefined : (definedIn ?? ("anywhere" as const)) };
  const errors = analysis.loader.declarationProblems(target).concat(checkValues(target, result.values));
  for (const error of checkDependencies(analysis, owner, result.edges)) errors.push(error);
  if (errors.length === 0) {
    try {
      // A late-bound alias whose option is not set stands for nothing, and is an empty rule.
      if (native?.aliasOf && result.configuredValue(native.aliasOf)) return asAlias(result, native.aliasOf);
      runRule(analysis, result, target, configuration, errors);
      if (errors.length === 0) return result;
    } catch (error) {
      errors.push(asRulesimError(error));
    }
  }
  return withFailure(result, target, failureOrThrow(analysis.environment, errors, target, configuration));
}

/** A rule that failed where that is allowed (ConfiguredTargetFactory.erroredConfiguredTarget). */
function withFailure(result: ConfiguredTarget, target: RuleTarget, failure: ReturnType<typeof failureOrThrow>) {
  if (target.definition.isAnalysisTest) {
    const error = inTarget(new RulesimError(NO_TEST_RESULT), target);
    error.notes = failure.causes
      .toList()
      .map(({ label, message }) => ({ message: `${label.toString()} failed: ${message}` }));
    throw error;
  }
  result.providers = [emptyDefaultInfo(), failure];
  result.supportActions = undefined;
  result.runfilesTree = undefined;
  result.validationFiles = validationFilesOf(result, target);
  return result;
}

function asAlias(result: ConfiguredTarget, attribute: string): ConfiguredTarget {
  const actual = result.edges.find((edge) => edge.attribute === attribute)?.target;
  if (!actual) throw new RulesimError(`${result.label.toString()} stands for no target`);
  const { values, edges, conditions } = result;
  return Object.assign(actual.viewAs(result.declared, result.configuration), { values, edges, conditions });
}
