// lib/unittest.bzl, the real library's copy of skylib's frameworks. This one needs neither skylib nor a toolchain.
import {
  AnalysisFailureInfo,
  type Aspect,
  attr,
  type Attribute,
  type Context,
  DefaultInfo,
  defineRule,
  type DictLike,
  entriesOf,
  type Info,
  type ModuleExports,
  NATIVE_OPTION_PREFIX,
  struct,
  type Target,
  ToolchainInfo,
  type ToolchainTypes,
} from "@rulesim/model";
import { nativeRules } from "@rulesim/rules";
import { builtin, call, type Callable, type Dict, equals, isCallable, str, truth, type Value } from "@rulesim/starlark";
import { read, show } from "../assertions/values";
import { analysisResult, appendFailure, failuresIn } from "../declare/failure-list";
import { completeAttribute } from "../declare/target-attributes";
import { functionName } from "../declare/test-functions";
import { testingAspect, TestingAspectInfo } from "../declare/testing-aspect";
import { lazyRule } from "../declare/util";
import { attachFailures, type TestFailure } from "../verdicts/failure";
import { resultScript } from "../verdicts/script";

interface UnittestEnv {
  ctx: Context;
  failures: string[];
}

function attributeOf(env: object, name: string): Value {
  const ctx = read(env as { ctx: { attr: Record<string, Value> } }, "ctx");
  return read(read(ctx, "attr"), name);
}

export function failInUnittest(env: object, message: Value): void {
  appendFailure(
    read(env as UnittestEnv, "failures"),
    `In test ${str(attributeOf(env, "_impl_name"))}: ${str(message)}`,
  );
}

export function targetUnderTest(env: object): Value {
  const target = attributeOf(env, "target_under_test");
  return Array.isArray(target) ? (target[0] as Value) : target;
}

function writeResult(ctx: Context, name: string, failures: readonly TestFailure[]): Info[] {
  const output = attachFailures(ctx.actions.declareFile(`${name}.sh`), failures);
  ctx.actions.write({ output, content: resultScript(failures.map(({ message }) => message)), isExecutable: true });
  return [DefaultInfo({ executable: output })];
}

const mismatch = (expected: Value, actual: Value) => `Expected "${str(expected)}", but got "${str(actual)}"`;
const withNote = (problem: string, note?: Value) => (truth(note ?? null) ? `${str(note)} (${problem})` : problem);

const attributesOf = (impl: Callable, attrs?: DictLike<Attribute>) => ({
  ...Object.fromEntries(entriesOf(attrs)),
  _impl_name: attr.string({ default: functionName(impl) }),
});

function assertSetEquals(env: object, expected: object, actual: object, note?: Value): void {
  const [wanted, found] = [expected, actual].map((set) => read(set as { _values: Dict }, "_values"));
  if (wanted.size === found.size && [...wanted.keys()].every((key) => found.has(key))) return;
  failInUnittest(env, withNote(`Expected ${show([...wanted.keys()])}, but got ${show([...found.keys()])}`, note));
}

function assertFailure(env: object, expected = ""): void {
  const target = targetUnderTest(env) as Target;
  if (!target.has(AnalysisFailureInfo))
    return failInUnittest(env, "Expected failure of target_under_test, but found success");
  const causes = target.get(AnalysisFailureInfo).causes.toList();
  const errors = causes.map(({ message }) => `${message}\n`).join("");
  if (!errors.includes(expected))
    failInUnittest(env, `Expected errors to contain '${expected}' but did not. Actual errors:${errors}`);
}

function assertsStruct(): Value {
  const condition = (name: string, wanted: boolean) =>
    builtin(name, "env, condition, msg?", (env: object, value: Value, message?: Value) => {
      if (truth(value) !== wanted)
        failInUnittest(env, message ?? `Expected condition to be ${wanted}, but was ${!wanted}.`);
    });
  const setEquals = builtin("set_equals", "env, expected, actual, msg?", assertSetEquals);
  return struct({
    equals: builtin(
      "equals",
      "env, expected, actual, msg?",
      (env: object, expected: Value, actual: Value, note?: Value) => {
        if (!equals(expected, actual)) failInUnittest(env, withNote(mismatch(expected, actual), note));
      },
    ),
    expect_failure: builtin("expect_failure", "env, expected_failure_msg?: string", assertFailure),
    false: condition("false", false),
    new_set_equals: setEquals,
    set_equals: setEquals,
    true: condition("true", true),
  });
}

