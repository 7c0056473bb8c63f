import { type ConfiguredTarget, requestedOutputGroups } from "@rulesim/analysis";
import { compareLabels, DefaultInfo, type File, OutputGroupInfo } from "@rulesim/model";
import { kindOf, ruleOf } from "../evaluation/targets";
import { formatRule } from "../output/build-syntax";
import { formatDot } from "../output/dot";
import { ResultGraph } from "../output/result-graph";
import { configurationId, type ConfiguredNode, type ConfiguredTargets } from "./configured-targets";
import { formatWithStarlark } from "./starlark-format";

export type ConfiguredFormat = (targets: ConfiguredTargets, result: readonly ConfiguredNode[]) => string[] | Uint8Array;

export const CONFIGURED_FORMATS: Readonly<Record<string, ConfiguredFormat>> = {
  label: (targets, result) => result.map((node) => nameOf(targets, node)),
  label_kind: (targets, result) =>
    result.map((node) => `${kindOf(targets.declarationOf(node))} ${nameOf(targets, node)}`),
  build: formatRules,
  graph: formatGraph,
  starlark: ({ run }, result) =>
    formatWithStarlark(
      result.map(({ target }) => target),
      run,
    ),
  files({ run }, result) {
    const groups = [...requestedOutputGroups(run.options.outputGroups ?? [])]
      .filter((group) => !group.startsWith("_") && !group.endsWith("_INTERNAL_"))
      .sort();
    return result.flatMap(({ target, requestedAspects = [] }) => {
      const files = [target, ...requestedAspects].flatMap((each) => filesOf(each, groups));
      return [...new Set(files.map(({ path }) => path))];
    });
  },
};

function nameOf({ run }: ConfiguredTargets, node: ConfiguredNode): string {
  return `${run.display(node.label)} (${configurationId(node)})`;
}

function formatRules(targets: ConfiguredTargets, result: readonly ConfiguredNode[]): string[] {
  const generators = result.map((node) =>
    targets.declarationOf(node).kind === "generated file" ? targets.graph.dependencies([node], 1) : [node],
  );
  return [...new Set(generators.flatMap((nodes) => [...nodes]))].flatMap((node) => {
    const rule = ruleOf(targets, node);
    return rule ? formatRule(rule, (attribute) => targets.attributeValue(node, attribute), targets.run) : [];
  });
}

function formatGraph(targets: ConfiguredTargets, result: readonly ConfiguredNode[]): string[] {
  const nodes = new Set(result);
  targets.graph.connect(nodes);
  const graph = new ResultGraph(
    nodes,
    (node) => targets.graph.successors(node),
    (a, b) => compareLabels(a.label, b.label) || (configurationId(a) < configurationId(b) ? -1 : 1),
  );
  return formatDot(graph, { name: (node) => nameOf(targets, node) }, targets.run.options);
}

function filesOf(target: ConfiguredTarget, groups: readonly string[]): File[] {
  const named = target.has(OutputGroupInfo) ? target.get(OutputGroupInfo) : undefined;
  return groups.flatMap((group) => [
    ...(group === "default" ? (target.find(DefaultInfo)?.files?.toList() ?? []) : []),
    ...(named?.[group]?.toList() ?? []),
  ]);
}
