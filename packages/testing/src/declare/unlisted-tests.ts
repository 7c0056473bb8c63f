import type { Environment } from "@rulesim/model";
import { type Program, RulesimError } from "@rulesim/starlark";

const TEST_LIBRARY = /\/\/lib:(?:test_suite|analysis_test|unit_test)\.bzl$|^@rulesim\/\/:testing\.bzl$/;

/** A basic test takes only `env`. A setup function takes `name` as any macro does, so its own name must say more. */
function looksLikeTest(name: string, parameters: readonly string[]): boolean {
  if (parameters[0] === "env") return parameters.length === 1;
  return parameters[0] === "name" && /_test(?:_|$)/.test(name);
}

/** Warns of test functions that no suite lists. Only private ones can be judged: another file may list the rest. */
export function checkUnlistedTests(program: Program, environment: Environment): void {
  if (!program.loads.some(({ module }) => TEST_LIBRARY.test(module))) return;
  for (const { name, location, referenced, parameters } of program.functions) {
    if (referenced || !name.startsWith("_") || !looksLikeTest(name, parameters)) continue;
    const list = parameters[0] === "env" ? "basic_tests" : "tests";
    environment.warn(
      new RulesimError(`the test function ${name} is in no test suite, so it never runs`, {
        location,
        hint: `Add it to \`${list}\` in a test_suite(), or delete it.`,
      }),
    );
  }
}
