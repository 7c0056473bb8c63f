import { amend, asRulesimError } from "@rulesim/model";
import type { Location, RulesimError } from "@rulesim/starlark";
import { causesOf } from "./outside/lacks";

/** The `cause` that marks what Bazel calls an ExternalDepsException. Copies of an error keep their cause. */
class ModuleFailure {
  constructor(
    readonly part: "graph" | "extension",
    readonly cause: unknown,
  ) {}
}

/** A copy of an error, marked as one of the module graph or of an extension. Only what Bazel refuses too is marked. */
export function moduleFailure(thrown: unknown, part: ModuleFailure["part"]): RulesimError {
  const error = amend(asRulesimError(thrown), {});
  if (error.kind === "error") error.cause = new ModuleFailure(part, error.cause);
  return error;
}

/** Whether an error began in the module graph, in an extension, or in neither. */
export function failedModulePart(error: RulesimError): ModuleFailure["part"] | undefined {
  return causesOf(error).find((cause) => cause instanceof ModuleFailure)?.part;
}

/** Runs `body`, and gives a location to any error of its that has none. */
export function at<T>(location: Location | undefined, body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw amend(asRulesimError(error), { location });
  }
}
