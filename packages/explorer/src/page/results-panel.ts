import type { Location } from "@rulesim/starlark";
import type { Problem, RunReport, Subject, Verdict } from "../protocol";
import { button, byId, html, onClick } from "./dom";
import { markOf } from "./shapes";

const MAX_ROWS = 100;
/** A quick run never flashes a "Running" message. */
const SLOW_RUN_MS = 400;

const count = (amount: number, noun: string) => `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
const toneOf = (status: string) => (status === "PASSED" ? "good" : markOf(status) === "✗" ? "bad" : "quiet");

export interface ResultLinks {
  open(location: Location): void;
  choose(subject: Subject): void;
  stop(): void;
}

/** The errors and verdicts of the last run. */
export class ResultsPanel {
  private slowTimer: number | undefined;

  constructor(private readonly links: ResultLinks) {
    onClick("stop", links.stop);
  }

  showRunning(): void {
    document.body.ariaBusy = "true";
    this.slowTimer ??= window.setTimeout(() => {
      this.setStatus("quiet", "Running… An edit starts it afresh.");
      byId("stop").hidden = false;
      byId("findings").replaceChildren();
    }, SLOW_RUN_MS);
  }

  /** For a run that gave no report. */
  showMessage(message: string): void {
    this.finish("bad", `✗ ${message}`, []);
  }

  show({ verdicts, problems }: RunReport, isUnsolvedExercise: boolean): void {
    const errors = problems.filter(({ severity }) => severity === "error");
    const warnings = problems.filter(({ severity }) => severity === "warning");
    const totals = new Map<string, number>();
    for (const { status } of verdicts) totals.set(status, (totals.get(status) ?? 0) + 1);
    const tally = [...totals].map(([status, amount]) => `${amount.toLocaleString("en")} ${status.toLowerCase()}`);
    const summary = [
      errors.length > 0 && `${count(errors.length, "error")}.`,
      verdicts.length > 0 && `${count(verdicts.length, "test")}: ${tally.join(", ")}.`,
      errors.length + verdicts.length === 0 && "No errors, and no tests.",
      warnings.length > 0 && `${count(warnings.length, "warning")}.`,
    ];
    const failed = verdicts.filter(({ status }) => toneOf(status) === "bad");
    const isBad = errors.length + failed.length > 0;
    const tone = isBad ? "bad" : totals.has("PASSED") ? "good" : "quiet";
    const findings = [...errors, ...failed, ...warnings, ...verdicts.filter(({ status }) => toneOf(status) !== "bad")];
    const rows = findings
      .slice(0, MAX_ROWS)
      .map((each) => ("status" in each ? this.verdict(each) : this.problem(each)));
    if (findings.length > MAX_ROWS) rows.push(html("p", { class: "quiet" }, `and ${findings.length - MAX_ROWS} more`));
    if (isBad && isUnsolvedExercise)
      rows.unshift(html("p", { class: "quiet" }, "This is meant to fail until you do the exercise."));
    this.finish(tone, [{ bad: "✗", good: "✓", quiet: "" }[tone], ...summary].filter(Boolean).join(" "), rows);
  }

  private finish(tone: string, status: string, rows: readonly HTMLElement[]): void {
    clearTimeout(this.slowTimer);
    this.slowTimer = undefined;
    document.body.ariaBusy = "false";
    byId("stop").hidden = true;
    this.setStatus(tone, status);
    byId("findings").replaceChildren(...rows);
  }

  private setStatus(tone: string, text: string): void {
    Object.assign(byId("status"), { className: tone, textContent: text });
  }

  private verdict({ label, status, reason, failures }: Verdict): HTMLElement {
    return html(
      "div",
      { class: "verdict" },
      html("b", { class: toneOf(status) }, `${markOf(status)} ${status}`),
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
