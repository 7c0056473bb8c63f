import { amend, asRulesimError, locateHostFunction } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";

/** Runs a check of what an implementation returned. Its error points to a TypeScript one, of which no frame is left. */
export function checkResult<T>(
  check: (evaluation: Evaluation, returned: Value) => T,
  evaluation: Evaluation,
  returned: Value,
): T {
  try {
    return check(evaluation, returned);
  } catch (thrown) {
    const location = locateHostFunction(evaluation.definition.implementation);
    if (!location) throw thrown;
    throw amend(asRulesimError(thrown), { note: { message: "the implementation is here", location } });
  }
}
