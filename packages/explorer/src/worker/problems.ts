import { formatDiagnostic, formatLocation, type SourceView } from "@rulesim/model";
import type { Frame, Location, RulesimError } from "@rulesim/starlark";
import type { TestOutcome } from "@rulesim/workspace";
import type { Problem, Verdict } from "../protocol";

/** Turns the engine's errors into what the page shows, each at a line that its reader can edit. */
export class ProblemWriter {
  constructor(
    private readonly view: SourceView,
    private readonly hasFile: (path: string) => boolean,
  ) {}

  problem(error: RulesimError, severity: "error" | "warning"): Problem {
    const notes = error.notes.map(({ location }) => location);
    return {
      severity,
      message: error.hint ? `${error.message}\n${error.hint}` : error.message,
      details: formatDiagnostic(error, this.view),
      isUnsupported: error.kind === "unsupported",
      location: this.place(error.location, error.traceback, notes),
    };
  }

  verdict({ label, status, reason, failures, target }: TestOutcome): Verdict {
    return {
      label,
      status,
      reason,
      failures: failures.map(({ message, location, traceback = [] }) => ({
        severity: "failure",
        message: message.trim(),
        details: `${location ? `${formatLocation(location, this.view)}:\n` : ""}${message.trim()}`,
        location: this.place(location, traceback, [target.location]),
      })),
    };
  }

  private place(own: Location | undefined, traceback: readonly Frame[], others: readonly (Location | undefined)[]) {
    const callers = traceback.map(({ location }) => location).reverse();
    return [own, ...callers, ...others].find((location) => location && this.hasFile(location.file));
  }
}
