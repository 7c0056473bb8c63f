import { breadthFirst, type Neighbours, postorder } from "../evaluation/walks";

/** The targets of a result and the edges between them. Every list of nodes in it is sorted. */
export class ResultGraph<Node> {
  readonly nodes: readonly Node[];
  private readonly outgoing = new Map<Node, Node[]>();
  private readonly incoming = new Map<Node, Node[]>();

  constructor(result: ReadonlySet<Node>, successorsOf: Neighbours<Node>, compare: (a: Node, b: Node) => number) {
    this.nodes = [...result].sort(compare);
    for (const node of this.nodes) this.incoming.set(node, []);
    for (const node of this.nodes) {
      const successors = [...successorsOf(node)].filter((successor) => result.has(successor));
      this.outgoing.set(node, successors.sort(compare));
      for (const successor of successors) this.incoming.get(successor)?.push(node);
    }
  }

  readonly successors = (node: Node): readonly Node[] => this.outgoing.get(node) ?? [];
  readonly predecessors = (node: Node): readonly Node[] => this.incoming.get(node) ?? [];

  /** Each target before its dependencies, as with `--order_output=full`. */
  dependencyOrder(): Node[] {
    return postorder(this.nodes, this.successors).reverse();
  }

  /** Each target's shortest or longest distance from a root. The targets of a cycle share a rank. */
  ranks(measure: "shortest" | "longest"): Map<Node, number> {
    const components = this.components();
    const componentOf = new Map(components.flatMap((members) => members.map((node) => [node, members] as const)));
    const beside = (members: Node[], neighbours: (node: Node) => readonly Node[]) =>
      members.flatMap(neighbours).flatMap((node) => {
        const other = componentOf.get(node);
        return other && other !== members ? [other] : [];
      });
    const ranks = new Map<Node[] | undefined, number>();
    const rankOf = (members: Node[] | undefined) => ranks.get(members) ?? -1;
    if (measure === "longest") {
      for (const members of components) {
        ranks.set(members, 1 + beside(members, this.predecessors).reduce((most, by) => Math.max(most, rankOf(by)), -1));
      }
    } else {
      const roots = components.filter((members) => beside(members, this.predecessors).length === 0);
      for (const [members, parent] of breadthFirst(roots, (members) => beside(members, this.successors))) {
        ranks.set(members, 1 + rankOf(parent));
      }
    }
    return new Map(this.nodes.map((node) => [node, rankOf(componentOf.get(node))]));
  }

  /** The strongly connected components, each before those that it depends on (Kosaraju's algorithm). */
  private components(): Node[][] {
    const seen = new Set<Node>();
    return this.dependencyOrder()
      .map((node) => postorder([node], this.predecessors, seen))
      .filter((members) => members.length > 0);
  }
}
