import type { Drawing, DrawnNode } from "../protocol";
import { count } from "../words";
import { SHAPE_NAMES } from "./shapes";

/** All that the drawing shows of a node at a step, in sentences for a screen reader. */
export function spokenNode(node: DrawnNode, { nodes, edges }: Drawing, position: number): string {
  const { id, title, captions, shape, outcome, ranAt = 0, hiddenNeighbours } = node;
  const neighbours = (near: "from" | "to", far: "from" | "to") =>
    edges.flatMap((edge) => {
      const other = edge[near] === id && nodes.find((each) => each.id === edge[far]);
      if (!other || other.bornAt > position) return [];
      const configuration = other.captions.filter((caption) => caption.startsWith("config:"));
      const details = [edge.text && `through ${edge.text}`, ...configuration].filter(Boolean);
      return details.length > 0 ? `${other.title} (${details.join(", ")})` : other.title;
    });
  const [after, before] = [neighbours("from", "to").join(", "), neighbours("to", "from").join(", ")];
  const isFlow = nodes.some((each) => each.shape === "action");
  const [afterWords, beforeWords] =
    shape === "action" ? ["Makes", "Reads"] : isFlow ? ["Read by", "Made by"] : ["Depends on", "Needed by"];
  const sentences = [
    [title, SHAPE_NAMES[shape], ...captions].join(", "),
    outcome && outcome.at <= position && `Verdict: ${outcome.text}`,
    ranAt > position && "Its rule has not run",
    after ? `${afterWords} ${after}` : !isFlow && hiddenNeighbours === 0 && "No dependencies shown",
    before && `${beforeWords} ${before}`,
    hiddenNeighbours > 0 && `${count(hiddenNeighbours, "more neighbour")} not drawn`,
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}
