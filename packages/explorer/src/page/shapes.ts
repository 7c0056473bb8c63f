import { CAPTION_SIZE, CAPTION_WIDTH, LINE_HEIGHT, TITLE_SIZE } from "../metrics";
import type { DrawnEdge, DrawnNode, Point, Shape } from "../protocol";
import { MARKS, toneOf } from "../words";
import { svg } from "./dom";

export const SHAPE_NAMES: Record<Shape, string> = {
  rule: "rule target",
  test: "test",
  suite: "test suite",
  stub: "stub target",
  source: "source file",
  generated: "generated file",
  action: "action",
  more: "files left out",
};

/** Each kind of node has an outline of its own, centred on the origin, so that colour is never the only sign. */
export function outline(shape: Shape, width: number, height: number): SVGElement[] {
  const [x, y, cut] = [width / 2, height / 2, Math.min(12, height / 3)];
  const box = (rx: number, shift = 0) => svg("rect", { class: "body", x: shift - x, y: -shift - y, width, height, rx });
  const polygon = (...points: number[]) => svg("polygon", { class: "body", points: points.join(" ") });
  const sheet = () => polygon(-x, -y, x - cut, -y, x, cut - y, x, y, -x, y);
  switch (shape) {
    case "test":
      return [polygon(-x, 0, cut - x, -y, x - cut, -y, x, 0, x - cut, y, cut - x, y)];
    case "suite":
      return [box(2, cut / 1.5), box(2, cut / 3), box(2)];
    case "stub":
      return [box(y)];
    case "action":
      return [polygon(-x, -y, x - cut, -y, x, 0, x - cut, y, -x, y, cut / 1.5 - x, 0)];
    case "generated":
      return [
        sheet(),
        svg("polygon", { class: "fold", points: [x - cut, -y, x, cut - y, x - cut, cut - y].join(" ") }),
      ];
    case "source":
    case "more":
      return [sheet()];
    case "rule":
      return [box(cut / 2)];
  }
}

function badge(className: string, text: string, x: number, y: number): SVGElement {
  const width = text.length * CAPTION_WIDTH + 12;
  return svg(
    "g",
    { class: `badge ${className}`, transform: `translate(${x} ${y})` },
    svg("rect", { x: -width / 2, y: -9, width, height: 18, rx: 9 }),
    svg("text", { "font-size": CAPTION_SIZE }, text),
  );
}

export function drawNode(node: DrawnNode): SVGGElement {
  const { shape, captions, width, height, outcome, hiddenNeighbours } = node;
  const lineAt = (index: number) => (index - captions.length / 2) * LINE_HEIGHT;
  const tone = toneOf(outcome?.text ?? "");
  return svg(
    "g",
    { class: `node ${shape}`, transform: `translate(${node.x} ${node.y})`, role: "button" },
    svg("title", {}),
    svg("rect", {
      class: "halo",
      x: -width / 2 - 6,
      y: -height / 2 - 6,
      width: width + 12,
      height: height + 12,
      rx: 10,
    }),
    ...outline(shape, width, height),
    svg("text", { class: "title", y: lineAt(0), "font-size": TITLE_SIZE }, node.shortTitle),
    ...captions.map((text, index) =>
      svg("text", { class: "caption", y: lineAt(index + 1), "font-size": CAPTION_SIZE }, text),
    ),
    outcome && badge(`outcome ${tone}`, `${MARKS[tone]} ${outcome.text}`, 0, height / 2 + 2),
    hiddenNeighbours > 0 && badge("", `+${hiddenNeighbours}`, width / 2 - 8, -height / 2),
  );
}

/** Through the layout's points, with its corners rounded. */
function curve([first, ...rest]: readonly Point[]): string {
  const parts = rest.map((point, index) => {
    const next = rest[index + 1];
    if (!next) return `L${point.x} ${point.y}`;
    return `Q${point.x} ${point.y} ${(point.x + next.x) / 2} ${(point.y + next.y) / 2}`;
  });
  return `M${first.x} ${first.y}${parts.join("")}`;
}

export function drawEdge({ points, text, textAt }: DrawnEdge): SVGGElement {
  return svg(
    "g",
    { class: "edge" },
    svg("path", { d: curve(points), "marker-end": "url(#arrow)" }),
    textAt && svg("text", { x: textAt.x, y: textAt.y, "font-size": CAPTION_SIZE }, text),
  );
}

export function arrowhead(): SVGElement {
  const size = { viewBox: "0 0 10 10", refX: 9, refY: 5, markerWidth: 6, markerHeight: 6, orient: "auto" };
  return svg("defs", {}, svg("marker", { id: "arrow", ...size }, svg("path", { d: "M0 0L10 5L0 10z" })));
}

export function sample(shape: Shape, state = ""): SVGElement {
  const node = svg("g", { class: `node ${shape} ${state}` }, ...outline(shape, 26, 13));
  return svg("svg", { viewBox: "-17 -11 34 20", "aria-hidden": "true" }, node);
}
