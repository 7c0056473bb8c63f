import type { Location } from "@rulesim/starlark";
import type { Project } from "../project";
import type { RunReport, Step, Subject, View } from "../protocol";
import { Documents } from "./documents";
import { byId } from "./dom";
import { Editor } from "./editor";
import { GraphPanel, standsFor } from "./graph-panel";
import { GuidePanel } from "./guide-panel";
import { ResultsPanel } from "./results-panel";
import type { Runner } from "./runner";
import { StoryPanel } from "./story-panel";
import { setUpFinder } from "./target-finder";
import { type Place, TimelineBar } from "./timeline-bar";

/** Long enough to let a word be typed. */
const TYPING_PAUSE_MS = 200;
const NO_STEPS = { steps: [], boundary: 0 };

/** Joins the panels to each other and to the engine. */
export class App {
  private readonly editor = new Editor(() => this.runSoon());
  private readonly timeline = new TimelineBar((from) => this.follow(from));
  private readonly graph = new GraphPanel(
    (subject) => this.choose(subject),
    (view) => this.openView(view),
  );
  private readonly results = new ResultsPanel({
    open: (location) => this.editor.light(location),
    choose: (subject) => this.choose(subject),
    stop: () => this.stop(),
  });
  private readonly story = new StoryPanel({
    canOpen: ({ file }: Location) => this.documents.has(file),
    open: (location) => this.editor.light(location),
    choose: (subject) => this.choose(subject),
    visit: (subject) => this.visit(subject),
    close: () => this.choose(undefined),
  });
  private readonly guide = new GuidePanel({
    openFile: (path) => this.editor.open(path),
    replaceFile: (path, text) => this.editor.replace(path, text),
    openProject: ({ id }) => void (location.hash = id),
  });
  private readonly command = byId<HTMLInputElement>("command");
  private readonly others = byId<HTMLInputElement>("others");
  private readonly all: readonly Documents[];
  private documents: Documents;
  private report: RunReport | undefined;
  private chosen: Subject | undefined;
  /** What a graph that is too large to draw whole is cut around. */
  private focus: Subject | undefined;
  private typingTimer: number | undefined;
  private runs = 0;
  private drawings = 0;

