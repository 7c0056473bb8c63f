import type { Drawing, DrawnEdge, DrawnNode, Shape, Subject, View } from "../protocol";
import { byId, html, svg } from "./dom";
import { arrowhead, drawEdge, drawNode, sample, SHAPE_NAMES } from "./shapes";
import { spokenNode } from "./spoken-node";
import { Viewport } from "./viewport";

const WORDS: Record<View, { note: string; none: string; early: string }> = {
  targets: {
    note: "What loading declares. Arrows point to dependencies.",
    none: "No target was declared.",
    early: "No target has been declared yet. Press Next → to step on.",
  },
  configured: {
    note: "What analysis needs: each target, once for each set of flags.",
    none: "No target was analysed.",
    early: "A configured target exists only in analysis. Press Next → to step on.",
  },
  actions: {
    note: "What a build would do. None of it is executed.",
    none: "No action was registered here.",
    early: "No action has been registered yet: rules do that, in analysis. Press Next → to step on.",
  },
};

/** Where the reader is on the timeline, and what they chose. */
export interface Moment {
  readonly position: number;
  readonly current: Subject | undefined;
  readonly chosen: Subject | undefined;
}

/** Whether a node stands for a subject, as far as both go into detail. */
export function standsFor({ subject, shape }: DrawnNode, other: Subject | undefined): boolean {
  const agree = (a: string | undefined, b: string | undefined) => a === undefined || b === undefined || a === b;
  if (subject.label !== other?.label || shape === "more") return false;
  return agree(subject.configuration, other.configuration) && agree(subject.output, other.output);
}

/** One view of the graph. It is laid out once, and its nodes appear as the timeline reaches them. */
export class GraphPanel {
  view: View = "targets";
  drawing: Drawing | undefined;
  private readonly viewport = new Viewport(() => this.reveal());
  private nodes: [DrawnNode, SVGGElement][] = [];
  private edges: [DrawnEdge, SVGGElement][] = [];
  private watched: Element | undefined;

  constructor(
    private readonly onChoose: (subject: Subject) => void,
    onView: (view: View) => void,
  ) {
    for (const tab of this.tabs) tab.addEventListener("click", () => onView(tab.dataset.view as View));
  }

  get aspectRatio(): number {
    const { clientWidth, clientHeight } = byId("stage");
    return clientWidth / clientHeight || 1;
  }

  /** While a drawing is on its way, a screen reader holds back the one that it will replace. */
  set isBusy(isBusy: boolean) {
    byId("canvas").ariaBusy = String(isBusy);
  }

  /** Shows a view's heading at once. Its drawing follows. */
  open(view: View): void {
    this.view = view;
    this.viewport.resetZoom();
    for (const tab of this.tabs) tab.setAttribute("aria-pressed", String(tab.dataset.view === view));
    this.show(undefined);
  }

  show(drawing: Drawing | undefined): void {
    this.drawing = drawing;
    const { nodes = [], edges = [], width = 1, height = 1, around } = drawing ?? {};
    this.nodes = nodes.map((node) => [node, this.choosable(node)]);
    this.edges = edges.map((edge) => [edge, drawEdge(edge)]);
    const parts = [...this.edges, ...this.nodes].map(([, element]) => element);
    this.viewport.show(svg("svg", { viewBox: `0 0 ${width || 1} ${height || 1}` }, arrowhead(), ...parts));
    byId("canvas").dataset.view = drawing ? this.view : "";
    byId("view-note").textContent = around
      ? `The neighbourhood of ${around}. +N counts neighbours left out. Choose a node to go there.`
      : WORDS[this.view].note;
    byId("empty").hidden = true;

    const shapes = (Object.keys(SHAPE_NAMES) as Shape[]).filter((shape) => nodes.some((node) => node.shape === shape));
    const legend = shapes.map((shape) => html("li", {}, sample(shape), SHAPE_NAMES[shape]));
    if (nodes.some(({ ranAt }) => ranAt !== undefined))
      legend.push(html("li", {}, sample("rule", "waiting"), "rule has not run"));
    byId("legend").replaceChildren(...legend);
  }

  mark({ position, current, chosen }: Moment, follow: "current" | "chosen"): void {
    if (!this.drawing) return;
    const born = new Set<string>();
    this.watched = undefined;
    for (const [node, element] of this.nodes) {
      const isBorn = node.bornAt <= position;
      const states = {
        unborn: !isBorn,
        waiting: isBorn && (node.ranAt ?? 0) > position,
        judged: (node.outcome?.at ?? Infinity) <= position,
        current: isBorn && standsFor(node, current),
        chosen: isBorn && standsFor(node, chosen),
      };
      for (const [name, isOn] of Object.entries(states)) element.classList.toggle(name, isOn);
      element.tabIndex = isBorn ? 0 : -1;
      element.ariaHidden = String(!isBorn);
      // The title is both its name for a screen reader and its tooltip.
      element.querySelector("title")?.replaceChildren(spokenNode(node, this.drawing, position));
      if (isBorn) born.add(node.id);
      if (states[follow]) this.watched ??= element;
    }
    this.watched ??= this.nodes.find(([{ subject }]) => subject.label === this.drawing?.around)?.[1];
    for (const [{ from, to }, element] of this.edges)
      element.classList.toggle("unborn", !born.has(from) || !born.has(to));
    byId("empty").hidden = born.size > 0;
    byId("empty").textContent = WORDS[this.view][this.nodes.length > 0 ? "early" : "none"];
    this.reveal();
  }

  private get tabs() {
    return byId("views").querySelectorAll("button");
  }

  private reveal(): void {
    if (this.watched) this.viewport.reveal(this.watched);
  }

  private choosable(node: DrawnNode): SVGGElement {
    const element = drawNode(node);
    element.addEventListener("click", () => this.onChoose(node.subject));
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.onChoose(node.subject);
    });
    return element;
  }
}
