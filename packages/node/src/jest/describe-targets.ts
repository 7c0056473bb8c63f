import { formatExcerpt, formatLocation, type SourceView } from "@rulesim/model";
import { type Frame, RulesimError } from "@rulesim/starlark";
import { EngineWorkspace } from "@rulesim/workspace";
import type { TestFailure, TestOptions, TestResult, Workspace } from "@rulesim/workspace/public";
import { jestGlobals } from "./globals";

type Failure = TestFailure & { readonly traceback?: readonly Frame[] };

/**
 * Makes a Jest test of each test target that the patterns match. Only PASSED is green: NOT RUN and SKIPPED are
 * skipped, and every other status fails, as do patterns that cannot be loaded or that match no test.
 */
export function describeTargets(
  workspace: Workspace,
  patterns: string | readonly string[],
  options?: TestOptions,
): void {
  const { describe, test } = jestGlobals();
  if (!describe || !test) {
    throw new RulesimError("describeTargets() needs Jest's globals, so it can only be called from a Jest test file");
  }
  const { view } = EngineWorkspace.engineOf(workspace);
  const name = [patterns].flat().join(" ");
  const failing = (error: unknown) => () => {
    throw error;
  };

  describe(name, () => {
    let results: TestResult[];
    try {
      results = workspace.test(patterns, options);
    } catch (error) {
      return test("loads", failing(error instanceof RulesimError ? jestError(error.message, error) : error));
    }
    if (results.length === 0) test("has tests", failing(new Error(`No test targets were found in ${name}`)));
    for (const result of results) {
      const { label, status, reason } = result;
      if (status === "PASSED") test(label, () => undefined);
      else if (status === "NOT RUN" || status === "SKIPPED") {
        test.skip(`${label} (${status}${reason ? `: ${reason}` : ""})`, () => undefined);
      } else test(label, failing(jestError(describeResult(result, view), result.failures.at(0))));
    }
  });
}

function describeResult({ label, status, failures }: TestResult, view: SourceView): string {
  const details = failures.map(({ message, location }, index) => {
    // An error's text already has its place.
    if (!location || status !== "FAILED") return message.trimEnd();
    // Jest itself quotes the source of the first.
    const excerpt = index === 0 ? [] : formatExcerpt(location, view);
    return [`${formatLocation(location, view)}:`, ...excerpt, message.trimEnd()].join("\n");
  });
  return [`${label} ${status}`, ...details].join("\n\n");
}

/** Its stack is the user's calls, in either language, so that Jest quotes the user's line. */
function jestError(message: string, { location, traceback = [] }: Partial<Failure> = {}): Error {
  const calls = traceback.length > 0 || !location ? traceback.toReversed() : [{ name: "<anonymous>", location }];
  const lines = calls.map(({ name, location }) => `\n    at ${name} (${formatLocation(location)})`);
  return Object.assign(new Error(message), { stack: `Error: ${message}${lines.join("")}` });
}