  constructor(
    private readonly runner: Runner,
    projects: readonly Project[],
  ) {
    this.all = projects.map((project) => new Documents(project));
    this.documents = this.all[0];
    this.command.addEventListener("input", () => {
      this.documents.command = this.command.value;
      this.runSoon();
    });
    this.others.addEventListener("change", () => this.runSoon());
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.defaultPrevented) this.choose(undefined);
    });
    setUpFinder(
      (text) => runner.call("search", text),
      (label) => this.choose({ label }),
    );
  }

  get hasEdits(): boolean {
    return this.all.some(({ edits }) => edits.size > 0);
  }

  open(project: Project): void {
    const index = this.all.findIndex((documents) => documents.project === project);
    this.documents = this.all[index];
    this.report = this.focus = undefined;
    this.choose(undefined);
    this.command.value = this.documents.command;
    this.guide.show(project, this.all[index + 1]?.project);
    this.editor.show(this.documents);
    this.timeline.show(NO_STEPS, 0);
    this.graph.open("targets");
    // A lesson starts before anything has happened, so as not to give its answer away.
    void this.run(project.lesson ? 0 : Infinity);
  }

  private runSoon(): void {
    clearTimeout(this.typingTimer);
    this.runs++;
    document.body.ariaBusy = "true";
    this.typingTimer = window.setTimeout(() => void this.run(Infinity), TYPING_PAUSE_MS);
  }

  private async run(position: number): Promise<void> {
    clearTimeout(this.typingTimer);
    const turn = ++this.runs;
    this.results.showRunning();
    await this.runner.settle();
    if (turn !== this.runs) return;
    const { project, edits, command } = this.documents;
    try {
      const report = await this.runner.call("run", {
        project,
        edits,
        command,
        showsOtherRepositories: this.others.checked,
      });
      if (turn === this.runs) this.show(report, position);
    } catch (error) {
      if (turn === this.runs) this.showNothing((error as Error).message);
    }
  }

  private stop(): void {
    this.runner.stop();
    this.showNothing("Stopped. Edit a file to run again.");
  }

  private show(report: RunReport, position: number): void {
    this.report = report;
    this.results.show(report, this.documents.project.lesson !== undefined && this.documents.edits.size === 0);
    this.timeline.show(report, position);
    this.editor.showProblems([...report.problems, ...report.verdicts.flatMap(({ failures }) => failures)]);
    // After an edit, the editor stays where its reader is typing.
    this.lightStep(position === 0 ? this.timeline.step : undefined);
    void this.draw("chosen");
    if (this.chosen) void this.tell(this.chosen);
  }

  /** What an earlier run found must not pass for the verdict on this text. */
  private showNothing(message: string): void {
    this.report = undefined;
    this.results.showMessage(message);
    this.timeline.show(NO_STEPS, 0);
    this.editor.showProblems([]);
    this.graph.show(undefined);
    this.story.hide();
  }

  /** Takes the editor and the graph to the timeline's step. */
  private follow(from: Place): void {
    const { step, place } = this.timeline;
    const { view } = this.graph;
    this.lightStep(step);
    this.focus = step?.subject ?? this.focus;
    if (place === "analysis" && from !== "analysis" && view === "targets") this.openView("configured");
    else if (place !== "analysis" && from === "analysis" && view !== "targets") this.openView("targets");
    else this.bringIntoView(step?.subject, "current");
  }

  private lightStep(step: Step | undefined): void {
    // The first line of a file is often a rule's function, which is just what does not run as the file loads.
    this.editor.light(step?.location, step?.kind === "file loaded" ? "file" : "line");
  }

  private openView(view: View): void {
    this.graph.open(view);
    void this.draw(this.chosen === this.focus ? "chosen" : "current");
  }

  private bringIntoView(subject: Subject | undefined, follow: "current" | "chosen"): void {
    const { drawing } = this.graph;
    const node = drawing?.nodes.find((each) => standsFor(each, subject));
    const isElsewhere = follow === "current" ? !node : drawing?.around !== subject?.label;
    this.markGraph(follow);
    if (subject && drawing?.around && isElsewhere) void this.draw(follow);
  }

  private async draw(follow: "current" | "chosen"): Promise<void> {
    if (!this.report) return;
    const turn = ++this.drawings;
    // Dragging along the timeline asks for many drawings, and only the last matters.
    await new Promise(requestAnimationFrame);
    const { report } = this;
    if (turn !== this.drawings) return;
    const { view, aspectRatio } = this.graph;
    try {
      const drawing = await this.runner.call("draw", { view, focus: this.focus, aspectRatio });
      if (turn !== this.drawings || report !== this.report) return;
      this.graph.show(drawing);
      this.markGraph(follow);
    } catch (error) {
      if (report === this.report) byId("view-note").textContent = (error as Error).message;
    }
  }

  private markGraph(follow: "current" | "chosen"): void {
    const { position, step } = this.timeline;
    this.graph.mark({ position, current: step?.subject, chosen: this.chosen }, follow);
  }

  private choose(subject: Subject | undefined): void {
    this.chosen = subject;
    this.focus = subject ?? this.focus;
    this.bringIntoView(subject, "chosen");
    if (!subject) return this.story.hide();
    void this.tell(subject).then(() => {
      const declaration = this.report?.steps[this.stepAbout({ label: subject.label })];
      if (subject === this.chosen) this.editor.light(declaration?.location);
    });
  }

  private async tell(subject: Subject): Promise<void> {
    try {
      const story = await this.runner.call("explain", subject);
      if (subject === this.chosen) this.story.show(story);
    } catch (error) {
      if (subject === this.chosen) this.story.showMessage(subject.label, (error as Error).message);
    }
  }

  private visit(subject: Subject): void {
    const index = this.stepAbout(subject);
    if (index >= 0) this.timeline.moveTo(index);
  }

  /** The first step about a target: in loading, unless it is given a configuration. -1 if there is none. */
  private stepAbout({ label, configuration }: Subject): number {
    const steps = this.report?.steps ?? [];
    return steps.findIndex(({ subject }) => subject?.label === label && subject.configuration === configuration);
  }
}
