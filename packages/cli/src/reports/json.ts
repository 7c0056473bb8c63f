import type { SourceView } from "@rulesim/model";
import type { Location, RulesimError } from "@rulesim/starlark";
import type { TestRun } from "@rulesim/workspace";
import { totals } from "./summary";

/** Raised when a field is removed or changes its meaning. Fields may be added without that. */
const FORMAT_VERSION = 1;

export function jsonReport({ results, errors }: TestRun, exitCode: number, view: SourceView): string {
  const place = (location: Location | undefined) =>
    location && { file: view.displayPath(location.file), line: location.line, column: location.column };
  const problem = ({ kind, message, location, phase, feature, hint }: RulesimError) => ({
    kind,
    message,
    location: place(location),
    phase,
    feature,
    hint,
  });
  const report = {
    formatVersion: FORMAT_VERSION,
    exitCode,
    totals: Object.fromEntries(totals(results)),
    tests: results.map(({ label, target, status, failures, reason, error }) => ({
      label,
      status,
      location: place(target.location),
      failures: failures.map(({ message, location }) => ({ message, location: place(location) })),
      reason,
      error: error && problem(error),
    })),
    errors: errors.map(problem),
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
