import { runStarlark, said } from "./test-support/run";

const { results, engine } = runStarlark(
  `
load("@rulesim//:testing.bzl", "action_details", "expect_that_call", "macro_test", full_test = "analysis_test")
load(":sample.bzl", "NoteInfo", "sample")

def _fails(): fail("boom")
def _returns(): pass
def _lacks(): java_common.compile()
def _spins(): [None for _ in range(10000000)]
_BODIES = {"fails": _fails, "returns": _returns, "lacks": _lacks, "spins": _spins}

_calls = rule(lambda ctx: _BODIES[ctx.attr.body](), attrs = {"body": attr.string()})

def _declare(name, body):
    unit_test("call_" + name, lambda env: expect_that_call(env, body).fails_with(""))
    macro_test("macro_" + name, body, fails_with = "")
    util.helper_target(_calls, name = name, body = name)
    failed = lambda env, target: env.expect.that_target(target).failures().is_not_empty()
    analysis_test(name = "rule_" + name, target = name, impl = failed, expect_failure = True)

def _tool_impl(env, target):
    env.expect.that_str(target[NoteInfo].text).equals("hi dbg")
    details = action_details(env.expect.that_target(target).action_named("Cook"))
    env.expect.that_str(details.param_files[0].content).starts_with("--level=3\\n--out\\nbazel-out/")
    env.expect.that_dict(details.execution_requirements).contains_exactly({"no-cache": "1"})
    env.expect.that_file(details.tools.to_list()[0]).path().contains("-exec")

def main():
    [_declare(name, body) for name, body in _BODIES.items()]
    unit_test("own_source", lambda env: expect_that_call(env, lambda: _fails()).fails_with("own_source"))
    macro_test("bad_attribute", sample, kwargs = {"name": "scratch", "word": 1}, fails_with = matching.str_matches("string*word"))
    macro_test("unexpected", _fails, impl = lambda env, macro: None)
    macro_test("discarded", lambda: sample(name = "scratch"), impl = lambda env, macro: macro.targets().has_size(1))
    util.helper_target(sample, name = "s")
    full_test(name = "tool", target = ":s", impl = _tool_impl, cfg = "exec", config_settings = {"//command_line_option:compilation_mode": "dbg"})
`,
  {},
  { maxComputationSteps: 100_000 },
);

describe.each(["call", "macro", "rule"])("the expected failure of a %s", (kind) => {
  test("is met by fail()", () => expect(results[`${kind}_fails`].status).toBe("PASSED"));
  test("is not met by success", () => expect(results[`${kind}_returns`].status).toBe("FAILED"));
  test("is not met by a feature that rulesim lacks", () => expect(results[`${kind}_lacks`].status).toBe("UNSUPPORTED"));
  test("is not met by a limit", () => {
    expect(results[`${kind}_spins`]).toMatchObject({ status: "FAILED TO BUILD", error: { kind: "limit" } });
  });
});

test("only the message is matched, and not the test's own source", () => {
  expect(said(results.own_source)).toContain('actual: "boom"');
});

test("a macro fails if a rule refuses its arguments", () => expect(results.bad_attribute.status).toBe("PASSED"));

test("a macro that fails unexpectedly fails its test, at the line that declared it", () => {
  expect(results.unexpected.failures).toMatchObject([
    { message: expect.stringContaining("boom"), location: { line: 35 } },
  ]);
});

test("what a macro under test declares is not kept", () => {
  expect(results.discarded.status).toBe("PASSED");
  expect(() => engine.loader.getTarget(engine.parseLabel("//pkg:scratch"))).toThrow("no such target");
});

test("a target can be analysed as a tool, and all of its action seen", () => {
  expect([results.tool.status, said(results.tool)]).toEqual(["PASSED", ""]);
});
