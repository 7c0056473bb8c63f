import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const HEADER = "# Bazel's answers, format 1. Written by `npm run oracle -- reflect record`.";

/** By a question's key, the answer to each of its probes. */
export type Answers = ReadonlyMap<string, readonly string[]>;

const pathOf = (major: number) => join(__dirname, `../../test/reflection/bazel-${major}.tsv`);

/** A line has a key and its answers, between tabs. `^` repeats the latest printed answer. */
export function readAnswers(major: number): Answers {
  if (!existsSync(pathOf(major))) return new Map();
  const [header, ...lines] = readFileSync(pathOf(major), "utf8").split("\n").filter(Boolean);
  if (header !== HEADER) throw new Error(`${pathOf(major)} is not in format 1`);
  return new Map(
    lines.map((line) => {
      const [key, ...cells] = line.split("\t");
      return [key, withLatest(cells, (cell, latest) => (cell === DITTO ? latest : cell))];
    }),
  );
}

export function writeAnswers(major: number, answers: Answers): void {
  const lines = [...answers].map(([key, all]) =>
    [key, ...withLatest(all, (answer, latest) => (answer === latest ? DITTO : answer))].join("\t"),
  );
  writeFileSync(pathOf(major), [HEADER, ...lines, ""].join("\n"));
}

const DITTO = "^";

/** Maps cells, each with the latest one before it that is more than a sign. */
function withLatest(cells: readonly string[], convert: (cell: string, latest: string) => string): string[] {
  let latest = "";
  return cells.map((cell) => {
    const converted = convert(cell, latest);
    if (cell.length > 1) latest = cell;
    return converted;
  });
}
