import {
  AnalysisFailureInfo,
  DefaultInfo,
  Depset,
  type File,
  type Info,
  OutputGroupInfo,
  providerDefinition,
  providerOf,
  type StoredDefaultInfo,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Steps } from "../scheduler";
import type { ConfiguredTarget } from "../targets/configured-target";
import { inheritedFailure } from "../targets/expected-failures";
import { type AppliedAspect, type AspectPlan, satisfies } from "./aspect-plan";

/** `target` with the providers of the aspects in `path`, each applied after those before it. */
export function* applyAspects(
  analysis: Analysis,
  target: ConfiguredTarget,
  path: readonly AppliedAspect[],
  merge = mergeProviders,
): Steps {
  const { base } = target;
  const { declared, edges } = base.actual;
  if (base.incompatibility || declared.kind === "source file" || declared.kind === "package group") return base;
  if (declared.kind === "generated file") {
    const redirected = path.filter(({ definition }) => definition.applyToGeneratingRules);
    return yield* applyPlans(analysis, base, edges[0].target, analysis.aspects.plan(redirected), merge);
  }
  const applies = ({ definition: { requiredProviders } }: AppliedAspect) =>
    requiredProviders.length === 0 || satisfies(requiredProviders, declared.definition.provides);
  return yield* applyPlans(analysis, base, base.actual, analysis.aspects.plan(path.filter(applies)), merge);
}

/** Runs plans on `rule`, and adds their results to `seen`, which is that rule or something that stands for it. */
export function* applyPlans(
  analysis: Analysis,
  seen: ConfiguredTarget,
  rule: ConfiguredTarget,
  plans: readonly AspectPlan[],
  merge = mergeProviders,
): Steps {
  if (plans.length === 0) return seen;
  const jobs = plans.map((plan) => analysis.aspectJob(rule, plan));
  yield* analysis.scheduler.finishAll(jobs);
  const merged = seen.viewAs(seen.declared, seen.configuration);
  const { values, edges, conditions, execGroups } = seen;
  const parts = [seen, ...jobs.map((job) => job.result as ConfiguredTarget)];
  return Object.assign(merged, { values, edges, conditions, execGroups, parts, providers: merge(parts) });
}

/** No rule sees the results of the command line's aspects together, so they may repeat a provider. */
export const listProviders = (parts: readonly ConfiguredTarget[]): Info[] => parts.flatMap((part) => part.providers);

const FAILURES = providerDefinition(AnalysisFailureInfo);
const OUTPUT_GROUPS = providerDefinition(OutputGroupInfo);
const DEFAULT_INFO = providerDefinition(DefaultInfo);

function mergeProviders(parts: readonly ConfiguredTarget[]): Info[] {
  const [{ declared }] = parts;
  const twice = (what: string) =>
    new RulesimError(`${what} provided twice on ${declared.label.toString()}`, { location: declared.location });
  const merged = new Map<unknown, Info>();
  const groups = new Map<string, Depset<File>>();
  for (const info of parts.flatMap((part) => part.providers)) {
    const definition = providerOf(info);
    if (definition === OUTPUT_GROUPS) {
      for (const [name, files] of Object.entries(info as ReturnType<typeof OutputGroupInfo>)) {
        const earlier = groups.get(name);
        if (earlier && name !== "_validation") throw twice(`Output group ${name}`);
        groups.set(name, earlier ? Depset.of([], [earlier, files]) : files);
      }
    } else if (definition !== FAILURES) {
      // The target's own DefaultInfo stays; an aspect may add none of its files.
      if (definition === DEFAULT_INFO && merged.size > 0 && !(info as StoredDefaultInfo).files) continue;
      if (merged.has(definition?.key)) throw twice(`Provider ${definition?.displayName}`);
      merged.set(definition?.key, info);
    }
  }
  const failure = inheritedFailure(parts);
  return [
    ...merged.values(),
    ...(groups.size > 0 ? [OutputGroupInfo(Object.fromEntries(groups))] : []),
    ...(failure ? [failure] : []),
  ];
}
