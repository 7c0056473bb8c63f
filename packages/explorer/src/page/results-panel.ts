import type { Location } from "@rulesim/starlark";
import type { Findings, Problem, RunReport, Subject, Verdict } from "../protocol";
import { MARKS, type Tone, toneOf } from "../words";
import { button, byId, html, onClick } from "./dom";

const MAX_ROWS = 100;
/** A quick run never flashes a "Running" message. */
const SLOW_RUN_MS = 400;

export interface ResultLinks {
  open(location: Location): void;
  choose(subject: Subject): void;
  stop(): void;
}

/** What the last run printed, and its errors and verdicts. */
export class ResultsPanel {
  private slowTimer: number | undefined;
  private report: RunReport | undefined;
  private printed = -1;

  constructor(private readonly links: ResultLinks) {
    onClick("stop", links.stop);
  }

  showRunning(): void {
    document.body.ariaBusy = "true";
    this.slowTimer ??= window.setTimeout(() => {
      this.fill("quiet", "Running… An edit starts it afresh.", []);
      byId("stop").hidden = false;
    }, SLOW_RUN_MS);
  }

  /** For a run that gave no report. */
  showMessage(message: string): void {
    this.fill("bad", message, []);
    this.finish();
  }

  /** Until a lesson is edited, its exercise's failure is no news, and would only distract from the command. */
  show(report: RunReport, isEdited: boolean): void {
    const { summary, exercise } = report;
    const rows = this.rows(report);
    const isOwnCheck = exercise?.verdicts === report.verdicts;
    if (isOwnCheck && summary.tone === "bad" && !isEdited)
      rows.unshift(html("p", { class: "quiet" }, "This is meant to fail until you do the exercise."));
    if (exercise && !isOwnCheck && isEdited && summary.tone !== "bad" && exercise.summary.tone !== "good")
      rows.push(html("h2", { class: "bad" }, `The exercise's check: ${exercise.summary.text}`), ...this.rows(exercise));
    this.fill(summary.tone, summary.text, rows, report);
    this.finish();
  }

  /** Shows the output as far as a step, so that it does not give a lesson's answer away. */
  printUpTo(position: number): void {
    const all = this.report?.output ?? [];
    const lines = all.filter(({ at }) => at <= position).map(({ text }) => `${text}\n`);
    if (lines.length === this.printed) return;
    this.printed = lines.length;
    byId("output").textContent = lines.join("");
    byId("output-note").hidden = lines.length === all.length;
  }

  private finish(): void {
    clearTimeout(this.slowTimer);
    this.slowTimer = undefined;
    document.body.ariaBusy = "false";
    byId("stop").hidden = true;
  }

  private fill(tone: Tone, text: string, rows: readonly HTMLElement[], report?: RunReport): void {
    Object.assign(byId("status"), { className: tone, textContent: tone === "quiet" ? text : `${MARKS[tone]} ${text}` });
    const isSolved = report?.exercise?.summary.tone === "good";
    Object.assign(byId("progress"), {
      hidden: !report?.exercise,
      className: isSolved ? "good" : "quiet",
      textContent: isSolved ? "✓ Exercise solved" : "Exercise to do",
    });
    byId("findings").replaceChildren(...rows);
    this.report = report;
    this.printed = -1;
    this.printUpTo(-1);
  }

  private rows({ verdicts, problems }: Findings): HTMLElement[] {
    const findings = [
      ...problems.filter(({ severity }) => severity === "error"),
      ...verdicts.filter(({ status }) => toneOf(status) === "bad"),
      ...problems.filter(({ severity }) => severity === "warning"),
      ...verdicts.filter(({ status }) => toneOf(status) !== "bad"),
    ];
    const rows = findings
      .slice(0, MAX_ROWS)
      .map((each) => ("status" in each ? this.verdict(each) : this.problem(each)));
    if (findings.length > MAX_ROWS) rows.push(html("p", { class: "quiet" }, `and ${findings.length - MAX_ROWS} more`));
    return rows;
  }

  private verdict({ label, status, reason, failures }: Verdict): HTMLElement {
    return html(
      "div",
      { class: "verdict" },
      html("b", { class: toneOf(status) }, `${MARKS[toneOf(status)]} ${status}`),
      button(label, () => this.links.choose({ label }), { class: "link" }),
      reason && html("span", { class: "quiet" }, reason),
      ...failures.map((failure) => this.problem(failure)),
    );
  }

  private problem({ severity, details, location }: Problem): HTMLElement {
    const heading = severity !== "failure" && html("b", {}, `${severity.toUpperCase()}: `);
    const link = location && button("Show the line", () => this.links.open(location), { class: "link" });
    return html("div", { class: `problem ${severity}` }, link, html("pre", {}, heading, details));
  }
}
