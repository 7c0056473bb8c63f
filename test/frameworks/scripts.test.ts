import { runStarlark, said } from "./test-support/run";

test("a script that exits 0 passes only if nothing else has to be built", () => {
  const { statuses, results } = runStarlark(`
def _impl(ctx):
    script = ctx.actions.declare_file(ctx.label.name)
    ctx.actions.write(script, "#!/bin/sh\\n" + ctx.attr.script, is_executable = True)
    return [
        DefaultInfo(
            executable = script,
            files = depset([script] + ctx.files.outs),
            runfiles = ctx.runfiles(ctx.files.data, symlinks = {"x": f for f in ctx.files.links}),
        ),
        OutputGroupInfo(_validation = ctx.files.checks),
    ]

_FILES = ["outs", "data", "links", "checks"]
script_test = rule(_impl, test = True, attrs = {"script": attr.string(default = "exit 0")} | {a: attr.label_list() for a in _FILES})

def main():
    native.genrule(name = "made", outs = ["made.txt"], cmd = "false")
    script_test(name = "plain")
    script_test(name = "fails", script = "echo oh no\\nexit 2")
    script_test(name = "runs", script = "false\\nexit 0")
    script_test(name = "sharded", shard_count = 2)
    [script_test(name = a, **{a: [":made"]}) for a in _FILES]
`);
  const undecided = ["runs", "sharded", "outs", "data", "links", "checks"].map((name) => [name, "NOT RUN"]);
  expect(statuses).toEqual({ plain: "PASSED", fails: "FAILED", ...Object.fromEntries(undecided) });
  expect(said(results.fails)).toBe("oh no");
  expect(results.data.reason).toBe("it passes only if pkg/made.txt builds");
});

describe("the built-in lib/unittest.bzl", () => {
  const run = (code: string) =>
    runStarlark(`
load("@rules_testing//lib:unittest.bzl", "analysistest", "asserts", "loadingtest", "unittest")
load(":sample.bzl", "sample")
def code(): return "${code}"

def _unit_impl(ctx):
    env = unittest.begin(ctx)
    asserts.equals(env, "bad", code(), "it's off")
    asserts.true(env, code() == "bad")
    asserts.false(env, code() != "bad")
    asserts.set_equals(env, struct(_values = {"bad": None}), struct(_values = {code(): None}))
    truth.expect(env).that_str(code()).equals("bad")
    return unittest.end(env)

def _failure_impl(ctx):
    env = analysistest.begin(ctx)
    asserts.expect_failure(env, "a bad word")
    return analysistest.end(env)

def _actions_impl(ctx):
    env = analysistest.begin(ctx)
    asserts.equals(env, "bad!", analysistest.target_actions(env)[0].content)
    return analysistest.end(env)

plain_test = unittest.make(_unit_impl)
failure_test = analysistest.make(_failure_impl, expect_failure = True)
actions_test = analysistest.make(_actions_impl)

def main():
    unittest.suite("unit", plain_test)
    util.helper_target(sample, name = "s", word = code())
    util.helper_target(sample, name = "loud", word = code() + "!")
    failure_test(name = "failure", target_under_test = ":s")
    actions_test(name = "actions", target_under_test = ":loud")
    loadingtest.equals(loadingtest.make("loading"), "code", "bad", code())
`);

  test("passes on sound code", () => {
    expect(run("bad").statuses).toEqual({
      unit_test_0: "PASSED",
      failure: "PASSED",
      actions: "PASSED",
      loading_code: "PASSED",
    });
  });

  test("fails on broken code, with each message and line", () => {
    const { results, statuses } = run("$(x)");
    expect(new Set(Object.values(statuses))).toEqual(new Set(["FAILED"]));
    expect(results.unit_test_0.failures.map(({ location }) => location?.line)).toEqual([12, 13, 14, 15, 16]);
    expect(said(results.unit_test_0)).toContain(`it's off (Expected "bad", but got "$(x)")`);
    expect(said(results.failure)).toContain("Expected failure of target_under_test, but found success");
    expect(said(results.actions)).toContain('but got "$(x)!"');
    expect(said(results.loading_code)).toBe('Expected "bad", but got "$(x)"');
  });
});

test.each([
  ["escapes each byte", `"echo " + "".join(["\\\\" + c for c in message.elems()])`],
  ["uses a here-document", `"cat <<'EOF'\\n%s\\nEOF" % message`],
  ["pastes the message in", '"echo " + message'],
])("reads the failure of a framework that %s, as skylib does", (_, command) => {
  const { results } = runStarlark(`
def _impl(ctx):
    message = ctx.attr.failure_message
    ctx.actions.write(ctx.outputs.executable, "#!/bin/sh\\n%s\\nexit 1\\n" % (${command}))
framework_test = rule(_impl, test = True, attrs = {"failure_message": attr.string()})
def main(): framework_test(name = "t", failure_message = 'got ("é", $(x))')
`);
  expect([results.t.status, said(results.t)]).toEqual(["FAILED", 'got ("é", $(x))']);
});
