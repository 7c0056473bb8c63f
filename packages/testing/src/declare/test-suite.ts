import { declaredSoFar } from "@rulesim/loading";
import { type Attributes, type DictLike, entriesOf, type NoAttributes, Parameters } from "@rulesim/model";
import { nativeRules } from "@rulesim/rules";
import { describeFunction, RulesimError } from "@rulesim/starlark";
import { callWithKeywords, spelled } from "../assertions/values";
import type { Env } from "./env";
import { noteTestFunction, requireUnusedName, testNameOf } from "./test-functions";
import { unitTest } from "./unit-test";

type AttributesIn<Kwargs> = Kwargs extends { attrs: infer A extends Attributes } ? A : NoAttributes;

export interface TestSuiteOptions<Kwargs extends object = NoAttributes> {
  name: string;
  /** Setup functions. Each declares a test with the name that it is given. */
  tests?: readonly ((args: { name: string } & NoInfer<Kwargs>) => void)[];
  /** Functions that each become a unit test. */
  basicTests?: readonly ((env: Env<AttributesIn<NoInfer<Kwargs>>>) => void)[];
  /** More arguments for every setup function, and for `unitTest`. */
  testKwargs?: Kwargs;
}

export interface UntypedTestSuite {
  name: string;
  tests?: readonly object[];
  basicTests?: readonly object[];
  testKwargs?: DictLike<unknown>;
}

export const TEST_SUITE_SIGNATURE = "name: string, *, tests?: sequence, basic_tests?: sequence, test_kwargs?: dict";
const PARAMETERS = new Parameters<UntypedTestSuite>("testSuite", TEST_SUITE_SIGNATURE);

/** Declares a test for each function, named after it, and a `test_suite` of them all. */
export function testSuite<Kwargs extends object = NoAttributes>(options: TestSuiteOptions<Kwargs>): void {
  declareTestSuite(PARAMETERS.check(options as UntypedTestSuite), unitTest);
}

/** `unit` is the `unit_test` of the caller's language. */
export function declareTestSuite(
  { name, tests = [], basicTests = [], testKwargs }: UntypedTestSuite,
  unit: object,
): void {
  const kwargs = entriesOf(testKwargs);
  if (kwargs.some(([key]) => key === "name"))
    throw new RulesimError(`'name' cannot be set in ${spelled("testKwargs")}`);
  const declareEach = (list: string, functions: readonly object[], declare: (test: string, func: object) => void) =>
    functions.map((func, position) => {
      const test = testNameOf(func, `the function at index ${position} of ${spelled(list)}`);
      requireUnusedName(test, func);
      declare(test, func);
      noteTestFunction(test, func);
      return test;
    });
  const names = [
    ...declareEach("tests", tests, (test, setup) => {
      callWithKeywords(setup, [["name", test], ...kwargs]);
      if (!declaredSoFar(test)) throw undeclaredTest(test, setup);
    }),
    ...declareEach("basicTests", basicTests, (test, impl) =>
      callWithKeywords(unit, [["name", test], ["impl", impl], ...kwargs]),
    ),
  ];
  nativeRules.testSuite({ name, tests: names });
}

function undeclaredTest(test: string, setup: object): RulesimError {
  const described = describeFunction(setup);
  const name = described?.name ?? (setup as { name: string }).name;
  return new RulesimError(`the setup function ${name} declared no target named '${test}'`, {
    location: described?.location,
    hint: `Pass its \`name\` on to the test. If it takes \`env\`, list it in ${spelled("basicTests")}.`,
  });
}
