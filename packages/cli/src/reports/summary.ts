import { formatExcerpt, formatLocation, type SourceView } from "@rulesim/model";
import type { TestFailure, TestStatus } from "@rulesim/testing";
import type { TestOutcome } from "@rulesim/workspace";
import type { Colors } from "../colors";
import type { Reporter } from "../reporter";
import { count, firstFew, groupBy, indent } from "./words";

const MAX_LABEL_COLUMN = 80;

/** In the order that totals list them. */
const STATUS_COLORS = {
  PASSED: "green",
  FAILED: "red",
  "FAILED TO BUILD": "red",
  UNSUPPORTED: "magenta",
  SKIPPED: "yellow",
  "NOT RUN": "yellow",
} as const satisfies Record<TestStatus, keyof Colors>;

export function totals(results: readonly TestOutcome[]): [status: TestStatus, amount: number][] {
  const byStatus = groupBy(results, (result) => result.status);
  return (Object.keys(STATUS_COLORS) as TestStatus[]).map((status) => [status, byStatus.get(status)?.length ?? 0]);
}

/** A line for each test, and then the totals. */
export function summary(results: readonly TestOutcome[], colors: Colors): string {
  if (results.length === 0) return "";
  const longest = results.reduce((width, { label }) => Math.max(width, label.length), 0);
  const width = Math.min(longest, MAX_LABEL_COLUMN);
  const lines = results.map(
    ({ label, status }) => `${label.padEnd(width)}  ${colors[STATUS_COLORS[status]](status)}\n`,
  );
  const parts = totals(results).filter(([, amount]) => amount > 0);
  const tally = parts.map(([status, amount]) => `${amount} ${status.toLowerCase()}`).join(", ");
  return `${lines.join("")}\n${count(results.length, "test")}: ${tally}.\n`;
}

export function formatFailure({ message, location, traceback = [] }: TestFailure, view: SourceView): string {
  if (!location) return message.trimEnd();
  const place = formatLocation(location, view);
  // A failure inside a shared helper is hard to trace without the calls that led there.
  const calls = traceback
    .toReversed()
    .map((frame) => ({ name: frame.name, at: formatLocation(frame.location, view) }))
    .filter(({ at }) => at !== place)
    .map(({ name, at }) => `  via ${at} in ${name}`);
  return [`${place}:`, ...formatExcerpt(location, view), ...firstFew(calls), message.trimEnd()].join("\n");
}

/** What `--test_output` asks for: the failures of each test, and why a test has no verdict. */
export function reportDetails(reporter: Reporter, results: readonly TestOutcome[], mode: string): void {
  if (mode === "summary") return;
  const { red, bold } = reporter.stderrColors;
  for (const { label, status, failures, reason } of results) {
    if (status === "FAILED") {
      reporter.line(`${red(bold("FAIL:"))} ${label}`);
      for (const failure of failures) reporter.line(`${indent(formatFailure(failure, reporter.view))}\n`);
    } else if (mode !== "errors") {
      reporter.line(`${status === "PASSED" ? "PASS" : status}: ${label}${reason ? `: ${reason}` : ""}`);
    }
  }
  const notRun = results.filter((result) => result.status === "NOT RUN").length;
  if (mode === "errors" && notRun > 0) {
    reporter.info(`${count(notRun, "test")} cannot be decided without execution. --test_output=all says why.`);
  }
}
