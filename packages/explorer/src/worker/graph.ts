import type { GraphNode } from "../protocol";

/** A graph of this many nodes can still be read whole. */
const MAX_WHOLE = 30;
/** Direct neighbours may fill a drawing. Those further away only top it up. */
const MAX_NEIGHBOURS = 24;
const MAX_NEIGHBOURHOOD = 12;

export interface Part {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly { from: string; to: string; text: string }[];
  readonly hiddenNeighbours: ReadonlyMap<string, number>;
  /** The node that it was cut around, unless it is the whole graph. */
  readonly centre: GraphNode | undefined;
}

/** One view's nodes and edges, from which a part is cut to draw. */
export class Graph {
  readonly nodes = new Map<string, GraphNode>();
  /** With the text on each edge. */
  private readonly successors = new Map<string, Map<string, string>>();
  private readonly predecessors = new Map<string, Set<string>>();

  add(node: GraphNode): void {
    if (this.nodes.has(node.id)) return;
    this.nodes.set(node.id, node);
    this.successors.set(node.id, new Map());
    this.predecessors.set(node.id, new Set());
  }

  /** Does nothing unless both ends are in the graph. */
  link(from: string, to: string, text = ""): void {
    const successors = this.successors.get(from);
    if (!successors || from === to || !this.nodes.has(to)) return;
    const known = successors.get(to);
    if (!known) successors.set(to, text);
    else if (text && !known.split(", ").includes(text)) successors.set(to, `${known}, ${text}`);
    this.predecessors.get(to)?.add(from);
  }

  /** The whole graph if it is small, and otherwise the nodes nearest to the first that passes one of `tests`. */
  partAround(...tests: ((node: GraphNode) => boolean)[]): Part {
    const all = [...this.nodes.values()];
    if (all.length <= MAX_WHOLE) return this.cut(new Set(this.nodes.keys()), undefined);
    let centre: GraphNode | undefined;
    for (const test of tests) centre ??= all.find(test);
    centre ??= this.busiestRoot(all);
    const near = new Set([centre.id]);
    // Straight down and straight up: a step sideways would bring in all that shares one common dependency.
    let [below, above] = [[centre.id], [centre.id]];
    for (let room = MAX_NEIGHBOURS; below.length + above.length > 0; room = MAX_NEIGHBOURHOOD) {
      const nextBelow = below.flatMap((id) => this.after(id)).filter((id) => !near.has(id));
      const nextAbove = above.flatMap((id) => this.before(id)).filter((id) => !near.has(id));
      // From each side in turn, so that many dependents cannot crowd out the dependencies.
      for (let index = 0; index < Math.max(nextBelow.length, nextAbove.length); index++) {
        for (const id of [nextBelow[index], nextAbove[index]]) if (id !== undefined && near.size < room) near.add(id);
      }
      [below, above] = [nextBelow, nextAbove].map((ids) => [...new Set(ids)].filter((id) => near.has(id)));
    }
    return this.cut(near, centre);
  }

  private after(id: string): string[] {
    return [...(this.successors.get(id)?.keys() ?? [])];
  }

  private before(id: string): string[] {
    return [...(this.predecessors.get(id) ?? [])];
  }

  private busiestRoot(nodes: readonly GraphNode[]): GraphNode {
    const worth = ({ id }: GraphNode) => (this.predecessors.get(id)?.size ? 0 : (this.successors.get(id)?.size ?? 0));
    return nodes.reduce((best, node) => (worth(node) > worth(best) ? node : best));
  }

  private cut(ids: ReadonlySet<string>, centre: GraphNode | undefined): Part {
    const hidden = (id: string) => [...this.after(id), ...this.before(id)].filter((other) => !ids.has(other)).length;
    return {
      nodes: [...ids].flatMap((id) => this.nodes.get(id) ?? []).sort((a, b) => a.bornAt - b.bornAt),
      edges: [...ids].flatMap((from) =>
        [...(this.successors.get(from) ?? [])].flatMap(([to, text]) => (ids.has(to) ? { from, to, text } : [])),
      ),
      hiddenNeighbours: new Map([...ids].map((id) => [id, hidden(id)])),
      centre,
    };
  }
}
