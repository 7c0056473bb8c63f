// `cquery --transitions` (TransitionsOutputFormatterCallback).
import { type Configuration, configurationChanges, type Edge } from "@rulesim/analysis";
import type { DeclaredTarget } from "@rulesim/loading";
import { formatLocation, type Transition } from "@rulesim/model";
import { configurationId, type ConfiguredNode, type ConfiguredTargets } from "@rulesim/query";
import { RulesimError } from "@rulesim/starlark";
import { internalName, packageGroupsOf } from "./rule-facts";

/** Bazel composes these with every transition that an edge has. */
const TRIMMING = "(TestTrimmingTransition + ConfigFeatureFlagTaggedTrimmingTransition)";

export function formatTransitions({ run }: ConfiguredTargets, result: readonly ConfiguredNode[]): string[] {
  const { transitions = "none" } = run.options;
  if (transitions === "none") {
    throw new RulesimError(
      "Instead of using --output=transitions, set the --transitions flag explicitly to 'lite' or 'full'",
      { kind: "usage" },
    );
  }
  return result.flatMap((node) => {
    const { declared, edges, configuration } = node.target;
    const rule = declared.kind === "generated file" ? declared.rule : declared;
    const own = rule.kind === "rule" ? `${nameOf([ruleTransition(rule)]) ?? "NoTransition"} -> ` : "";
    const heading = `${own}${run.display(node.label)} (${configurationId(node)})`;
    // Only a RuleConfiguredTarget has its edges shown, and an alias is none.
    if (declared.kind !== "rule" || !configuration || node.target.actual !== node.target) return [heading];

    // The branches of a split share a line.
    const lines = new Map<string, Configuration[]>();
    for (const edge of edges.filter(({ kind }) => kind !== "condition")) {
      const attribute = edge.kind === "attribute" ? declared.definition.schema.get(edge.attribute ?? "") : undefined;
      const name = attribute ? internalName(attribute) : "[toolchain dependency]";
      const line = `  ${name}#${run.display(edge.target.declared.label)}#${edgeTransition(edge, attribute?.transition, configuration)} -> `;
      const reached = edge.target.configuration;
      lines.set(line, [...(lines.get(line) ?? []), ...(reached && reached !== configuration ? [reached] : [])]);
    }
    for (const group of packageGroupsOf(declared))
      lines.set(`  visibility#${run.display(group)}#(null transition) -> `, []);
    const describe = ([line, reached]: [string, Configuration[]]) => [
      line + reached.map(({ id }) => id).join(", "),
      ...(transitions === "full" ? optionLines(configuration, reached) : []),
    ];
    return [heading, ...[...lines].flatMap(describe)];
  });
}

const ruleTransition = (target: DeclaredTarget) => (target.kind === "rule" ? target.definition.transition : undefined);

function edgeTransition({ target }: Edge, onAttribute: Transition | undefined, from: Configuration): string {
  if (!target.configuration) return "(null transition)";
  if (target.configuration === from) return "NoTransition";
  const name = nameOf([onAttribute, ruleTransition(target.declared)]);
  return name ? `(${name} + ${TRIMMING})` : TRIMMING;
}

function nameOf(transitions: readonly (Transition | undefined)[]): string | undefined {
  const names = transitions
    .flatMap((transition) => transition?.steps ?? [])
    .flatMap(({ spec }) => {
      if (spec.kind === "exec") return "exec";
      if (spec.kind === "none") return "NoConfigTransition";
      const location = "stack" in spec ? spec.stack.frames().at(-1)?.location : undefined;
      return location ? `Starlark transition:${formatLocation(location)}` : [];
    });
  return names.length > 0 ? names.join(" + ") : undefined;
}

function optionLines(from: Configuration, reached: readonly Configuration[]): string[] {
  const values = new Map<string, string[]>();
  for (const { setting, before, after } of reached.flatMap((to) => configurationChanges(from, to))) {
    const key = `${setting}:${before ?? "null"}`;
    values.set(key, [...(values.get(key) ?? []), after ?? "null"]);
  }
  return [...values].map(([key, after]) => `    ${key} -> [${after.join(", ")}]`);
}
