import type { RuleTarget } from "@rulesim/loading";
import { amend, asRulesimError } from "@rulesim/model";
import type { Analysis } from "../analysis";
import type { Steps } from "../scheduler";
import type { ConfiguredTarget } from "../targets/configured-target";
import type { AppliedAspect, AspectPlan } from "./aspect-plan";
import { mergeResults } from "./merge-results";
import { acceptsRule, aspectsOnto } from "./propagation";

/** `target` with the providers of the aspects in `path`, each applied after those before it. */
export function* applyAspects(
  analysis: Analysis,
  target: ConfiguredTarget,
  path: readonly AppliedAspect[],
  merge = mergeResults,
): Steps {
  const { base } = target;
  const { declared, edges, configuration } = base.actual;
  // What has no configuration is a file, a package group, or a description such as a constraint.
  if (base.incompatibility || !configuration || configuration.state.isNone) return base;
  const isFile = declared.kind === "generated file";
  const rule = isFile ? edges[0].target : base.actual;
  let plans: AspectPlan[];
  try {
    const arriving = isFile
      ? path.filter(({ definition }) => definition.applyToGeneratingRules)
      : aspectsOnto(analysis.environment, declared as RuleTarget, path);
    plans = analysis.aspects.plan(arriving);
  } catch (thrown) {
    const error = amend(asRulesimError(thrown), { location: declared.location, phase: "analysis" });
    error.message += ` (when propagating to ${declared.label.toString()})`;
    throw error;
  }
  return yield* applyPlans(analysis, base, rule, plans, merge);
}

/** Runs plans on `rule`, and adds their results to `seen`, which is that rule or something that stands for it. */
export function* applyPlans(
  analysis: Analysis,
  seen: ConfiguredTarget,
  rule: ConfiguredTarget,
  plans: readonly AspectPlan[],
  merge = mergeResults,
): Steps {
  const jobs = plans
    .filter(({ aspect }) => acceptsRule(aspect.definition, rule.declared as RuleTarget))
    .map((plan) => analysis.aspectJob(rule, plan));
  if (jobs.length === 0) return seen;
  yield* analysis.scheduler.finishAll(jobs);
  const merged = seen.viewAs(seen.declared, seen.configuration);
  const { values, edges, conditions, execGroups } = seen;
  const parts = [seen, ...jobs.map((job) => job.result as ConfiguredTarget)];
  return Object.assign(merged, { values, edges, conditions, execGroups, parts }, merge(parts));
}
