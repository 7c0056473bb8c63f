import { byId, onClick } from "./dom";

const ZOOM_STEP = 1.25;
/** Smaller text cannot be read, so a large graph scrolls unless its reader asks for all of it. */
const READABLE_SCALE = 0.72;
const MARGIN = 6;

/** Zooms and pans a drawing inside the graph panel. */
export class Viewport {
  private readonly canvas = byId("canvas");
  private drawing: SVGSVGElement | undefined;
  private chosenScale: number | "fit" | undefined;

  constructor(onResize: () => void) {
    const zoom = (scale: () => number | "fit") => () => {
      this.chosenScale = scale();
      this.resize();
      onResize();
    };
    onClick(
      "zoom-in",
      zoom(() => Math.min(this.scale * ZOOM_STEP, 4)),
    );
    onClick(
      "zoom-out",
      zoom(() => Math.max(this.scale / ZOOM_STEP, 0.1)),
    );
    onClick(
      "zoom-fit",
      zoom(() => "fit"),
    );
    new ResizeObserver(() => {
      this.resize();
      onResize();
    }).observe(byId("stage"));
    this.canvas.addEventListener("pointermove", ({ buttons, pointerType, movementX, movementY }) => {
      if (buttons === 1 && pointerType === "mouse") this.canvas.scrollBy(-movementX, -movementY);
    });
  }

  show(drawing: SVGSVGElement): void {
    const { scrollLeft, scrollTop } = this.canvas;
    this.canvas.replaceChildren((this.drawing = drawing));
    this.resize();
    this.canvas.scrollTo(scrollLeft, scrollTop);
  }

  resetZoom(): void {
    this.chosenScale = undefined;
    this.canvas.scrollTo(0, 0);
  }

  /** Centres an element, unless all of it shows already. */
  reveal(element: Element): void {
    const inner = element.getBoundingClientRect();
    const outer = this.canvas.getBoundingClientRect();
    const shift = (start: "left" | "top", end: "right" | "bottom") =>
      inner[start] >= outer[start] && inner[end] <= outer[end]
        ? 0
        : (inner[start] + inner[end] - outer[start] - outer[end]) / 2;
    this.canvas.scrollBy(shift("left", "right"), shift("top", "bottom"));
  }

  private get scale(): number {
    const { chosenScale, drawing } = this;
    if (typeof chosenScale === "number" || !drawing) return Number(chosenScale) || 1;
    const { width, height } = drawing.viewBox.baseVal;
    const { clientWidth, clientHeight } = byId("stage");
    // The page's text grows with the screen, and so does the graph's.
    const natural = parseFloat(getComputedStyle(document.documentElement).fontSize) / 14;
    const fitting = Math.min((clientWidth - MARGIN) / width, (clientHeight - MARGIN) / height, natural * 1.15);
    return chosenScale === "fit" ? fitting : Math.max(fitting, natural * READABLE_SCALE);
  }

  private resize(): void {
    if (!this.drawing) return;
    const { width, height } = this.drawing.viewBox.baseVal;
    const { scale } = this;
    Object.assign(this.drawing.style, { width: `${width * scale}px`, height: `${height * scale}px` });
  }
}
