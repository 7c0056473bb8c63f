import { type Configuration, type ConfiguredTarget, UnfinishedTarget } from "@rulesim/analysis";
import type { Visit } from "@rulesim/explain";
import { shapeOf } from "./cast";
import { Graph } from "./graph";
import { type Scene, verdictOutcome } from "./target-graph";

export interface ConfiguredScene extends Scene {
  readonly visits: readonly Visit[];
  /** Undefined where there is only one. */
  describe(configuration: Configuration): string | undefined;
}

export const configuredId = ({ cast }: Scene, { declared, configuration }: ConfiguredTarget): string =>
  `${cast.name(declared.label)} ${configuration?.id}`;

function configurationLines(description: string | undefined): string[] {
  if (description === undefined) return [];
  const [first, second, ...rest] = description.split(", ");
  if (!second) return [`config: ${first}`];
  return [`config: ${first},`, [second, ...rest].join(", ")];
}

/** The graph that analysis walks: a node for each rule target in each configuration. */
export function configuredGraph(scene: ConfiguredScene): Graph {
  const { cast, timeline, visits } = scene;
  const graph = new Graph();
  for (const { target, isRoot } of visits) {
    const { declared, configuration } = target;
    if (declared.kind !== "rule" || !configuration || !cast.targets.has(declared.label)) continue;
    const subject = { label: cast.name(declared.label), configuration: configuration.id };
    const failure = target instanceof UnfinishedTarget ? { text: "ERROR", at: timeline.steps.length - 1 } : undefined;
    // A test whose own steps are folded away appears with its verdict.
    const judgedAt = timeline.indexOf("verdict", { label: subject.label });
    const bornAt = timeline.indexOf("target configured", subject);
    const isFolded = bornAt === undefined && !failure;
    graph.add({
      id: configuredId(scene, target),
      title: subject.label,
      captions: [declared.definition.kind, ...configurationLines(scene.describe(configuration))],
      shape: shapeOf(declared),
      subject,
      bornAt: bornAt ?? judgedAt ?? timeline.steps.length - 1,
      ranAt: isFolded ? undefined : (timeline.indexOf("rule run", subject) ?? Infinity),
      outcome: (isRoot ? verdictOutcome(scene, subject.label) : undefined) ?? failure,
    });
  }
  for (const { arrivals } of visits) {
    for (const { from, edge } of arrivals) {
      const { base } = edge.target;
      // A generated file stands for the rule that makes it.
      const to = base.declared.kind === "generated file" ? (base.edges[0]?.target ?? base) : base;
      const text = edge.kind === "attribute" ? edge.attribute : edge.kind === "condition" ? "select()" : edge.kind;
      graph.link(configuredId(scene, from), configuredId(scene, to), text);
    }
  }
  return graph;
}
