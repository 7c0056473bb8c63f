// The functions that declare tests, as Starlark calls them.
import {
  type Attribute,
  camelCase,
  checkItems,
  type DictLike,
  entriesOf,
  Parameters,
  Select,
  snakeCase,
} from "@rulesim/model";
import { builtin, call, type Callable, describeFunction, Dict, truth, type Value } from "@rulesim/starlark";
import { warnNotPortable } from "../assertions/portability";
import {
  ANALYSIS_TEST_PARAMETERS,
  declareAnalysisTest,
  PORTABLE_SIGNATURE,
  type UntypedAnalysisTest,
} from "../declare/analysis-test";
import { declareMacroTest, type UntypedMacroTest } from "../declare/macro-test";
import { type TargetAttribute, warnOfUnportableSettings } from "../declare/target-attributes";
import { declareTestSuite, TEST_SUITE_SIGNATURE, type UntypedTestSuite } from "../declare/test-suite";
import { declareUnitTest } from "../declare/unit-test";

/** In `attrs`, a dict holds the arguments for an attribute, with `@attr` and `@config_settings` among them. */
function targetAttribute(arguments_: Dict<string>): TargetAttribute {
  checkItems([...arguments_.keys()], "string", "the keys of an attribute's dict");
  const options = Object.fromEntries(
    Array.from(arguments_, ([key, value]) => [camelCase(key.replace(/^@/, "")), value]),
  );
  const make = arguments_.get("@attr");
  if (!make) return options;
  const keywords = (given: Record<string, Value>) =>
    Object.entries(given).map(([key, value]) => [snakeCase(key), value] as const);
  return { ...options, attr: (given: Record<string, Value>) => call(make, [], keywords(given)) as Attribute };
}

function convertAttrs(attrs: DictLike<unknown> | undefined): UntypedAnalysisTest["attrs"] {
  const convert = (value: unknown) =>
    value instanceof Dict ? targetAttribute(value as Dict<string>) : (value as Attribute);
  return Object.fromEntries(entriesOf(attrs).map(([name, value]) => [name, convert(value)]));
}

function analysisTestOptions(args: unknown[]): UntypedAnalysisTest {
  const options = ANALYSIS_TEST_PARAMETERS.collect(args);
  return { ...options, attrs: convertAttrs(options.attrs) };
}

function takesOnlyEnv(impl: unknown): boolean {
  const described = describeFunction(impl);
  return described?.parameters.length === 1 && !described.hasVarargs;
}

function warnOfUnportableOptions({ configSettings, attrs = {}, attrValues }: UntypedAnalysisTest): void {
  warnOfUnportableSettings(configSettings);
  for (const attribute of Object.values(attrs))
    warnOfUnportableSettings((attribute as TargetAttribute | null)?.configSettings);
  if (
    entriesOf<unknown>(attrValues).some(([name, value]) => name === "target_compatible_with" && value instanceof Select)
  ) {
    warnNotPortable(
      "a select() for target_compatible_with",
      "rules_testing puts it in a select() of its own. Give a list.",
    );
  }
}

/** The real library's `analysis_test`. */
export const portableAnalysisTest = builtin("analysis_test", PORTABLE_SIGNATURE, (...args: unknown[]) => {
  const options = analysisTestOptions(args);
  warnOfUnportableOptions(options);
  if (truth(options.target ?? null) || truth(options.targets ?? null) || !takesOnlyEnv(options.impl)) {
    return declareAnalysisTest(options);
  }
  warnNotPortable("analysis_test() with no target", "Call unit_test(), from @rules_testing//lib:unit_test.bzl.");
  declareUnitTest({ ...options, impl: options.impl as Callable });
});

/** With `cfg`, which only rulesim has. */
export const extendedAnalysisTest = builtin("analysis_test", ANALYSIS_TEST_PARAMETERS.signature, (...args: unknown[]) =>
  declareAnalysisTest(analysisTestOptions(args)),
);

export const unitTest = builtin(
  "unit_test",
  "name: string, impl: callable, attrs?: dict",
  (name: string, impl: Callable, attrs?: Dict<string>) => declareUnitTest({ name, impl, attrs: convertAttrs(attrs) }),
);

const SUITE = new Parameters<UntypedTestSuite & { customTests?: readonly object[] }>(
  "test_suite",
  `${TEST_SUITE_SIGNATURE}, custom_tests?: sequence`,
);

function declareSuite(...args: unknown[]): void {
  const { tests = [], customTests, ...options } = SUITE.collect(args);
  if (customTests) warnNotPortable("test_suite(custom_tests = ...)", "List these functions in `tests`.");
  declareTestSuite({ ...options, tests: [...tests, ...(customTests ?? [])] }, unitTest);
}

export const testSuite = builtin("test_suite", SUITE.signature, declareSuite);

/** The alias in analysis_test.bzl passes on keywords only. */
export const testSuiteAlias = builtin("test_suite", `*, ${SUITE.signature.replace("*, ", "")}`, declareSuite);

export const macroTest = builtin(
  "macro_test",
  "name: string, macro: callable, *, kwargs?: dict, fails_with?, impl?: callable",
  (name: string, macro: Callable, kwargs?: Dict<string>, failsWith?: UntypedMacroTest["failsWith"], impl?: Callable) =>
    declareMacroTest({ name, macro: () => void call(macro, [], kwargs), failsWith: failsWith ?? undefined, impl }),
);
