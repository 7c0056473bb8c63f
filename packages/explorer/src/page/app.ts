import type { Location } from "@rulesim/starlark";
import type { Major } from "@rulesim/versions";
import type { PageContents } from "../project";
import type { Findings, Problem, RunReport, Step, Subject, View } from "../protocol";
import type { Documents } from "./documents";
import { byId } from "./dom";
import { Editor } from "./editor";
import { GraphPanel, standsFor } from "./graph-panel";
import { GuidePanel } from "./guide-panel";
import type { Notices } from "./notices";
import { ResultsPanel } from "./results-panel";
import { Revisions } from "./revisions";
import type { Runner } from "./runner";
import { setUpSharing } from "./share-dialog";
import { Shelf } from "./shelf";
import { SolutionPanel } from "./solution-panel";
import type { Store } from "./store";
import { StoryPanel } from "./story-panel";
import { setUpFinder } from "./target-finder";
import { type Place, TimelineBar } from "./timeline-bar";

/** Long enough to let a word be typed. */
const TYPING_PAUSE_MS = 200;
const NO_STEPS = { steps: [], boundary: 0 };

/** Joins the panels to each other and to the engine. */
export class App {
  private readonly editor = new Editor({
    onEdit: () => this.edited(),
    onRemove: (name, undo) => this.notices.show("undo", `${name} is deleted.`, { action: ["Undo", undo] }),
  });
  private readonly timeline = new TimelineBar((from) => this.follow(from));
  private readonly graph = new GraphPanel(
    (subject) => this.choose(subject),
    (view) => this.openView(view),
  );
  private readonly results = new ResultsPanel({
    open: (location) => this.showLine(location),
    choose: (subject) => this.choose(subject),
    stop: () => this.stop(),
  });
  private readonly story = new StoryPanel({
    canOpen: ({ file }: Location) => this.documents.has(file),
    open: (location) => this.showLine(location),
    choose: (subject) => this.choose(subject),
    visit: (subject) => this.visit(subject),
    close: () => this.choose(undefined),
  });
  private readonly guide = new GuidePanel({
    openFile: (path) => this.editor.enter(path),
    run: (command) => this.runCommand(command),
    toggleSolution: () => this.showSolution(!this.solution.isShown),
    startAgain: () => this.revisions.startAgain(this.documents),
  });
  private readonly solution = new SolutionPanel({
    apply: () => this.applySolution(),
    hide: () => this.showSolution(false),
  });
  private readonly command = byId<HTMLInputElement>("command");
  private readonly others = byId<HTMLInputElement>("others");
  private readonly testSteps = byId<HTMLInputElement>("test-steps");
  private readonly shelf: Shelf;
  private readonly revisions: Revisions;
  private documents!: Documents;
  private report: RunReport | undefined;
  private chosen: Subject | undefined;
  /** What a graph that is too large to draw whole is cut around. */
  private focus: Subject | undefined;
  /** The Bazel whose names the editor offers. */
  private helpMajor: Major | undefined;
  private typingTimer: number | undefined;
  private runs = 0;
  private drawings = 0;

