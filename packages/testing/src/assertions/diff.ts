import { diffArrays } from "diff";

/** `-` is expected and not there, `+` is there and not expected. */
export type DiffLine = readonly [mark: " " | "-" | "+", text: string];

const CONTEXT = 3;
const MAX_EDITS = 1000;
const MAX_LINES = 200;

export function diffLines(expected: string[], actual: string[]): DiffLine[] {
  const changes = diffArrays(expected, actual, { maxEditLength: MAX_EDITS }) ?? [
    { value: expected, removed: true, added: false },
    { value: actual, removed: false, added: true },
  ];
  return changes.flatMap(({ value, added, removed }) =>
    value.map((text): DiffLine => [added ? "+" : removed ? "-" : " ", text]),
  );
}

/** Indented lines, cut short if they are very many. */
export function indent(lines: readonly string[]): string {
  const rest = lines.length > MAX_LINES ? [`... (${lines.length - MAX_LINES} more)`] : [];
  return [...lines.slice(0, MAX_LINES), ...rest].map((line) => `  ${line}`).join("\n");
}

/** Leaves out long runs of lines that agree. */
export function formatDiff(lines: readonly DiffLine[]): string {
  const shown: string[] = [];
  for (let start = 0; start < lines.length;) {
    let end = start + 1;
    while (end < lines.length && lines[end][0] === lines[start][0]) end++;
    const run = lines.slice(start, end).map(([mark, text]) => `${mark} ${text}`);
    const hidden = run.length - 2 * CONTEXT;
    if (lines[start][0] === " " && hidden > CONTEXT) run.splice(CONTEXT, hidden, `  ... (${hidden} more that agree)`);
    for (const line of run) shown.push(line);
    start = end;
  }
  return `diff (- expected, + actual):\n${indent(shown)}`;
}
