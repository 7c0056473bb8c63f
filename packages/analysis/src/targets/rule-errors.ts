import type { RuleTarget } from "@rulesim/loading";
import { amend, asRulesimError } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { isRootCause } from "../scheduler";

const describeRule = (target: RuleTarget) => `${target.definition.kind} rule ${target.label.toString()}`;

/** A fault in the value of one attribute. */
export class AttributeError extends RulesimError {
  constructor(
    readonly attribute: string,
    message: string,
    hint?: string,
  ) {
    super(message, { hint });
  }
}

/** An error that ends the build even under `--allow_analysis_failures`, so that no test can expect it. */
export class UnexpectableError extends RulesimError {}

/** Says which target an error arose in. One with no line of its own gets the target's. */
export function inTarget(error: RulesimError, target: RuleTarget, aspect?: string): RulesimError {
  const owner = aspect ? `${aspect} aspect on ${describeRule(target)}` : describeRule(target);
  const where = error instanceof AttributeError ? `in ${error.attribute} attribute of ${owner}` : `in ${owner}`;
  const { location } = target;
  if (error.location) return amend(error, { phase: "analysis", note: { message: where, location } });
  return amend(error, { phase: "analysis", prefix: `${where}: `, location });
}

/** For an error on the way to a target's dependencies. One from another target or package stays as it is, to be reported once. */
export function locatedIn(thrown: unknown, target: RuleTarget, aspect?: string): RulesimError {
  const error = asRulesimError(thrown);
  const isFromLoading = error.location !== undefined && error.phase !== undefined && error.phase !== "analysis";
  return isFromLoading || isRootCause(error) ? error : inTarget(error, target, aspect);
}
