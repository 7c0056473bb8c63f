import { LOAD_RULES, workspaceWith } from "./test-support/rules";
import { occurrences, verdicts } from "./test-support/temp-workspace";

describe("exit codes", () => {
  const workspace = workspaceWith(`
check_test(name = "pass")
check_test(name = "fail", ok = False, message = "wanted figs")
script_test(name = "script")
check_test(name = "skip", target_compatible_with = ["@platforms//:incompatible"])
test_suite(name = "skips", tests = [":skip"])
broken(name = "bent")
check_test(name = "unbuilt", deps = [":bent"])
jar(name = "jar")
check_test(name = "lacking", deps = [":jar"])
filegroup(name = "files")
`);

  test.each([
    ["//:pass", 0, { "//:pass": "PASSED" }],
    ["//:pass //:script", 0, { "//:pass": "PASSED", "//:script": "NOT RUN" }],
    ["//:skips", 0, { "//:skip": "SKIPPED" }],
    ["//:pass //:fail", 3, { "//:pass": "PASSED", "//:fail": "FAILED" }],
    ["//:script", 4, { "//:script": "NOT RUN" }],
    ["//:script //:skips", 4, { "//:script": "NOT RUN", "//:skip": "SKIPPED" }],
    ["//:files", 4, {}],
    ["", 4, {}],
    ["//:skip", 1, { "//:skip": "FAILED TO BUILD" }],
    ["//:skip --skip_incompatible_explicit_targets", 0, { "//:skip": "SKIPPED" }],
    ["//:pass //:unbuilt", 1, { "//:unbuilt": "FAILED TO BUILD" }],
    ["-k //:fail //:unbuilt", 1, { "//:fail": "FAILED", "//:unbuilt": "FAILED TO BUILD" }],
    ["//:pass //:absent", 1, {}],
    ["-k //:pass //:absent", 1, { "//:pass": "PASSED" }],
    ["//:pass //:bent", 1, {}],
    ["//:pass //:bent --build_tests_only", 0, { "//:pass": "PASSED" }],
    ["//:lacking //:pass", 1, { "//:lacking": "UNSUPPORTED", "//:pass": "PASSED" }],
    ["//:jar //:pass", 1, { "//:pass": "PASSED" }],
    ["//:jar //:pass --build_tests_only", 0, { "//:pass": "PASSED" }],
  ])("test %s exits %i", async (words, code, expected) => {
    const outcome = await workspace.run(`test ${words}`);
    expect({ code: outcome.code, verdicts: verdicts(outcome) }).toEqual({ code, verdicts: expected });
  });

  test("stdout is a line for each test, by label, and then the totals", async () => {
    const { stdout } = await workspace.run("test //:script //:pass //:fail");
    expect(stdout).toBe(
      "//:fail    FAILED\n//:pass    PASSED\n//:script  NOT RUN\n\n3 tests: 1 passed, 1 failed, 1 not run.\n",
    );
  });

  test("--test_output chooses whose details are shown", async () => {
    const details = async (flag: string) => (await workspace.run(`test //:pass //:fail //:script ${flag}`)).stderr;
    expect(await details("")).toMatch(/FAIL: \/\/:fail\n[^]*wanted figs/);
    expect(await details("")).not.toContain("PASS:");
    expect(await details("--test_output=summary")).toBe("");
    expect(await details("--test_output=all")).toMatch(/wanted figs[^]*PASS: \/\/:pass\nNOT RUN: \/\/:script: \S/);
  });

  test("two runs give the same bytes", async () => {
    const once = async () => [
      await workspace.run("test -k //... --junit_output=out.xml --json_output=out.json"),
      workspace.read("out.xml"),
      workspace.read("out.json"),
    ];
    expect(await once()).toEqual(await once());
  });
});

