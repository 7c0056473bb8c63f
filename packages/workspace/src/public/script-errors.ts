import { formatDiagnostic, type SourceView } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

/** A script has no reporter, so the error that it gets says in its message all that the command would print. */
export function forScript<T>(view: SourceView, body: () => T): T {
  try {
    return body();
  } catch (error) {
    if (!(error instanceof RulesimError)) throw error;
    const { kind, location, traceback, hint, builtin, phase, notes, feature } = error;
    const shown = new RulesimError(formatDiagnostic(error, view), { kind, hint });
    throw Object.assign(shown, { location, traceback, builtin, phase, notes, feature });
  }
}
