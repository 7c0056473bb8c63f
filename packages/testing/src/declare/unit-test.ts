import { type Attributes, type NoAttributes, Parameters } from "@rulesim/model";
import { call } from "@rulesim/starlark";
import { declareAnalysisTest, type UntypedAnalysisTest } from "./analysis-test";
import type { Env } from "./env";
import { functionName, requireTestFunction } from "./test-functions";

export const STUB_TARGET_NAME = "_stub_target_for_unit_tests";

export interface UnitTestOptions<A extends Attributes = NoAttributes> {
  name: string;
  impl(env: Env<A>): void;
  /** More attributes for the test, which `impl` reads from `env.ctx.attr`. */
  attrs?: A;
}

const PARAMETERS = new Parameters<UnitTestOptions<Attributes>>(
  "unitTest",
  "name: string, impl: callable, attrs?: dict",
);

/** Declares a test of code that needs no target. It is an analysis test of a stub. */
export function unitTest<A extends Attributes = NoAttributes>(options: UnitTestOptions<A>): void {
  declareUnitTest(PARAMETERS.check(options as UnitTestOptions<Attributes>));
}

export function declareUnitTest(
  options: Omit<UntypedAnalysisTest, "impl"> & Pick<UnitTestOptions<Attributes>, "impl">,
): void {
  const body = requireTestFunction(options.impl, `the impl of ${options.name}`);
  const impl = Object.defineProperty((env: Env<Attributes>) => void call(body, [env]), "name", {
    value: functionName(body),
  });
  declareAnalysisTest({ ...options, impl, target: `@rules_testing//lib:${STUB_TARGET_NAME}` });
}
