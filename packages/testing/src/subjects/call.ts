import { currentScope, runInScope } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { asMatcher, type Matcher, matching } from "../assertions/matching";
import { refusePromise, show } from "../assertions/values";
import { unmet } from "../assertions/wording";
import { Subject } from "./subject";

export interface CallOutcome {
  /** The message that it failed with, or null. */
  readonly failure: string | null;
}

/** Only a failure that Bazel would give too can be expected: not a gap in rulesim, a limit, or a bug. */
export function expectable(thrown: unknown): CallOutcome {
  if (thrown instanceof RulesimError && thrown.kind === "error") return { failure: thrown.message };
  throw thrown;
}

export function outcomeOf(func: () => unknown): CallOutcome {
  const scope = currentScope();
  let result: unknown;
  const run = () => void (result = func());
  try {
    if (scope) runInScope(scope, run);
    else run();
  } catch (thrown) {
    return expectable(thrown);
  }
  // Outside the `try`, so that the refusal of a promise is not taken for the failure.
  refusePromise(result, "the call under test");
  return { failure: null };
}

/** A call that has been made. */
export class CallSubject extends Subject<CallOutcome> {
  /** It failed, with this text in its message, or with a message that the matcher accepts. */
  failsWith(message: string | Matcher<string>): void {
    const { desc, match } = typeof message === "string" ? matching.contains(message) : asMatcher(message);
    const { failure } = this.actual;
    if (failure === null) this.meta.addFailure(`expected to fail with: ${desc}`, "but it did not fail");
    else if (!match(failure)) this.meta.addFailure(...unmet(failure, "to fail with", desc));
  }

  succeeds(): void {
    const { failure } = this.actual;
    if (failure !== null) this.meta.addFailure("expected not to fail", `but it failed with: ${show(failure)}`);
  }
}
