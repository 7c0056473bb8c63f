import { captureUserStack, type DictLike, packageScope, Parameters, type Trial, type TrialHost } from "@rulesim/model";
import { adopt, call, type Frame, RulesimError } from "@rulesim/starlark";
import type { Matcher } from "../assertions/matching";
import { ExpectMeta } from "../assertions/meta";
import { requireString, spelled } from "../assertions/values";
import type { Env, TestEnv } from "../declare/env";
import { appendFailure } from "../declare/failure-list";
import { requireTestFunction } from "../declare/test-functions";
import { declareUnitTest } from "../declare/unit-test";
import { CallSubject, outcomeOf } from "../subjects/call";
import { type GivenHost, type GivenModule, HOST_SIGNATURE, readAttributes, readHost, readModules } from "./givens";
import { ModuleExtensionSubject, RepositorySubject } from "./subjects";

type Expectation<S> =
  | { /** Text that it must fail with, or a matcher for its message. */ failsWith: string | Matcher<string> }
  | { impl(env: Env, subject: S): void };

interface ExtensionRun extends GivenHost {
  name: string;
  /** What `module_extension()` returned, loaded from its .bzl file. */
  extension: unknown;
  /** The modules that use it, root first. By default, a root module with no tags. */
  modules?: readonly GivenModule[];
}

interface RuleRun extends GivenHost {
  name: string;
  /** What `repository_rule()` returned, loaded from its .bzl file. */
  rule: unknown;
  /** The rule's attributes. Without a `name` among them, the repository is named after the test. */
  attrs?: DictLike<unknown>;
}

export type ModuleExtensionTestOptions = ExtensionRun & Expectation<ModuleExtensionSubject>;
export type RepositoryRuleTestOptions = RuleRun & Expectation<RepositorySubject>;

interface UntypedTest extends GivenHost {
  name: string;
  failsWith?: string | Matcher<string>;
  impl?: object;
}

const SHARED = `${HOST_SIGNATURE}, fails_with?, impl?: callable`;

export const EXTENSION_TEST = new Parameters<ExtensionRun & UntypedTest>(
  "moduleExtensionTest",
  `name: string, extension: ModuleExtension, *, modules?: sequence, ${SHARED}`,
);
export const RULE_TEST = new Parameters<RuleRun & UntypedTest>(
  "repositoryRuleTest",
  `name: string, rule: repository_rule, *, attrs?: dict, ${SHARED}`,
);

/** Declares a test that runs a module extension on given modules, on a given host. */
export function moduleExtensionTest(options: ModuleExtensionTestOptions): void {
  declareExtensionTest(EXTENSION_TEST.check(options));
}

/** Declares a test that runs a repository rule with given attributes, on a given host. */
export function repositoryRuleTest(options: RepositoryRuleTestOptions): void {
  declareRuleTest(RULE_TEST.check(options));
}

export function declareExtensionTest(test: ExtensionRun & UntypedTest): void {
  const { labels } = packageScope(`${spelled("moduleExtensionTest")}()`);
  const modules = readModules(test.modules);
  declareTrial(test, "extension", (trial, meta) => {
    return new ModuleExtensionSubject(trial.runExtension(adopt(test.extension), modules, labels), meta);
  });
}

export function declareRuleTest(test: RuleRun & UntypedTest): void {
  const { labels } = packageScope(`${spelled("repositoryRuleTest")}()`);
  const attributes = readAttributes(test.attrs, "attrs");
  const name = requireString(attributes.get("name") ?? test.name.replace(/^[\W_]+|[^\w.-]/g, ""), "the name in attrs");
  attributes.delete("name");
  declareTrial(test, "repository", (trial, meta) => {
    return new RepositorySubject(trial.runRule(adopt(test.rule), name, attributes, labels), meta);
  });
}

/** The code runs when the test does, so that what goes wrong in it is this test's alone. */
function declareTrial(test: UntypedTest, noun: string, run: (trial: Trial, meta: ExpectMeta) => object): void {
  const { name, failsWith, impl } = test;
  if ((failsWith === undefined) === (impl === undefined)) {
    throw new RulesimError(`Exactly one of ${spelled("failsWith")} and impl must be provided`);
  }
  if (impl) requireTestFunction(impl, `the impl of ${name}`);
  const { environment } = packageScope(name);
  const host = readHost(test);
  const declaration = captureUserStack();

  // No line of the test need be running when it fails, so each traceback starts where it was declared.
  const report = (env: Env, message: string, frames: readonly Frame[] = []) =>
    appendFailure((env as TestEnv).failures, message, [...declaration.frames(), ...frames]);

  function check(env: Env, trial: Trial): void {
    const meta = env.expect.meta.derive(noun);
    if (failsWith === undefined) return void call(impl as object, [env, run(trial, meta)]);
    const located = new ExpectMeta({ ...meta.reporter, report: (message) => report(env, message) }).derive(noun);
    new CallSubject(
      outcomeOf(() => run(trial, meta)),
      located,
    ).failsWith(failsWith);
  }

  declareUnitTest({
    name,
    impl(env) {
      let isStopped = false;
      const unanswered: TrialHost["unanswered"] = (request, parameter) => {
        const message = `no answer was given for ${request}\nAdd one to \`${parameter}\`.`;
        report(env, `in test: ${env.ctx.label.toString()}\n${message}`, captureUserStack().frames());
        isStopped = true;
        // No test can expect an error of this kind.
        throw new RulesimError(message, { kind: "limit" });
      };
      try {
        check(env, environment.startTrial({ ...host, unanswered }));
      } catch (thrown) {
        if (isStopped) return;
        if (!(thrown instanceof RulesimError) || thrown.kind !== "error") throw thrown;
        // As one more failure, so that it does not hide the assertions that failed before it.
        const lines = [`in test: ${env.ctx.label.toString()}`, `unexpected error: ${thrown.message}`, thrown.hint];
        report(env, lines.filter(Boolean).join("\n"), thrown.traceback);
      }
    },
  });
}
