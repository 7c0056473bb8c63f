import { type DeclaredTarget, targetKind } from "@rulesim/loading";
import type { GraphNode, Verdict } from "../protocol";
import { type Cast, shapeOf } from "./cast";
import { Graph } from "./graph";
import type { Timeline } from "./timeline";

/** What each view draws on. */
export interface Scene {
  readonly cast: Cast;
  readonly timeline: Timeline;
  readonly verdicts: ReadonlyMap<string, Verdict>;
}

export function verdictOutcome({ timeline, verdicts }: Scene, label: string): GraphNode["outcome"] {
  const verdict = verdicts.get(label);
  return verdict && { text: verdict.status, at: timeline.indexOf("verdict", { label }) ?? timeline.steps.length - 1 };
}

/** The graph that loading makes, with an edge for every branch of a `select()`. */
export function targetGraph(scene: Scene): Graph {
  const { cast, timeline } = scene;
  const declaredAt = ({ label }: DeclaredTarget) => timeline.indexOf("target declared", { label: cast.name(label) });
  const graph = new Graph();

  function add(target: DeclaredTarget, bornAt: number): void {
    const label = cast.name(target.label);
    const captions = [target.kind === "rule" ? target.definition.kind : targetKind(target)];
    const outcome = verdictOutcome(scene, label);
    graph.add({ id: label, title: label, captions, shape: shapeOf(target), subject: { label }, bornAt, outcome });
  }

  const targets = [...cast.targets.values()];
  const lastOfLoading = timeline.boundary - 1;
  for (const target of targets) if (target.kind === "rule") add(target, declaredAt(target) ?? lastOfLoading);
  // A file is drawn only if a target names it, and appears with the first that does.
  const users = targets.filter(({ kind }) => kind === "rule");
  for (const user of users) {
    const from = cast.name(user.label);
    for (const { label, attribute = "" } of cast.edgesFrom(user.label)) {
      const dependency = cast.targets.get(label);
      if (!dependency) continue;
      if (!graph.nodes.has(cast.name(label))) {
        add(dependency, graph.nodes.get(from)?.bornAt ?? lastOfLoading);
        if (dependency.kind === "generated file") users.push(dependency);
      }
      graph.link(from, cast.name(label), attribute);
    }
  }
  return graph;
}
