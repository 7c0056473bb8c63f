import type { Exercise, LessonSection, Project } from "../project";
import type { Findings } from "../protocol";
import { MARKS, VERBS } from "../words";
import { button, byId, html, onClick } from "./dom";

export interface GuideLinks {
  openFile(path: string): void;
  run(command: string): void;
  toggleSolution(): void;
  startAgain(): void;
}

const PROMPT = "$ rulesim ";

/** A lesson's text, beside its files. */
export class GuidePanel {
  private readonly panel = byId("guide");
  private readonly status = html("p", { id: "exercise-status" });
  private readonly solutionToggle = button("", () => this.links.toggleSolution(), { "aria-controls": "solution" });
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
    this.showExercise(undefined);
    if (!lesson) return this.panel.replaceChildren();
    const { sections, exercise } = lesson;
    const exerciseAt = sections.findLastIndex(({ role }) => role === "exercise");
    const parts = sections.map((section) => this.section(section));
    if (exercise) parts.at(exerciseAt)?.push(this.status, this.tools(exercise));
    const onward = next && html("p", {}, html("a", { href: `#${next.id}` }, `Next lesson: ${next.title}`));
    this.panel.replaceChildren(html("h2", {}, title), ...parts.flat(), onward ?? "");
    this.panel.scrollTop = 0;
  }

  showExercise(findings: Findings | undefined): void {
    const tone = findings?.summary.tone === "good" ? "good" : "bad";
    const text = findings
      ? `${MARKS[tone]} ${tone === "good" ? "Solved." : "Not solved yet."} ${findings.summary.text}`
      : "";
    Object.assign(this.status, { className: tone, textContent: text });
  }

  markSolution(isShown: boolean): void {
    this.solutionToggle.textContent = isShown ? "Hide the solution" : "Show the solution";
    this.solutionToggle.ariaExpanded = String(isShown);
  }

  private place(): void {
    this.panel.hidden = !(this.hasLesson && this.isWanted);
    byId("guide-toggle").hidden = !this.hasLesson;
    byId("guide-toggle").ariaPressed = String(this.isWanted);
  }

  private section({ role, title, html: markup }: LessonSection): HTMLElement[] {
    // The only markup that the page takes. It comes from the page's maker, and never from a link.
    const body = Object.assign(html("div", {}), { innerHTML: markup });
    for (const block of body.querySelectorAll("code.language-console"))
      block.replaceChildren(
        ...(block.textContent ?? "")
          .trimEnd()
          .split("\n")
          .map((line) => this.consoleLine(line)),
      );
    if (role === "introduction") return [body];
    if (role === "answer") return [html("details", {}, html("summary", {}, "Show the answer"), body)];
    const advice =
      "Make a guess. Then press Next → at the foot of the page to step through the run, and watch the graph grow.";
    return [html("h3", {}, title), body, ...(role === "prediction" ? [html("p", { class: "quiet" }, advice)] : [])];
  }

  private consoleLine(line: string): HTMLElement {
    const command = line.slice(PROMPT.length);
    const canRun = line.startsWith(PROMPT) && VERBS.some((verb) => command.startsWith(`${verb} `));
    const run = canRun && button("Run", () => this.links.run(command), { "aria-label": `Run ${command}` });
    return html("span", { class: line.startsWith("$ ") ? "line typed" : "line" }, run, `${line}\n`);
  }

  private tools({ file, check, solution }: Exercise): HTMLElement {
    const { links } = this;
    return html(
      "p",
      { class: "buttons" },
      file && button("Open the file", () => links.openFile(file), { class: "primary" }),
      button("Run the check", () => links.run(check), { title: `rulesim ${check}` }),
      solution.length > 0 && this.solutionToggle,
      button("Start again", links.startAgain),
    );
  }
}
