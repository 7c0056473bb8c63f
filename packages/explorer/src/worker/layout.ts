import { Graph, layout } from "@dagrejs/dagre";
import { CAPTION_WIDTH, LINE_HEIGHT, NODE_PADDING, TITLE_WIDTH } from "../metrics";
import type { Drawing, GraphNode, Point } from "../protocol";
import type { Part } from "./graph";

const MAX_TITLE = 34;
const MAX_CAPTION = 40;
/** With more edges, their names hide more than they tell. */
const MAX_NAMED_EDGES = 24;

const keepEnd = (text: string, max: number) => (text.length > max ? `…${text.slice(1 - max)}` : text);
const keepStart = (text: string, max: number) => (text.length > max ? `${text.slice(0, max - 1)}…` : text);

function sized(node: GraphNode) {
  const shortTitle = keepEnd(node.title, MAX_TITLE);
  const captions = node.captions.map((caption) => keepStart(caption, MAX_CAPTION));
  const widths = [shortTitle.length * TITLE_WIDTH, ...captions.map(({ length }) => length * CAPTION_WIDTH)];
  const outcomeWidth = (node.outcome?.text.length ?? 0) * CAPTION_WIDTH + NODE_PADDING;
  return {
    shortTitle,
    captions,
    width: Math.ceil(Math.max(...widths, outcomeWidth)) + 2 * NODE_PADDING,
    height: (captions.length + 2) * LINE_HEIGHT,
  };
}

/** Places a part from top to bottom or from left to right, whichever lets it be drawn larger. */
export function layOut(part: Part, aspectRatio: number): Drawing {
  const [down, across] = [layOutAlong(part, "TB"), layOutAlong(part, "LR")];
  const extent = ({ width, height }: Drawing) => Math.max(width / aspectRatio, height);
  return extent(down) <= extent(across) ? down : across;
}

function layOutAlong({ nodes, edges, hiddenNeighbours, centre }: Part, rankdir: "TB" | "LR"): Drawing {
  if (nodes.length === 0) return { nodes: [], edges: [], width: 0, height: 0 };
  const graph = new Graph();
  graph.setGraph({ rankdir, nodesep: 22, edgesep: 12, ranksep: 38, marginx: 20, marginy: 24 });
  // The library keys plain objects by these, so they are never the user's text.
  const keys = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const key = (id: string) => keys.get(id) as string;
  const sizes = nodes.map(sized);
  nodes.forEach(({ id }, index) => graph.setNode(key(id), { width: sizes[index].width, height: sizes[index].height }));
  const named = edges.map((edge) => ({
    ...edge,
    text: edges.length > MAX_NAMED_EDGES ? "" : keepStart(edge.text, 20),
  }));
  for (const { from, to, text } of named) {
    const label = text ? { width: text.length * CAPTION_WIDTH, height: LINE_HEIGHT, labelpos: "c" } : {};
    graph.setEdge(key(from), key(to), label);
  }
  layout(graph);

  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  return {
    width,
    height,
    around: centre?.subject.label,
    nodes: nodes.map((node, index) => {
      const { x, y } = graph.node(key(node.id)) as Point;
      return { ...node, ...sizes[index], x, y, hiddenNeighbours: hiddenNeighbours.get(node.id) ?? 0 };
    }),
    edges: named.map((edge) => {
      const { points, x, y } = graph.edge(key(edge.from), key(edge.to)) as Point & { points: Point[] };
      return { ...edge, points, textAt: edge.text ? { x, y } : undefined };
    }),
  };
}
