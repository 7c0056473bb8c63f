import { type Location, RulesimError } from "@rulesim/starlark";

/** Something that Bazel has and rulesim lacks. It never passes, and never satisfies an expected failure. */
export function unsupported(feature: string, hint?: string): RulesimError {
  const error = new RulesimError(`UNSUPPORTED: rulesim does not simulate ${feature}`, { kind: "unsupported", hint });
  error.feature = feature;
  return error;
}

interface Amendment {
  /** Goes before the message. */
  prefix?: string;
  /** Used if the error has no location of its own. */
  location?: Location;
  phase?: string;
  note?: { message: string; location?: Location };
}

/** A copy with more context. Errors are remembered and shared between results, so they are not edited in place. */
export function amend(error: RulesimError, { prefix = "", location, phase, note }: Amendment): RulesimError {
  const copy = new RulesimError(prefix + error.message, { kind: error.kind, hint: error.hint, cause: error.cause });
  copy.location = error.location ?? location;
  copy.traceback = error.traceback;
  copy.builtin = error.builtin;
  copy.feature = error.feature;
  copy.repository = error.repository;
  copy.phase = error.phase ?? phase;
  copy.notes = note ? [...error.notes, note] : error.notes;
  return copy;
}

/** For `catch` blocks: a located error is an answer, and anything else is a bug that must go on up. */
export function asRulesimError(thrown: unknown): RulesimError {
  if (thrown instanceof RulesimError) return thrown;
  throw thrown;
}
