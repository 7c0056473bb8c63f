import type { RuleTarget } from "@rulesim/loading";
import { compareLabels, type Label, labelsIn, Select, Selector } from "@rulesim/model";
import { kindOf, ruleOf } from "../evaluation/targets";
import { formatRule } from "../output/build-syntax";
import { formatDot } from "../output/dot";
import { formatTargetLocation } from "../output/locations";
import { ResultGraph } from "../output/result-graph";
import type { LoadedTargets } from "./loaded-targets";

/** Turns an ordered result into lines, or into bytes. */
export type LoadedFormat = (targets: LoadedTargets, result: readonly Label[]) => string[] | Uint8Array;

export const LOADED_FORMATS: Readonly<Record<string, LoadedFormat>> = {
  label: ({ run }, result) => result.map(run.display),
  label_kind: (targets, result) => result.map((label) => describe(targets, label)),
  build: (targets, result) =>
    [...new Set(result.flatMap((label) => associatedRule(targets, label) ?? []))].flatMap((rule) =>
      formatRule(rule, ({ name }) => rule.get(name) ?? null, targets.run),
    ),
  minrank: (targets, result) => formatRanks(targets, result, "shortest"),
  maxrank: (targets, result) => formatRanks(targets, result, "longest"),
  package: ({ run }, result) =>
    [...new Set(result.map((label) => run.display(label).replace(/^\/\/|:[^:]*$/g, "")))].sort(),
  location: (targets, result) =>
    result.map((label) => {
      const target = targets.declarationOf(label) ?? targets.run.host.loader.getTarget(label);
      return `${formatTargetLocation(target, targets.run)}: ${describe(targets, label)}`;
    }),
  graph: formatGraph,
};

export function resultGraph(targets: LoadedTargets, result: Iterable<Label>): ResultGraph<Label> {
  targets.connectMatches();
  const nodes = new Set(result);
  return new ResultGraph(nodes, targets.graph.contractedTo(nodes), compareLabels);
}

function describe(targets: LoadedTargets, label: Label): string {
  return `${kindOf(targets.declarationOf(label))} ${targets.run.display(label)}`;
}

function associatedRule(targets: LoadedTargets, label: Label): RuleTarget | undefined {
  const target = targets.declarationOf(label);
  return target?.kind === "generated file" ? target.rule : ruleOf(targets, label);
}

function formatRanks(targets: LoadedTargets, result: readonly Label[], measure: "shortest" | "longest"): string[] {
  return [...resultGraph(targets, result).ranks(measure)]
    .sort(([, a], [, b]) => a - b)
    .map(([label, rank]) => `${rank} ${targets.run.display(label)}`);
}

function formatGraph(targets: LoadedTargets, result: readonly Label[]): string[] {
  const { display, options } = targets.run;
  const guards = new Map(result.map((label) => [label, conditionsByDependency(ruleOf(targets, label))]));
  const conditions = (from: Label, to: Label) => guards.get(from)?.get(to)?.map(display) ?? [];
  return formatDot(resultGraph(targets, result), { name: display, conditions }, options);
}

function conditionsByDependency(rule: RuleTarget | undefined): Map<Label, Label[]> {
  const conditions = new Map<Label, Label[]>();
  const parts = rule?.values.flatMap((value) => (value instanceof Select ? value.parts : [])) ?? [];
  for (const [condition, branch] of parts.flatMap((part) => (part instanceof Selector ? part.branches : []))) {
    for (const label of labelsIn(branch)) conditions.set(label, [...(conditions.get(label) ?? []), condition as Label]);
  }
  return conditions;
}