  constructor(
    private readonly runner: Runner,
    contents: PageContents,
    store: Store,
    private readonly notices: Notices,
  ) {
    this.shelf = new Shelf(contents, store, notices, (documents) => this.open(documents));
    this.revisions = new Revisions(notices, (documents) => {
      this.shelf.save(documents);
      this.open(documents);
    });
    setUpSharing(() => this.documents);
    this.command.addEventListener("input", () => {
      this.documents.command = this.command.value;
      this.edited();
    });
    for (const box of [this.others, this.testSteps]) box.addEventListener("change", () => this.runSoon());
    for (const event of ["focusin", "pointerenter"])
      byId("editor").addEventListener(event, () => void this.fetchHelp());
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.defaultPrevented) this.choose(undefined);
    });
    setUpFinder(
      (text) => runner.call("search", text),
      (label) => this.choose({ label }),
    );
  }

  /** Opens what the address names. */
  start(): Promise<void> {
    return this.shelf.followAddress();
  }

  private open(documents: Documents): void {
    const { project, position } = documents;
    // Someone else's TypeScript may have changed the worker, which must not go on to judge another project.
    if (this.documents?.hasConsent) this.runner.stop();
    this.documents = documents;
    this.report = this.focus = undefined;
    this.choose(undefined);
    this.showSolution(false);
    this.command.value = documents.command;
    this.testSteps.checked = project.lesson?.showsTestSteps ?? true;
    this.guide.show(project, this.shelf.after(project));
    this.editor.show(documents);
    this.timeline.show(NO_STEPS, 0);
    this.graph.open("targets");
    scrollTo(0, 0);
    this.revisions.warnOfOutdated(documents);
    // A lesson starts before anything has happened, so as not to give its answer away.
    void this.run(project.lesson ? (position ?? 0) : Infinity, "follow");
  }

  private edited(): void {
    this.notices.hide("undo");
    this.shelf.save(this.documents);
    if (this.solution.isShown) this.showSolution(true);
    this.runSoon();
  }

  private runCommand(command: string): void {
    this.command.value = this.documents.command = command;
    this.choose(undefined);
    this.showSolution(false);
    byId("results").scrollIntoView({ block: "nearest" });
    void this.run(Infinity, "follow");
  }

  private showSolution(isWanted: boolean): void {
    const wasShown = this.solution.isShown;
    this.guide.markSolution(isWanted);
    if (!isWanted) return this.solution.hide();
    this.solution.show(this.documents, this.documents.project.lesson?.exercise?.solution ?? []);
    if (wasShown) return;
    this.choose(undefined);
    byId("solution").scrollIntoView({ block: "nearest" });
  }

  private applySolution(): void {
    this.revisions.undoably(this.documents, "The solution is in your files.", () => {
      this.showSolution(false);
      for (const [path, text] of this.documents.project.lesson?.exercise?.solution ?? [])
        this.editor.replace(path, text);
    });
  }

  private showLine(location: Location): void {
    this.editor.light(location);
    byId("source").scrollIntoView({ block: "nearest" });
  }

  private runSoon(): void {
    clearTimeout(this.typingTimer);
    this.runs++;
    document.body.ariaBusy = "true";
    this.typingTimer = window.setTimeout(() => void this.run(Infinity, "stay"), TYPING_PAUSE_MS);
  }

  /** After an edit, the editor must stay where its reader is typing, and not follow the step. */
  private async run(position: number, editor: "follow" | "stay"): Promise<void> {
    clearTimeout(this.typingTimer);
    const turn = ++this.runs;
    this.results.showRunning();
    await this.runner.settle();
    if (turn !== this.runs) return;
    const { project, edits, command, hasConsent } = this.documents;
    try {
      const report = await this.runner.call("run", {
        project,
        edits,
        command,
        hasConsent,
        showsTestSteps: this.testSteps.checked,
        showsOtherRepositories: this.others.checked,
      });
      if (turn === this.runs) this.show(report, position, editor);
    } catch (error) {
      if (turn === this.runs) this.showNothing((error as Error).message);
    }
  }

  private stop(): void {
    this.runner.stop();
    this.showNothing("Stopped. Edit a file to run again.");
  }

  private show(report: RunReport, position: number, editor: "follow" | "stay"): void {
    const { documents, timeline } = this;
    const { exercise, isRefusal } = report;
    this.report = isRefusal ? undefined : report;
    timeline.show(report, position);
    this.results.show(report, documents.edits.size > 0);
    this.results.printUpTo(timeline.position);
    this.guide.showExercise(exercise);
    this.editor.showProblems(problemsOf([report, ...(exercise && documents.edits.size > 0 ? [exercise] : [])]));
    // A lesson opens at its BUILD file, which is what its question is about.
    this.lightStep(editor === "follow" && position > 0 && position < Infinity ? timeline.step : undefined);
    showBazel(report.bazel);
    if (report.wantsConsent) this.askForConsent();
    if (isRefusal) return this.hideRun();
    if (exercise) documents.isSolved = exercise.summary.tone === "good";
    this.savePosition();
    if (timeline.place !== "analysis" && editor === "follow") this.graph.open("targets");
    void this.draw("chosen");
    void this.fetchHelp();
    if (report.explained) this.choose({ label: report.explained }, position === Infinity ? editor : "stay");
    else if (this.chosen) void this.tell(this.chosen);
  }

  /** Only for a reader who has come to the editor, as making it costs as much as a run. */
  private async fetchHelp(): Promise<void> {
    const major = this.report?.bazel?.major;
    if (!major || major === this.helpMajor || !byId("editor").matches(":hover, :focus-within")) return;
    this.editor.help = await this.runner.call("help", major);
    this.helpMajor = major;
  }

  private askForConsent(): void {
    const allow = () => {
      this.documents.hasConsent = true;
      void this.run(Infinity, "stay");
    };
    const text = "This link holds TypeScript, which is a program that someone else wrote. Read it before you run it.";
    this.notices.show("consent", text, { action: ["Run its TypeScript", allow] });
  }

  private savePosition(): void {
    this.documents.position = this.timeline.position;
    if (this.documents.project.lesson) this.shelf.save(this.documents);
  }

  /** What an earlier run found must not pass for the verdict on this text. */
  private showNothing(message: string): void {
    this.report = undefined;
    this.results.showMessage(message);
    this.timeline.show(NO_STEPS, 0);
    this.editor.showProblems([]);
    this.guide.showExercise(undefined);
    showBazel(undefined);
    this.hideRun();
  }

  private hideRun(): void {
    this.graph.show(undefined);
    this.graph.isBusy = false;
    this.story.hide();
  }

  /** Takes the editor and the graph to the timeline's step. */
  private follow(from: Place): void {
    const { step, place } = this.timeline;
    const { view } = this.graph;
    this.lightStep(step);
    this.results.printUpTo(this.timeline.position);
    this.savePosition();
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
    this.graph.isBusy = true;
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
    } finally {
      if (turn === this.drawings) this.graph.isBusy = false;
    }
  }

  private markGraph(follow: "current" | "chosen"): void {
    const { position, step } = this.timeline;
    this.graph.mark({ position, current: step?.subject, chosen: this.chosen }, follow);
  }

  private choose(subject: Subject | undefined, editor: "follow" | "stay" = "follow"): void {
    this.chosen = subject;
    this.focus = subject ?? this.focus;
    this.bringIntoView(subject, "chosen");
    if (!subject) return this.story.hide();
    if (editor === "follow") this.showSolution(false);
    void this.tell(subject).then(() => {
      if (subject !== this.chosen || editor === "stay") return;
      const declaration = this.report?.steps[this.stepAbout({ label: subject.label })];
      this.editor.light(declaration?.location);
      byId("story").scrollIntoView({ block: "nearest" });
    });
  }

  private async tell(subject: Subject): Promise<void> {
    this.story.markOutdated();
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

/** Each problem once, though the command and the exercise's check may both meet it. */
function problemsOf(all: readonly Findings[]): Problem[] {
  const problems = all.flatMap(({ problems, verdicts }) => [
    ...problems,
    ...verdicts.flatMap(({ failures }) => failures),
  ]);
  return [...new Map(problems.map((each) => [JSON.stringify([each.location, each.message]), each])).values()];
}

function showBazel(bazel: RunReport["bazel"]): void {
  byId("bazel").hidden = !bazel;
  byId("bazel-release").textContent = `Bazel ${bazel?.release}`;
  byId("bazel-source").textContent = `by ${bazel?.chosenBy}`;
}
