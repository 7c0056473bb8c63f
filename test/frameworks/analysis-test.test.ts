import { runStarlark, said } from "./test-support/run";

/** One test `t` of the samples `a`, `b` and `bad`, whose impl is one line. */
function analysisTest(args: string, body = "pass", definitions = "") {
  const run = runStarlark(`
load(":sample.bzl", "NoteInfo", "sample")
${definitions}
def _impl(env, target):
    ${body}
def main():
    [util.helper_target(sample, name = word, word = word) for word in ["a", "b", "bad"]]
    analysis_test(name = "t", impl = _impl, ${args})
`);
  return { ...run, report: run.results.t ? `${run.statuses.t}${said(run.results.t)}` : run.errors };
}

const is = (actual: string, expected: string) => `env.expect.that_str(${actual}).equals(${expected})`;
const MODE = '"//command_line_option:compilation_mode"';

test.each([
  ["a list", 'target = [":a", ":b"]', is("str([t.label.name for t in target])", `'["a", "b"]'`)],
  [
    "a list of one, under settings",
    `target = [":a"], config_settings = {${MODE}: "opt"}`,
    is("target[0][NoteInfo].text", '"a opt"'),
  ],
  ["a dict", 'target = {":b": "x"}', is("str([(t.label.name, v) for t, v in target.items()])", `'[("b", "x")]'`)],
  ["targets", 'targets = {"one": ":a", "all": [":b"]}', is("target.one.label.name + target.all[0].label.name", '"ab"')],
  [
    "settings for one attribute",
    `targets = {"x": ":a", "y": ":a"}, config_settings = {${MODE}: "dbg"}, attrs = {"y": {"@config_settings": {${MODE}: "opt"}}}`,
    is("target.x[NoteInfo].text + target.y[NoteInfo].text", '"a dbga opt"'),
  ],
  [
    "another attribute type",
    'target = ["a.txt"], attrs = {"target": {"@attr": attr.label_list, "allow_files": True}}',
    is("target[0].files.to_list()[0].path", '"pkg/a.txt"'),
  ],
  [
    "attributes and their values",
    'target = ":a", attrs = {"n": attr.int()}, attr_values = {"n": 4, "tags": ["x"]}',
    is("str([env.ctx.attr.n, env.ctx.attr.tags])", `'[4, ["starlark_analysis_test", "x"]]'`),
  ],
  ["fragments", 'target = ":a", fragments = ["platform"]', is("type(env.ctx.fragments.platform.platform)", '"Label"')],
  [
    "an expected failure",
    'target = ":bad", expect_failure = True',
    'env.expect.that_target(target).failures().contains_exactly_predicates([matching.contains("a bad word")])',
  ],
  [
    "TestingAspectInfo",
    'target = ":a"',
    `i = target[TestingAspectInfo]; ${is('str([i.attrs.word, i.attrs.target_compatible_with, i.vars["COMPILATION_MODE"], i.required_aspects])', `'["a", [], "fastbuild", []]'`)}`,
  ],
  [
    "a provider's subject",
    'target = ":a", provider_subject_factories = [struct(type = NoteInfo, name = "N", factory = lambda i, meta: subjects.str(i.text, meta))]',
    'env.expect.that_target(target).provider(NoteInfo).equals("a fastbuild")',
  ],
])("takes %s", (_, args, body) => {
  expect(analysisTest(args, body)).toMatchObject({ report: "PASSED", warnings: [] });
  expect(analysisTest(args, `${body}; env.fail("reached")`).report).toMatch(/^FAILED.*\nreached$/);
});

test("sees the providers and actions of other aspects", () => {
  const definitions = `
ExtraInfo = provider()
def _extra_impl(target, ctx):
    ctx.actions.run_shell(outputs = [ctx.actions.declare_file("extra")], command = "", mnemonic = "Extra")
    return [ExtraInfo()]
extra = aspect(_extra_impl, provides = [ExtraInfo])
over_extra = util.make_testing_aspect([extra])`;
  const provider = "env.expect.that_target(target).has_provider(ExtraInfo)";
  const action = 'env.expect.that_target(target).action_named("Extra").mnemonic().equals("x")';
  expect(analysisTest('target = ":a"', provider, definitions).statuses.t).toBe("FAILED");
  expect(analysisTest('target = ":a", extra_target_under_test_aspects = [extra]', provider, definitions).report).toBe(
    "PASSED",
  );
  expect(analysisTest('target = ":a", testing_aspect = over_extra', action, definitions).report).toMatch(
    /^FAILED[^]*aspect: .*%extra/,
  );
});

test.each([
  ["", "Exactly one of target and targets"],
  ["target = []", "Exactly one of target and targets"],
  ['target = ":a", targets = {"b": ":b"}', "only one of target or targets"],
  ['target = ":a", attr_values = {"name": "x"}', "'name' cannot be set"],
  ['target = ":a", attrs = {"n": 1}', "'attrs' takes attributes, but got int"],
  ['target = ":a", cfg = "exec"', "unexpected keyword argument 'cfg'"],
  ['target = ":bad"', "FAILED TO BUILDa bad word"],
])("refuses (%s)", (args, message) => expect(analysisTest(args).report).toContain(message));

