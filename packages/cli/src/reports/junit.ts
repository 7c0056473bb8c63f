import { formatDiagnostic, type SourceView } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { rootCause, type TestOutcome, type TestRun } from "@rulesim/workspace";
import { formatFailure } from "./summary";
import { groupBy } from "./words";

interface TestCase {
  readonly suite: string;
  readonly name: string;
  /** Absent from a test that passed. */
  readonly problem?: { element: "failure" | "error" | "skipped"; type: string; message: string; details: string };
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;" };
/** XML 1.0 cannot hold these, even as character references. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A suite for each package. An error that no test carries is a case of its own, so that CI cannot show it as green. */
export function junitReport({ results, errors }: TestRun, view: SourceView): string {
  const carried = new Set(results.map(({ error }) => error && rootCause(error)));
  const cases: TestCase[] = [
    ...results.map((result) => testCase(result, view)),
    ...errors
      .filter((error) => !carried.has(rootCause(error)))
      .map((error, at) => ({ suite: "rulesim", name: `error ${at + 1}`, problem: errorOf("ERROR", error, view) })),
  ];
  const suites = [...groupBy(cases, ({ suite }) => suite)].flatMap(([name, members]) => [
    `  <testsuite${attributes({ name, ...tally(members) })}>`,
    ...members.map(caseElement),
    "  </testsuite>",
  ]);
  const heading = ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites${attributes(tally(cases))}>`];
  return [...heading, ...suites, "</testsuites>", ""].join("\n");
}

function testCase({ label, status, failures, reason, error }: TestOutcome, view: SourceView): TestCase {
  const place = { suite: label.slice(0, label.lastIndexOf(":")), name: label };
  if (status === "PASSED") return place;
  if (error) return { ...place, problem: errorOf(status, error, view) };
  if (status === "SKIPPED" || status === "NOT RUN") {
    const message = reason ? `${status}: ${reason}` : status;
    return { ...place, problem: { element: "skipped", type: status, message, details: "" } };
  }
  const message = failures[0]?.message.trim().split("\n")[0] ?? reason ?? status;
  const details = failures.map((failure) => formatFailure(failure, view)).join("\n\n");
  return { ...place, problem: { element: status === "FAILED" ? "failure" : "error", type: status, message, details } };
}

function errorOf(type: string, error: RulesimError, view: SourceView): TestCase["problem"] {
  return { element: "error", type, message: error.message.split("\n")[0], details: formatDiagnostic(error, view) };
}

function caseElement({ suite, name, problem }: TestCase): string {
  const start = `    <testcase${attributes({ name, classname: suite })}`;
  if (!problem) return `${start}/>`;
  const { element, type, message, details } = problem;
  const child =
    element === "skipped"
      ? `<skipped${attributes({ message })}/>`
      : `<${element}${attributes({ type, message })}>${escape(details)}</${element}>`;
  return `${start}>\n      ${child}\n    </testcase>`;
}

function tally(cases: readonly TestCase[]): Record<string, number> {
  const having = (element: string) => cases.filter(({ problem }) => problem?.element === element).length;
  return { tests: cases.length, failures: having("failure"), errors: having("error"), skipped: having("skipped") };
}

function attributes(values: Record<string, string | number>): string {
  const quoted = (value: string) => escape(value).replace(/[\t\n]/g, (space) => `&#${space.charCodeAt(0)};`);
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${quoted(String(value))}"`)
    .join("");
}

function escape(text: string): string {
  return text
    .replace(/[&<>"\r]/g, (character) => ENTITIES[character])
    .replace(NOT_XML, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
