import type { RuleTarget } from "@rulesim/loading";
import { AttributeSchema } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Steps } from "../scheduler";
import type { ConfiguredTarget, Edge } from "../targets/configured-target";
import { applyAspects } from "./apply-aspects";
import { type AppliedAspect, aspectPath, type AspectPlan } from "./aspect-plan";
import type { Propagation } from "./propagation";

/** What an aspect sees of a rule: its attributes, and after them those of the aspects that this one builds on. */
export interface Visit {
  readonly rule: ConfiguredTarget;
  readonly path: readonly AppliedAspect[];
  readonly schema: AttributeSchema;
  readonly values: readonly Value[];
  /** Their targets carry the providers of the aspects that went that way. */
  readonly edges: readonly Edge[];
  readonly followsToolchains: boolean;
}

/** The edges of a rule or of an aspect's result, after the aspects that follow each have run on its target. */
export function* followEdges(
  analysis: Analysis,
  owner: ConfiguredTarget,
  edges: readonly Edge[],
  propagation: Propagation,
): Steps<Edge[]> {
  const target = owner.declared as RuleTarget;
  const aspect = owner.aspect?.definition;
  const { schema } = aspect ?? target.definition;
  const followed: Edge[] = [];
  for (const edge of edges) {
    const attribute = edge.kind === "attribute" ? schema.get(edge.attribute ?? "") : undefined;
    const isRuleToolchain = edge.kind === "toolchain" && !aspect;
    const onward = attribute
      ? propagation.alongAttribute(attribute.name, aspect)
      : isRuleToolchain
        ? propagation.alongToolchain(edge)
        : [];
    if (onward.length > 0 && attribute) onward.unshift(...analysis.aspects.fromAttribute(attribute, target));
    followed.push(onward.length > 0 ? { ...edge, target: yield* applyAspects(analysis, edge.target, onward) } : edge);
  }
  return followed;
}

const basePlans = (plan: AspectPlan): AspectPlan[] => [
  ...new Set(plan.bases.flatMap((base) => [...basePlans(base), base])),
];

/** Of attributes with one name, the earliest counts (AspectContext). */
export function* visitRule(
  analysis: Analysis,
  rule: ConfiguredTarget,
  ruleEdges: readonly Edge[],
  plan: AspectPlan,
  propagation: Propagation,
): Steps<Visit> {
  let { schema } = (rule.declared as RuleTarget).definition;
  let { values } = rule;
  const edges = yield* followEdges(analysis, rule, ruleEdges, propagation);
  for (const base of basePlans(plan)) {
    const added = base.aspect.definition.schema.list.filter(({ name }) => !schema.get(name));
    const result = rule.aspectJobs?.get(base)?.result;
    if (!result || added.length === 0) continue;
    const own = result.edges.filter(
      (edge) => edge.kind === "attribute" && added.some(({ name }) => name === edge.attribute),
    );
    edges.push(...(yield* followEdges(analysis, result, own, propagation)));
    schema = new AttributeSchema([...schema.list, ...added].map((attribute) => [attribute.name, attribute]));
    values = [...values, ...added.map(({ index }) => result.values[index])];
  }
  return { rule, path: aspectPath(plan), schema, values, edges, followsToolchains: propagation.followsToolchains };
}