/** Each test is a rule, or what skylib's `partial.make` gives. */
function declareSuite(name: string, tests: Value[]): void {
  const names = tests.map((test, position) => {
    const named = ["name", `${name}_test_${position}`] as const;
    const partial = test as { function: Value; args: Iterable<Value>; kwargs: Dict<string> };
    if (isCallable(test)) call(test, [], [named]);
    else call(read(partial, "function"), [...read(partial, "args")], new Map([...read(partial, "kwargs"), named]));
    return `:${named[1]}`;
  });
  nativeRules.testSuite({ name, tests: names });
}

function makeAnalysisTest(
  implementation: Callable,
  expectFailure?: Value,
  attrs?: DictLike<Attribute>,
  fragments?: string[],
  configSettings?: DictLike<unknown>,
  extraAspects: Aspect[] = [],
): Value {
  const settings = new Map(entriesOf(configSettings));
  if (truth(expectFailure ?? null)) settings.set(`${NATIVE_OPTION_PREFIX}allow_analysis_failures`, "True");
  const target = completeAttribute({}, { aspects: [testingAspect, ...extraAspects], settings, cfg: undefined });
  return defineRule({
    implementation: implementation as () => Info[],
    attrs: { ...attributesOf(implementation, attrs), target_under_test: target },
    fragments,
    analysisTest: true,
  });
}

const loadingTestRule = lazyRule("_loading_test", () => ({
  test: true,
  attrs: { failure_message: attr.string() },
  implementation(ctx) {
    const message = ctx.attr.failure_message;
    return writeResult(ctx, `loading_test_${ctx.label.name}`, message ? [{ message }] : []);
  },
}));

const TOOLCHAIN_FIELDS = ["failure_templ", "file_ext", "join_on", "success_templ"];

const toolchainRule = lazyRule("unittest_toolchain", () => {
  const attrs: Record<string, Attribute> = {
    ...Object.fromEntries(TOOLCHAIN_FIELDS.map((name) => [name, attr.string({ mandatory: true })])),
    escape_chars_with: attr.stringDict(),
    escape_other_chars_with: attr.string(),
  };
  return {
    attrs,
    implementation(ctx) {
      const fields = Object.fromEntries(Object.keys(attrs).map((name) => [name, ctx.attr[name]]));
      return ToolchainInfo({ unittest_toolchain_info: struct(fields) });
    },
  };
});

export function unittestModule(): ModuleExports {
  const begin = builtin("begin", "ctx", (ctx: Context) => struct({ ctx, failures: [] }));
  const fail = builtin("fail", "env, msg", failInUnittest);
  const aspectInfo = (env: object) => (targetUnderTest(env) as Target).get(TestingAspectInfo);
  return {
    asserts: assertsStruct(),
    unittest_toolchain: toolchainRule(),
    unittest: struct({
      begin,
      fail,
      end: builtin("end", "env", (env: UnittestEnv) =>
        writeResult(read(env, "ctx"), env.ctx.label.name, failuresIn(env.failures)),
      ),
      make: builtin(
        "make",
        "impl: callable, attrs?: dict, doc?, toolchains?: sequence",
        (impl: () => Info[], attrs?: DictLike<Attribute>, doc?: string, toolchains?: ToolchainTypes) =>
          defineRule({
            implementation: impl,
            attrs: attributesOf(impl, attrs),
            doc,
            toolchains,
            test: true,
            _skylarkTestable: true,
          }),
      ),
      suite: builtin("suite", "name: string, *test_rules", declareSuite),
    }),
    analysistest: struct({
      begin,
      fail,
      end: builtin("end", "env", (env: UnittestEnv) => [analysisResult(read(env, "failures"))]),
      make: builtin(
        "make",
        "impl: callable, expect_failure?, attrs?: dict, fragments?: sequence, config_settings?: dict, " +
          "extra_target_under_test_aspects?: sequence, target_under_test_for_dependency_resolution?, doc?",
        makeAnalysisTest,
      ),
      target_actions: builtin("target_actions", "env", (env: object) => aspectInfo(env).actions),
      target_bin_dir_path: builtin("target_bin_dir_path", "env", (env: object) => aspectInfo(env).binPath),
      target_under_test: builtin("target_under_test", "env", targetUnderTest),
    }),
    loadingtest: struct({
      make: builtin("make", "name: string", (name: string) => {
        nativeRules.testSuite({ name: `${name}_tests`, tags: [`${name}_test_case`] });
        return struct({ name });
      }),
      equals: builtin(
        "equals",
        "env, test_case, expected, actual",
        (env: { name: string }, test: Value, expected: Value, actual: Value) =>
          loadingTestRule()({
            name: `${read(env, "name")}_${str(test)}`,
            failure_message: equals(expected, actual) ? null : mismatch(expected, actual),
            tags: [`${env.name}_test_case`],
          }),
      ),
    }),
  };
}
