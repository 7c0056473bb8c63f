import type { Phase, RunReport, Step } from "../protocol";
import { number } from "../words";
import { byId, onClick } from "./dom";

export type Place = Phase | "boundary";

/** The bar at the foot of the page, and the keys that move along it. */
export class TimelineBar {
  position = 0;
  private steps: readonly Step[] = [];
  private boundary = 0;

  constructor(private readonly onMove: (from: Place) => void) {
    const moves: Record<string, () => number> = {
      ArrowRight: () => this.position + 1,
      ArrowLeft: () => this.position - 1,
      Home: () => 0,
      End: () => Infinity,
      PageDown: () => (this.position < this.boundary ? this.boundary : Infinity),
      PageUp: () => (this.position > this.boundary ? this.boundary : 0),
    };
    const buttons = { first: moves.Home, back: moves.ArrowLeft, next: moves.ArrowRight, last: moves.End };
    for (const [id, move] of Object.entries(buttons)) {
      onClick(id, () => {
        this.moveTo(move());
        showPanels();
      });
    }
    document.addEventListener("keydown", (event) => {
      const isTyping = (event.target as Element).closest("input:not([type=checkbox]), select, .cm-editor, dialog");
      if (isTyping || event.altKey || event.ctrlKey || event.metaKey || !Object.hasOwn(moves, event.key)) return;
      event.preventDefault();
      this.moveTo(moves[event.key]());
    });
    const track = byId("track");
    track.addEventListener("pointerdown", (event) => {
      track.setPointerCapture(event.pointerId);
      this.moveTo(this.positionAt(event.clientX));
    });
    track.addEventListener("pointermove", (event) => {
      if (track.hasPointerCapture(event.pointerId)) this.moveTo(this.positionAt(event.clientX));
    });
  }

  get step(): Step | undefined {
    return this.steps[this.position];
  }

  get place(): Place {
    if (this.position === this.boundary) return "boundary";
    return this.position < this.boundary ? "loading" : "analysis";
  }

  show({ steps, boundary }: Pick<RunReport, "steps" | "boundary">, position: number): void {
    this.steps = steps;
    this.boundary = boundary;
    this.position = this.clamp(position);
    this.render();
  }

  moveTo(wanted: number): void {
    const position = this.clamp(wanted);
    if (position === this.position) return;
    const from = this.place;
    this.position = position;
    this.render();
    this.onMove(from);
  }

  private clamp(position: number): number {
    return Math.max(0, Math.min(position, this.steps.length - 1));
  }

  private get analysisSteps(): number {
    return Math.max(0, this.steps.length - this.boundary - 1);
  }

  private positionAt(x: number): number {
    const share = (id: string) => {
      const { left, width } = byId(id).getBoundingClientRect();
      return (x - left) / width;
    };
    if (share("loading-part") < 1) return Math.floor(share("loading-part") * this.boundary);
    return this.boundary + Math.max(0, Math.ceil(share("analysis-part") * this.analysisSteps));
  }

  private render(): void {
    const { position, boundary, steps, step, analysisSteps, place } = this;
    const fill = (id: string, done: number, total: number) => {
      const { style } = byId(id);
      style.flexGrow = String(Math.max(total, 1));
      style.setProperty("--done", `${Math.max(0, Math.min(1, done / Math.max(total, 1))) * 100}%`);
    };
    fill("loading-part", position + 1, boundary);
    fill("analysis-part", position - boundary, analysisSteps);
    document.body.dataset.place = step ? place : "";

    const track = byId("track");
    track.setAttribute("aria-valuemax", String(Math.max(steps.length, 1)));
    track.setAttribute("aria-valuenow", String(position + 1));
    track.setAttribute("aria-valuetext", step ? `${place}: ${step.text}` : "No step");
    byId("position").textContent = step ? `Step ${number(position + 1)} of ${number(steps.length)}` : "";
    const crossing = analysisSteps > 0 ? "Loading ▸ Analysis" : "End of loading";
    const kind = place === "boundary" ? crossing : `${place === "loading" ? "Loading" : "Analysis"}: ${step?.kind}`;
    byId("step-kind").textContent = step ? kind : "";
    byId("step-text").textContent = byId("step-text").title = step?.text ?? "";
    // Not `disabled`, which would take the focus away from someone who steps to the end.
    for (const id of ["first", "back"]) byId(id).ariaDisabled = String(position === 0);
    for (const id of ["next", "last"]) byId(id).ariaDisabled = String(position >= steps.length - 1);
  }
}

/** On a narrow screen the lesson's text may fill the window, and a step would then seem to do nothing. */
function showPanels(): void {
  const isBelowWindow = byId("source").getBoundingClientRect().top > innerHeight / 2;
  if (isBelowWindow) byId("graph").scrollIntoView({ block: "nearest" });
}
