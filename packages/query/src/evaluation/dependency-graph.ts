import type { DirectedGraph } from "graphology";
import { breadthFirst, type Neighbours, reachable } from "./walks";

/** Where the edges of a graph come from. */
export interface EdgeSource<Node> {
  /** Unique to the node. */
  keyOf(node: Node): string;
  /** What a node refers to. This loads nothing. */
  referencesOf(node: Node): Iterable<Node>;
  /** Called before a node's references are followed. */
  enter?(node: Node): unknown;
  /** Makes sure that a reference leads somewhere. False leaves the edge out. */
  resolve(from: Node, to: Node): boolean;
}

/** The part of the target graph that a query has walked. It grows as it is asked about, and only then. */
export class DependencyGraph<Node> {
  private created: DirectedGraph | undefined;
  private readonly keys = new Map<Node, string>();
  private readonly expanded = new Set<Node>();

  constructor(
    private readonly source: EdgeSource<Node>,
    private readonly createGraph: () => DirectedGraph,
  ) {}

  /** The roots and what they depend on, nearest first. */
  dependencies(roots: Iterable<Node>, maxDepth?: number): Set<Node> {
    return reachable(roots, (node) => this.expand(node), maxDepth);
  }

  /** Those of `targets` in the transitive closure of `universe`, and what in it depends on them. */
  dependents(universe: Iterable<Node>, targets: Iterable<Node>, maxDepth?: number): Set<Node> {
    const closure = this.dependencies(universe);
    const within = (nodes: Iterable<Node>) => [...nodes].filter((node) => closure.has(node));
    return reachable(within(targets), (node) => within(this.predecessors(node)), maxDepth);
  }

  /** A shortest path from the first source that has one, or nothing. */
  path(sources: Iterable<Node>, destinations: ReadonlySet<Node>): Node[] {
    const starts = [...sources];
    const leadingThere = this.dependents(starts, destinations);
    const start = starts.find((node) => leadingThere.has(node));
    if (start === undefined) return [];
    const parents = breadthFirst<Node>([start], (node) => this.successors(node));
    const path: Node[] = [];
    const end = [...parents.keys()].find((node) => destinations.has(node));
    for (let node = end; node !== undefined; node = parents.get(node)) path.push(node);
    return path.reverse();
  }

  /** Adds the edges between these nodes, and looks no further. */
  connect(nodes: ReadonlySet<Node>): void {
    for (const node of nodes) {
      if (this.expanded.has(node)) continue;
      for (const reference of this.source.referencesOf(node)) if (nodes.has(reference)) this.addEdge(node, reference);
    }
  }

  /** The edges among `kept` once the other nodes are cut out, so that a path through those becomes an edge. */
  contractedTo(kept: ReadonlySet<Node>): Neighbours<Node> {
    const leadingThere = reachable(kept, (node) => this.predecessors(node));
    const onward = (node: Node) => this.successors(node).filter((successor) => leadingThere.has(successor));
    return (from) =>
      [...reachable(onward(from), (node) => (kept.has(node) ? [] : onward(node)))].filter((node) => kept.has(node));
  }

  /** By the edges found so far. */
  successors(node: Node): Node[] {
    return this.graph.mapOutNeighbors(this.keyOf(node), (_, attributes) => attributes.node as Node);
  }

  /** By the edges found so far. */
  predecessors(node: Node): Node[] {
    return this.graph.mapInNeighbors(this.keyOf(node), (_, attributes) => attributes.node as Node);
  }

  private get graph(): DirectedGraph {
    return (this.created ??= this.createGraph());
  }

  private expand(node: Node): Node[] {
    if (!this.expanded.has(node)) {
      this.expanded.add(node);
      this.source.enter?.(node);
      for (const reference of new Set(this.source.referencesOf(node))) {
        if (this.source.resolve(node, reference)) this.addEdge(node, reference);
      }
    }
    return this.successors(node);
  }

  private addEdge(from: Node, to: Node): void {
    this.graph.mergeEdge(this.keyOf(from), this.keyOf(to));
  }

  private keyOf(node: Node): string {
    let key = this.keys.get(node);
    if (key === undefined) this.keys.set(node, (key = this.graph.addNode(this.source.keyOf(node), { node })));
    return key;
  }
}
