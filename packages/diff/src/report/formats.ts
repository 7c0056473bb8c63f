import type { BuildDiff, DifferenceLine } from "../change";
import { markdownReport, textReport } from "./prose";

/** Raised only when a field is taken away, or changes its meaning. */
const JSON_FORMAT_VERSION = 1;

function labelReport({ changes }: BuildDiff): string {
  const labels = new Set(changes.filter(({ isListed }) => isListed).map(({ label }) => `${label}\n`));
  return [...labels].sort().join("");
}

function jsonReport({ options, changes, problems }: BuildDiff): string {
  const sides = (lines: readonly DifferenceLine[]) => {
    const texts = (wanted: string) => lines.filter(([mark]) => mark === wanted).map(([, text]) => text);
    return { removed: texts("-"), added: texts("+") };
  };
  const report = {
    formatVersion: JSON_FORMAT_VERSION,
    options: sides(options),
    targets: changes.map(({ label, kind, status, isListed, via, differences }) => ({
      label,
      kind,
      status,
      listed: isListed,
      via,
      differences: differences.map(({ part, subject, lines }) => ({ part, subject, ...sides(lines) })),
    })),
    problems: problems.map(({ side, error }) => ({ side, kind: error.kind, message: error.message })),
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}

/** By the value of `--output`. With `isFull`, nothing is cut short. */
export const DIFF_FORMATS: Readonly<Record<string, (diff: BuildDiff, isFull: boolean) => string>> = {
  text: textReport,
  label: labelReport,
  json: jsonReport,
  markdown: markdownReport,
};
