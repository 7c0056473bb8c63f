import { type FileCoverage, hitCount } from "./lcov";

const MAX_RANGES = 8;

export function coverageTable(files: readonly FileCoverage[]): string {
  const measures = ["lines", "branches", "functions"] as const;
  const rows = [
    ["File", "Lines", "Branches", "Functions", "Lines never run"],
    ...files.map((file) => [file.file, ...measures.map((measure) => share(file[measure])), missedLines(file)]),
    ["Total", ...measures.map((measure) => share(files.flatMap<Counted>((file) => file[measure]))), ""],
  ];
  const widths = rows[0].map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  const align = (cell: string, column: number) =>
    column >= 1 && column <= measures.length ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `${row.map(align).join("  ").trimEnd()}\n`).join("");
}

type Counted = { hits: number | undefined };

/** Rounded down, so that 100% means all. */
function share(items: readonly Counted[]): string {
  if (items.length === 0) return "-";
  const hit = hitCount(items);
  return `${hit}/${items.length} ${`${Math.floor((100 * hit) / items.length)}%`.padStart(4)}`;
}

function missedLines({ lines }: FileCoverage): string {
  const ranges: [first: number, last: number][] = [];
  lines.forEach(({ line, hits }, at) => {
    if (hits > 0) return;
    if (lines[at - 1]?.hits === 0) ranges[ranges.length - 1][1] = line;
    else ranges.push([line, line]);
  });
  const shown = ranges.slice(0, MAX_RANGES).map(([first, last]) => (first === last ? first : `${first}-${last}`));
  return [...shown, ...(ranges.length > MAX_RANGES ? ["..."] : [])].join(", ");
}
