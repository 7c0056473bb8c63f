import { tryInScratchPackage } from "@rulesim/loading";
import { captureUserStack, Parameters } from "@rulesim/model";
import { call, RulesimError } from "@rulesim/starlark";
import type { Matcher } from "../assertions/matching";
import { ExpectMeta } from "../assertions/meta";
import { refusePromise, spelled } from "../assertions/values";
import { CallSubject, expectable } from "../subjects/call";
import { MacroSubject } from "../subjects/macro";
import type { Env, TestEnv } from "./env";
import { appendFailure } from "./failure-list";
import { requireTestFunction } from "./test-functions";
import { declareUnitTest } from "./unit-test";

export type MacroTestOptions = {
  name: string;
  /** Calls the macro. What it declares is looked at, and is not added to the package. */
  macro(): void;
} & (
  | { /** Text that the macro must fail with, or a matcher for its message. */ failsWith: string | Matcher<string> }
  | { impl(env: Env, macro: MacroSubject): void }
);

export interface UntypedMacroTest {
  name: string;
  macro(): void;
  failsWith?: string | Matcher<string>;
  impl?(env: Env, macro: MacroSubject): void;
}

const PARAMETERS = new Parameters<UntypedMacroTest>(
  "macroTest",
  "name: string, macro: callable, fails_with?, impl?: callable",
);

/** Declares a test of what a macro does while loading: the targets that it declares, or how it fails. */
export function macroTest(options: MacroTestOptions): void {
  declareMacroTest(PARAMETERS.check(options));
}

export function declareMacroTest({ name, macro, failsWith, impl }: UntypedMacroTest): void {
  if ((failsWith === undefined) === (impl === undefined)) {
    throw new RulesimError(`Exactly one of ${spelled("failsWith")} and impl must be provided`);
  }
  requireTestFunction(macro, `the macro of ${name}`);
  if (impl) requireTestFunction(impl, `the impl of ${name}`);
  const declaration = captureUserStack();
  let result: unknown;
  const { targets, error } = tryInScratchPackage(() => void (result = macro()));
  refusePromise(result, `the macro of ${name}`);
  declareUnitTest({
    name,
    impl(env) {
      const meta = env.expect.meta.derive("macro");
      // No line of the user's is running during this check, so it is reported where the test was declared.
      const report = (message: string) => appendFailure((env as TestEnv).failures, message, declaration.frames());
      const outcome = error ? expectable(error) : { failure: null };
      const subject = new CallSubject(outcome, new ExpectMeta({ ...meta.reporter, report }).derive("macro"));
      if (failsWith !== undefined) return subject.failsWith(failsWith);
      if (error) return subject.succeeds();
      const rules = targets.filter((target) => target.kind === "rule");
      call(impl as object, [env, new MacroSubject(rules, meta)]);
    },
  });
}
