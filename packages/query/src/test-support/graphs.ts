import { DirectedGraph } from "graphology";
import { DependencyGraph } from "../evaluation/dependency-graph";
import { ResultGraph } from "../output/result-graph";

export type Edges = Readonly<Record<string, readonly string[]>>;

export function dependencyGraph(edges: Edges, resolve = (_from: string, _to: string) => true): DependencyGraph<string> {
  return new DependencyGraph<string>(
    { keyOf: String, referencesOf: (node) => edges[node] ?? [], resolve },
    () => new DirectedGraph(),
  );
}

export function resultGraph(edges: Edges): ResultGraph<string> {
  const nodes = new Set([...Object.keys(edges), ...Object.values(edges).flat()]);
  return new ResultGraph(
    nodes,
    (node) => edges[node] ?? [],
    (a, b) => (a < b ? -1 : 1),
  );
}

/** `n0` depends on `n1`, and so on up to `n${length}`. */
export function chain(length: number): Edges {
  return Object.fromEntries(Array.from({ length }, (_, position) => [`n${position}`, [`n${position + 1}`]]));
}
