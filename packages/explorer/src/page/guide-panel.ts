import type { Lesson, Project } from "../project";
import { button, byId, html, onClick } from "./dom";

export interface GuideLinks {
  openFile(path: string): void;
  replaceFile(path: string, text: string): void;
  openProject(project: Project): void;
}

/** Only for the lessons' own text, which the build rendered. */
function rendered(markup: string): HTMLElement {
  return Object.assign(html("div", {}), { innerHTML: markup });
}

/** A lesson's text, beside its files. */
export class GuidePanel {
  private readonly panel = byId("guide");
  private isWanted = true;
  private hasLesson = false;

  constructor(private readonly links: GuideLinks) {
    onClick("guide-toggle", () => {
      this.isWanted = !this.isWanted;
      this.place();
    });
  }

  show({ title, lesson }: Project, next: Project | undefined): void {
    this.hasLesson = lesson !== undefined;
    this.place();
    this.panel.replaceChildren(...(lesson ? [html("h2", {}, title), ...this.parts(lesson, next)] : []));
    this.panel.scrollTop = 0;
  }

  private place(): void {
    this.panel.hidden = !(this.hasLesson && this.isWanted);
    byId("guide-toggle").hidden = !this.hasLesson;
    byId("guide-toggle").ariaPressed = String(this.isWanted);
  }

  private parts({ introduction, prediction, answer, exercise, solution }: Lesson, next: Project | undefined) {
    const { links } = this;
    return [
      rendered(introduction),
      html("h3", {}, "Predict"),
      rendered(prediction),
      html("p", { class: "quiet" }, "Make a guess. Then press → to step through the run, and watch the graph grow."),
      html("details", {}, html("summary", {}, "Show the answer"), rendered(answer)),
      html("h3", {}, "Exercise"),
      rendered(exercise),
      html("p", { class: "quiet" }, "Here the tests run as you type. Their verdicts are under the editor."),
      html(
        "p",
        { class: "buttons" },
        button("Open the file", () => links.openFile(solution[0][0]), { class: "primary" }),
        button("Apply the solution", () => solution.forEach(([path, text]) => links.replaceFile(path, text))),
        next && button("Next lesson", () => links.openProject(next)),
      ),
    ];
  }
}
