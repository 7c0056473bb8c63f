import type { RuleTarget } from "@rulesim/loading";
import {
  type AnalysisFailure,
  analysisFailure,
  AnalysisFailureInfo,
  analysisFailureInfo,
  Depset,
  type Environment,
  formatTraceback,
} from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget, Edge } from "./configured-target";
import { inTarget, UnexpectableError } from "./rule-errors";

type FailureInfo = ReturnType<typeof analysisFailureInfo.instance>;

/** The dependencies that pass on their failures. Toolchains and conditions do not. */
export const attributeTargets = (edges: readonly Edge[]): ConfiguredTarget[] =>
  edges.filter(({ kind }) => kind === "attribute").map(({ target }) => target);

const isUnexpectable = (error: RulesimError) => error.kind !== "error" || error instanceof UnexpectableError;

/** Under `--allow_analysis_failures`, the failures of some dependencies, which their dependent inherits. */
export function inheritedFailure(dependencies: readonly ConfiguredTarget[]): FailureInfo | undefined {
  const causes = dependencies.flatMap((dependency) => dependency.find(AnalysisFailureInfo)?.causes ?? []);
  return causes.length > 0 ? analysisFailureInfo.instance({ causes: Depset.of([], causes) }) : undefined;
}

/**
 * Throws the first of a target's errors, unless the configuration turns them into a provider.
 * Only what Bazel too would fail on can be expected: never a limit or a feature that rulesim lacks.
 */
export function failureOrThrow(
  environment: Environment,
  errors: readonly RulesimError[],
  target: RuleTarget,
  configuration: Configuration,
  aspect?: string,
): FailureInfo {
  const unexpected = configuration.allowsAnalysisFailures ? errors.find(isUnexpectable) : errors[0];
  if (unexpected) {
    const error = inTarget(unexpected, target, aspect);
    const others = errors.filter((other) => other !== unexpected);
    error.notes = [...error.notes, ...others.map(({ message }) => ({ message: `also: ${message}` }))];
    throw error;
  }
  const causes = errors.map((error): AnalysisFailure => {
    const message = error.traceback.length > 0 ? `\n${formatTraceback(error, environment.view)}` : error.message;
    return Object.freeze(analysisFailure.instance({ label: target.label, message }));
  });
  return analysisFailureInfo.instance({ causes: Depset.of(causes) });
}
