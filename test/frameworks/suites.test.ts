import { runStarlark, said } from "./test-support/run";

test("names tests after their functions, and warns only of private tests that nothing lists", () => {
  const { statuses, warnings } = runStarlark(`
def __listed_test_(env): pass
def _test_forgotten(name): pass
def _forgotten(env): pass
def _helper(env, value): pass
def _macro(name): pass
def public_test(env): pass
def main(): test_suite(name = "suite", basic_tests = [__listed_test_])
`);
  expect(statuses).toEqual({ listed_test: "PASSED" });
  expect(warnings).toEqual([
    expect.stringMatching(/^pkg\/tests.bzl:7:.*_test_forgotten is in no test suite[^]*`tests`/),
    expect.stringMatching(/^pkg\/tests.bzl:8:.*_forgotten is in no test suite[^]*`basic_tests`/),
  ]);
});

test("two tests of one name are an error that points at both functions", () => {
  const { errors } = runStarlark(`
def _same_test(env): pass
def same_test(name): util.helper_target(native.filegroup, name = name + "_subject")
def main():
    test_suite(name = "one", basic_tests = [_same_test])
    test_suite(name = "two", tests = [same_test])
`);
  expect(errors).toMatch(
    /named 'same_test'[^]*tests.bzl:6:5: the first[^]*tests.bzl:7:5: the second[^]*package of its own/,
  );
});

test("each form that only the guides show says how to write it for Bazel", () => {
  const { statuses, warnings } = runStarlark(`
def _custom_test(name): analysis_test(name = name, impl = lambda env: env.fail("ran"))
def main(): test_suite(name = "suite", custom_tests = [_custom_test])
`);
  expect(statuses).toEqual({ custom_test: "FAILED" });
  expect(warnings).toEqual([
    expect.stringMatching(/:7:[^]*in `tests`/),
    expect.stringMatching(/:6:[^]*Call unit_test/),
  ]);
});

test("one lambda is a test, as in Bazel, with a warning", () => {
  const { statuses, warnings } = runStarlark(
    'def main(): test_suite(name = "suite", basic_tests = [lambda env: None])',
  );
  expect(statuses).toEqual({ lambda: "PASSED" });
  expect(warnings).toEqual([expect.stringMatching(/^pkg\/tests.bzl:6:.*index 0 of basic_tests is anonymous/)]);
});

test.each([
  ['test_suite(name = "s", tests = ["x"])', "index 0 of tests must be a function, but got string"],
  ['test_suite(name = "s", tests = [_f])', "the setup function _f declared no target named 'f'"],
  ['test_suite(name = "s", basic_tests = [_f], test_kwargs = {"tags": []})', "unexpected keyword argument 'tags'"],
  ['unit_test(name = "a-b", impl = _f)', "'name' is limited to Starlark identifiers"],
])("refuses %s", (statement, message) => {
  expect(runStarlark(`def _f(name): pass\ndef main(): ${statement}`).errors).toContain(message);
});

test("a failure in a subject from another file is reported at the test's line", () => {
  const subject =
    'def odd(n, meta): return struct(check = lambda: meta.derive("odd", details = ["d"]).add_failure("p", "a"))';
  const { results } = runStarlark(
    `
load(":odd.bzl", "odd")
def _impl(env): env.expect.that_value(2, factory = odd).check()
def main(): unit_test(name = "t", impl = _impl)
`,
    { "pkg/odd.bzl": subject },
  );
  expect(results.t.failures).toMatchObject([
    {
      message: "in test: //pkg:t\nvalue of: value.odd\np\na\nwhere:\n  d",
      location: { file: "/ws/pkg/tests.bzl", line: 7 },
    },
  ]);
});

test("a struct can stand in for an env or a meta, as in the tests of custom subjects", () => {
  const { results } = runStarlark(`
load("@rules_testing//lib/private:expect_meta.bzl", "ExpectMeta")
load("@rules_testing//lib/private:dict_subject.bzl", "DictSubject")
def _impl(env):
    seen = []
    fake_env = struct(ctx = env.ctx, fail = seen.append)
    truth.expect(fake_env).that_int(1).equals(2)
    meta = ExpectMeta.new(fake_env)
    DictSubject.new({}, struct(**{name: getattr(meta, name) for name in dir(meta)})).keys().contains("k")
    env.expect.that_collection(seen).contains_exactly_predicates([matching.contains("integer"), matching.contains("keys()")])
def main(): unit_test(name = "t", impl = _impl)
`);
  expect([results.t.status, said(results.t)]).toEqual(["PASSED", ""]);
});
