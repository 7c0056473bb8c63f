import { Configuration, Evaluation } from "@rulesim/analysis";
import type { Scope } from "@rulesim/model";

const nameOf = ({ id, binDir }: Configuration) => `${id} (${binDir.path.split("/")[1]})`;

/** What runs in an evaluation: "rule NAME" or "aspect NAME". */
export function implementationOf({ definition, result }: Evaluation): string {
  return `${result.aspect ? "aspect" : "rule"} ${definition.name ?? "(unexported)"}`;
}

/** The phase that code runs in, and in analysis its target and configuration. */
export function describeScope(scope: Scope | undefined): string {
  if (!scope) return "Starlark";
  if (scope instanceof Evaluation) {
    return `analysis: ${implementationOf(scope)} on ${scope.target.label.toString()} in ${nameOf(scope.configuration)}`;
  }
  const packageName = `${scope.labels.packageId.repo === "" ? "//" : ""}${scope.labels.packageId.toString()}`;
  switch (scope.kind) {
    case "package":
    case "callback":
      return `loading: package ${packageName}`;
    case "file":
      return `loading: a file of ${packageName}`;
    case "repository":
      return "module resolution";
    default: {
      const subject = "subject" in scope ? scope.subject : undefined;
      if (!(subject?.configuration instanceof Configuration)) return `analysis: a callback in ${packageName}`;
      return `analysis: ${subject.activity} on ${subject.label.toString()} in ${nameOf(subject.configuration)}`;
    }
  }
}

/** A test asked for this target in order to see it fail. */
export const expectsFailure = (scope: Scope | undefined): boolean =>
  scope instanceof Evaluation && scope.configuration.allowsAnalysisFailures;
