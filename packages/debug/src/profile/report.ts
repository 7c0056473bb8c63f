import type { Cost, Profiler } from "./profiler";

const ROWS = 10;
/** A depset of a list and a few others is this deep, and says nothing of the graph. */
const USUAL_DEPTH = 3;
/** Raised only when something that rulesim adds to Chrome's format changes its meaning. */
const TRACE_FORMAT_VERSION = 1;

const number = (value: number) => value.toLocaleString("en-US");

function section(
  title: string,
  headings: readonly string[],
  rows: readonly (readonly [string, ...number[]])[],
): string[] {
  if (rows.length === 0) return [];
  const cells = [[...headings, ""], ...rows.slice(0, ROWS).map(([name, ...counts]) => [...counts.map(number), name])];
  const widths = headings.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return [
    "",
    title,
    ...cells.map((row) => `  ${row.map((cell, column) => cell.padStart(widths[column] ?? 0)).join("  ")}`.trimEnd()),
  ];
}

/** Ties go by name, so that the report is the same on every run. */
function dearest(costs: ReadonlyMap<string, Cost>): [string, number, number][] {
  const rows = [...costs].map(([name, { steps, calls }]): [string, number, number] => [name, steps, calls]);
  return rows.sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
}

export function profileReport({ rules, macros, functions, flattening, depths }: Profiler): string {
  const total = [...functions.values()].reduce((sum, { steps }) => sum + steps, 0);
  const growing = flattening
    .growingLines()
    .map(([place, line]) => [place, line.items, line.calls, line.largest] as const);
  const deepest = [...depths].filter(([, depth]) => depth > USUAL_DEPTH).sort(([, a], [, b]) => b - a);
  return [
    `Profile: ${number(total)} steps of Starlark.`,
    ...section("Rules and aspects, with what they call:", ["steps", "targets"], dearest(rules)),
    ...section("Macros, with what they call:", ["steps", "calls"], dearest(macros)),
    ...section("Functions, by their own steps:", ["steps", "calls"], dearest(functions)),
    ...section("Lines that flatten a depset which grows with the graph:", ["items", "calls", "largest"], growing),
    ...section("The deepest depsets:", ["depth"], deepest),
  ].join("\n");
}

export function chromeTrace({ slices }: Profiler): string {
  const otherData = { tool: "rulesim", version: TRACE_FORMAT_VERSION };
  return `{"otherData":${JSON.stringify(otherData)},"traceEvents":[\n${slices.map((slice) => JSON.stringify(slice)).join(",\n")}\n]}\n`;
}