describe("choosing tests", () => {
  const workspace = workspaceWith(`
check_test(name = "a_fast", tags = ["fast"], size = "small")
check_test(name = "b_fast_db", tags = ["fast", "db"], size = "large")
check_test(name = "c_plain", timeout = "eternal")
script_test(name = "d_script")
check_test(name = "e_manual", tags = ["manual"])
test_suite(name = "suite", tests = [":a_fast", ":c_plain"], tags = ["manual"])
`);
  const chosen = async (words: string) =>
    Object.keys(verdicts(await workspace.run(`test ${words}`)))
      .map((label) => label[3])
      .join("");

  test.each([
    ["//...", "abcd"],
    ["//... --build_manual_tests", "abcd"],
    ["//... --test_tag_filters=fast,-db", "a"],
    ["//... --test_tag_filters=-fast", "cd"],
    ["//... --test_tag_filters=db --test_tag_filters=", "abcd"],
    ["//... --test_size_filters=small,LARGE", "ab"],
    ["//... --test_size_filters=-medium", "ab"],
    ["//... --test_timeout_filters=eternal,short", "ac"],
    ["//... --test_lang_filters=script", "d"],
    ["//... --test_filter=fast", "ab"],
    ["//... --test_filter=fast$|plain", "ac"],
    ["//... --shard=1/3", "ad"],
    ["//... --shard=2/3", "b"],
    ["//... --shard=3/3", "c"],
    ["//... --shard=2/2 --test_filter=fast", "b"],
    ["-- //:suite -//:a_fast", "c"],
    ["-- //... -//:suite //:a_fast", "abd"],
  ])("test %s", async (words, expected) => {
    expect(await chosen(words)).toBe(expected);
  });

  test.each([
    ["--shard=0/2", "counts from 1"],
    ["--shard=3/2", "counts from 1"],
    ["--shard=half", "expected I/N"],
    ["--test_filter=(", "regular expression"],
    ["--test_size_filters=smal", "did you mean 'small'"],
  ])("%s is a bad command line", async (flag, message) => {
    expect(await workspace.run(`test //... ${flag}`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test("a test that a tag filter leaves out is still analysed, but not one that --test_filter does", async () => {
    const mixed = workspaceWith(`
broken(name = "bent", tags = ["manual"])
check_test(name = "bad", deps = [":bent"], tags = ["slow"])
check_test(name = "good")`);
    expect((await mixed.run("test //... --test_tag_filters=-slow")).code).toBe(1);
    expect((await mixed.run("test //... --test_tag_filters=-slow --build_tag_filters=-slow")).code).toBe(0);
    expect((await mixed.run("test //... --test_filter=good")).code).toBe(0);
    expect((await mixed.run("test //... //:bent --test_filter=good")).code).toBe(0);
  });

  test("each target that is no test is analysed by exactly one shard", async () => {
    const mixed = workspaceWith('broken(name = "bent")\ncheck_test(name = "a")\ncheck_test(name = "b")');
    const codes = [(await mixed.run("test //... --shard=1/2")).code, (await mixed.run("test //... --shard=2/2")).code];
    expect(codes.sort()).toEqual([0, 1]);
  });

  test("--target_pattern_file lists patterns", async () => {
    workspace.write({ "patterns.txt": "# Some tests\r\n//:all\r\n-//:b_fast_db # slow\r\n" });
    expect(await chosen("--target_pattern_file=patterns.txt")).toBe("acd");
  });
});

describe("errors", () => {
  test("a failed assertion shows its line, and the calls that led there", async () => {
    const workspace = workspaceWith('load(":t.bzl", "suite")\nsuite()', {
      "t.bzl": `load("@rules_testing//lib:test_suite.bzl", "test_suite")
def _helper(env):
    env.expect.that_int(1).equals(2)
def _sum_test(env):
    _helper(env)
def suite():
    test_suite(name = "suite", basic_tests = [_sum_test])`,
    });
    const { stderr } = await workspace.run("test //:suite");
    expect(stderr).toMatch(
      /^FAIL: \/\/:sum_test\n {2}t.bzl:3:\d+:\n.*equals\(2\)\n.*\^\n +via t.bzl:5:\d+ in _sum_test\n/,
    );
  });

  test("a root cause is printed once, however many targets it costs", async () => {
    const workspace = workspaceWith(
      `
broken(name = "one")
broken(name = "two")
[check_test(name = "t%d" % i, deps = [":one"]) for i in range(3)]
[check_test(name = "u%d" % i, deps = ["//bad:x"]) for i in range(3)]
`,
      { "bad/BUILD": 'fail("will" + " not load")' },
    );
    const outcome = await workspace.run("test -k //...");
    expect(Object.values(verdicts(outcome))).toEqual(Array(6).fill("FAILED TO BUILD"));
    const printed = ["bent one", "bent two", "will not load"].map((text) => occurrences(outcome.stderr, text));
    expect(printed).toEqual([1, 1, 1]);
  });

  test("what is unsupported stops nothing, and is grouped by cause at the end", async () => {
    const workspace = workspaceWith('jar(name = "jar")\ncheck_test(name = "a", deps = [":jar"])', {
      "c/BUILD": `${LOAD_RULES}cc_library(name = "x")\ncc_library(name = "y")
check_test(name = "x_test", deps = [":x"])\ncheck_test(name = "y_test", deps = [":y"])\ncheck_test(name = "z_test")`,
    });
    const outcome = await workspace.run("test //... --build_tests_only");
    expect(Object.values(verdicts(outcome))).toEqual(["UNSUPPORTED", "UNSUPPORTED", "UNSUPPORTED", "PASSED"]);
    const [, grouped] = outcome.stderr.split("Unsupported, by cause:\n");
    expect(occurrences(grouped, "UNSUPPORTED:")).toBe(2);
    expect(grouped).toMatch(
      /java_common[^]*\/\/:a {2}defs.bzl:\d+[^]*cc_library[^]*x_test {2}c\/BUILD:2:\d+\n.*y_test/,
    );
  });

  test.each([
    ["", "FAILED TO BUILD"],
    ["--enable_workspace", "UNSUPPORTED"],
    ["--noenable_bzlmod", "UNSUPPORTED"],
  ])("under '%s', a test that needs a repository from WORKSPACE is %s", async (flag, status) => {
    const workspace = workspaceWith('check_test(name = "t", deps = ["@old//:x"])');
    expect(verdicts(await workspace.run(`test //:t ${flag}`.trim()))).toEqual({ "//:t": status });
  });

  test("a missing module is named, and so are those that may be needed next", async () => {
    const workspace = workspaceWith('check_test(name = "t", deps = ["@one//:x"])', {
      "MODULE.bazel": 'bazel_dep(name = "one", version = "1")\nbazel_dep(name = "two", version = "1")',
    });
    expect((await workspace.run("test //:t")).stderr).toMatch(/--override_module=one=DIR[^]*needed them yet: two\./);
  });

  test("packages that did not load are named, with every repository that is missing", async () => {
    const workspace = workspaceWith('check_test(name = "t")', {
      "MODULE.bazel": `fetch = use_repo_rule("@bazel_tools//tools/build_defs/repo:http.bzl", "http_archive")
fetch(name = "one", url = "https://example.invalid/one.zip")\nfetch(name = "two", url = "https://example.invalid/two.zip")`,
      "a/BUILD": 'load("@one//:x.bzl", "x")',
      "b/BUILD": 'load("@two//:x.bzl", "x")',
    });
    const { stderr } = await workspace.run("test //...");
    expect(occurrences(stderr, "UNSUPPORTED:")).toBe(1);
    expect(stderr).toMatch(/to supply:\n.*\+one\n.*\+two\n.*affects:\n +\/\/a \(the whole package\).*\n +\/\/b /);
    expect(stderr).toContain("2 packages did not load");
  });
});

describe("--aspects", () => {
  const workspace = workspaceWith('filegroup(name = "a")\ncheck_test(name = "t")', {
    "aspects.bzl": `
def _impl(target, ctx):
    print("visited", target.label.name, ctx.attr.tone)
    return []

loud = aspect(implementation = _impl, attrs = {"tone": attr.string(default = "flat", values = ["flat", "sharp"])})
number = 1`,
  });

  test("they apply under build and test, with their parameters", async () => {
    expect((await workspace.run("build //:a --aspects=//:aspects.bzl%loud")).stderr).toContain("visited a flat");
    const outcome = await workspace.run("test //:t --aspects aspects.bzl%loud --aspects_parameters=tone=sharp");
    expect(outcome).toMatchObject({ code: 0, stderr: expect.stringContaining("visited t sharp") });
  });

  test.each([
    ["//:aspects.bzl%lou", "lou is not exported from //:aspects.bzl"],
    ["//:aspects.bzl%number", "is not an aspect"],
    ["//:absent.bzl%loud", "absent.bzl"],
    ["loud", "Aspect 'loud' is unknown"],
  ])("%s fails the build", async (aspect, message) => {
    const outcome = await workspace.run(`build //:a --aspects=${aspect}`);
    expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  });
});