test.each([
  ['t.action_named("Bake")', "No action named 'Bake'"],
  ['t.action_generating("x")', "No action generating 'x'"],
  ['t.action_named("FileWrite").not_contains_arg("x")', "has no argv"],
  ['t.action_named("FileWrite").argv().contains("x")', "'NoneType' is not iterable"],
  ['t.action_named("Cook").contains_flag_values(["--x"])', "(flag, value) pair"],
  ['t.attr("word")', "Unsupported attr: word"],
  ['t.attr("absent", factory = subjects.str)', "Attr 'absent' not present"],
  ["t.provider(NoteInfo)", "Unsupported provider: NoteInfo"],
  ['t.output_group("page")', "did you mean 'pages'"],
  ['t.runfiles().not_contains("top")', "lacking workspace prefix"],
  ['t.default_outputs().contains("{pkg}/x")', "pkg"],
  ['t.default_outputs().contains_exactly("x")', "string"],
  ["t.default_outputs().contains_exactly([]).in_order()", "'NoneType' value has no field or method 'in_order'"],
  ["t.tags().contains_predicate(len)", "a matcher is required"],
  ["t.tags().transform(filter = lambda x: x)", "description required"],
  ['t.tags().contain("x")', "'CollectionSubject' value has no field or method 'contain' (did you mean 'contains'?)"],
  ['env.expect.that_file(None).short_path_equals("x")', "'NoneType' value has no field or method 'short_path'"],
  ["env.expect.that_collection({1: 2}).contains_none_of([[1]])", "unhashable"],
  ['env.expect.that_int("1")', "int required"],
  ['env.expect.that_dict({}).get("k", factory = subjects.int)', "KeyError"],
  ['env.expect.that_target("//pkg:a")', "no field or method 'label'"],
  ['env.expect.that_struct(struct(), attrs = {"a": subjects.int})', "Struct missing attribute: 'a'"],
])("%s is a located error", (statement, message) => {
  const { results } = analysisTest('target = ":a"', `t = env.expect.that_target(target); ${statement}`);
  expect(results.t.status).toBe("FAILED TO BUILD");
  expect(results.t.error).toMatchObject({ message: expect.stringContaining(message), location: { line: 9 } });
});

test.each([
  ['t.action_named("Cook").argv().contains_none_of(["{name}"])', "PASSED"],
  ['t.action_named("Cook").argv().contains_none_of(["--fast"])', "FAILED"],
  ['t.action_named("Cook").execution_info()', "PASSED"],
  ['env.expect.that_dict({"a": 1}).contains_none_of({"a": 2, "b": 1})', "PASSED"],
  ['env.expect.that_dict({"a": 1}).contains_none_of({"a": 1, "b": 1})', "FAILED"],
  ['env.expect.that_dict({"a": 1, 2: 3}).contains_at_least({})', "PASSED"],
  ["env.expect.that_collection(depset([1])).contains(1)", "PASSED"],
  ["env.expect.that_collection([0]).contains_exactly(range(1))", "PASSED"],
  ["env.expect.that_collection([[1], [1]]).contains_no_duplicates()", "FAILED"],
])("%s, which crashes the real library, is %s with a warning", (statement, status) => {
  const { statuses, warnings } = analysisTest('target = ":a"', `t = env.expect.that_target(target); ${statement}`);
  expect(statuses.t).toBe(status);
  expect(warnings).toEqual([expect.stringMatching(/^pkg\/tests.bzl:9:.* works in rulesim, but not in Bazel/)]);
});

test.each([
  'config_settings = {"//command_line_option:platforms": "//pkg:p"}',
  'attrs = {"target": {"@config_settings": {"//pkg:flag": 1}}}',
  'attr_values = {"target_compatible_with": select({"//conditions:default": []})}',
])("warns of %s, which the real library gets wrong", (args) => {
  expect(analysisTest(`target = ":a", ${args}`).warnings).toEqual([expect.stringContaining("but not in Bazel")]);
});

test("util's targets and functions", () => {
  const { statuses, errors } = runStarlark(`
load(":sample.bzl", "sample")
def _impl(env, targets):
    env.expect.that_target(targets.empty).action_named("FileWrite").content().equals("")
    env.expect.that_file(targets.tool.files.to_list()[0]).path().contains("-exec")
    env.expect.that_collection(util.short_paths(targets.empty.files)).contains_exactly(["pkg/e.txt"])
    runfiles = targets.tool[DefaultInfo].default_runfiles
    env.expect.that_collection(util.runfiles_paths("w", runfiles)).contains_exactly(["w/pkg/s", "w/pkg/s.out", "top"])
    env.expect.that_dict(util.runfiles_map("w", runfiles)).get("top", factory = subjects.file).basename().equals("s.html")
    env.expect.that_dict(util.merge_kwargs({"a": [1], "b": 1}, {"a": [2]})).contains_exactly({"a": [1, 2], "b": 1})
    env.expect.that_target(targets.s).tags().contains_exactly(["x", "manual", "nobuilder"])
def main():
    util.helper_target(sample, name = "s", tags = ["x"])
    util.force_exec_config(name = "tool", tools = [":s"])
    analysis_test(name = "t", impl = _impl, targets = {"s": ":s", "tool": ":tool", "empty": "write_" + util.empty_file("e.txt")})
    util.skip_test("skipped")
`);
  expect([errors, statuses]).toEqual(["", { t: "PASSED", skipped: "SKIPPED" }]);
});
