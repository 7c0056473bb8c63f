import type { QueryOptions } from "../options";
import type { ResultGraph } from "./result-graph";

const DEFAULT_NODE_LIMIT = 512;
const DEFAULT_CONDITION_LIMIT = 4;
const ROOM_FOR_COUNT = "\\n...and 9999999 more items".length;

export interface DotText<Node> {
  name(node: Node): string;
  /** The `select()` conditions under which an edge exists. */
  conditions?(from: Node, to: Node): readonly string[];
}

const escape = (text: string) => text.replace(/["\\]/g, "\\$&");

/** The lines of a Graphviz file. */
export function formatDot<Node>(graph: ResultGraph<Node>, text: DotText<Node>, options: QueryOptions): string[] {
  const groups = options.graphFactored === false ? graph.nodes.map((node) => [node]) : equivalentNodes(graph);
  const names = groups.map((group) => groupName(group.map(text.name), options.graphNodeLimit ?? DEFAULT_NODE_LIMIT));
  const positionOf = new Map(groups.flatMap((group, position) => group.map((node) => [node, position] as const)));
  const limit = options.graphConditionalEdgesLimit ?? DEFAULT_CONDITION_LIMIT;
  const lines = ["digraph mygraph {", "  node [shape=box];"];
  groups.forEach((group, position) => {
    lines.push(`  "${names[position]}"`);
    const successors = new Set(graph.successors(group[0]).flatMap((node) => positionOf.get(node) ?? []));
    for (const successor of [...successors].sort((a, b) => a - b)) {
      lines.push(`  "${names[position]}" -> "${names[successor]}"`);
      const conditions = group.flatMap((from) => groups[successor].flatMap((to) => text.conditions?.(from, to) ?? []));
      if (conditions.length > 0 && limit !== 0) lines.push(`  [label="${edgeName([...new Set(conditions)], limit)}"];`);
    }
  });
  return [...lines, "}"];
}

/** Nodes grouped by their edges, in and out. */
function equivalentNodes<Node>(graph: ResultGraph<Node>): Node[][] {
  const positions = new Map(graph.nodes.map((node, position) => [node, position]));
  const describe = (nodes: readonly Node[]) => nodes.map((node) => positions.get(node)).join();
  const groups = new Map<string, Node[]>();
  for (const node of graph.nodes) {
    const edges = `${describe(graph.predecessors(node))}>${describe(graph.successors(node))}`;
    if (!groups.get(edges)?.push(node)) groups.set(edges, [node]);
  }
  return [...groups.values()];
}

function groupName(names: readonly string[], limit: number): string {
  let text = escape(names[0]);
  for (let shown = 1; shown < names.length; shown++) {
    text += "\\n";
    if (limit !== -1 && text.length + names[shown].length > limit - ROOM_FOR_COUNT) {
      return `${text}...and ${names.length - shown} more items`;
    }
    text += escape(names[shown]);
  }
  return text;
}

function edgeName(conditions: readonly string[], limit: number): string {
  const shown = limit < 0 ? conditions : conditions.slice(0, limit - 1);
  return shown.map(escape).join("\\n") + (shown.length < conditions.length ? "..." : "");
}
