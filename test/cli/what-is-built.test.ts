import { workspaceWith } from "./test-support/rules";
import { verdicts } from "./test-support/temp-workspace";

describe("a test does not pass while a file that Bazel builds for it is unbuilt", () => {
  const workspace = workspaceWith(
    `load(":groups.bzl", "grouped", "trivial_test")
grouped(name = "checked", group = "_validation")
trivial_test(name = "plain")
trivial_test(name = "validated", deps = [":checked"])
trivial_test(name = "linted", group = "lint")`,
    {
      "groups.bzl": `
def _groups(ctx):
    if not ctx.attr.group:
        return []
    out = ctx.actions.declare_file(ctx.label.name + ".out")
    ctx.actions.run_shell(outputs = [out], command = "exit 1")
    return [OutputGroupInfo(**{ctx.attr.group: depset([out])})]

grouped = rule(_groups, attrs = {"group": attr.string()})

def _trivial(ctx):
    ctx.actions.write(ctx.outputs.executable, "#!/bin/sh\\nexit 0\\n", is_executable = True)
    return _groups(ctx)

trivial_test = rule(_trivial, test = True, attrs = {"group": attr.string(), "deps": attr.label_list()})`,
    },
  );

  test.each([
    ["plain", "", "PASSED"],
    ["plain", "--run_under=/bin/false", "NOT RUN"],
    ["validated", "", "NOT RUN"],
    ["validated", "--norun_validations", "PASSED"],
    ["linted", "", "PASSED"],
    ["linted", "--output_groups=+lint", "NOT RUN"],
    ["linted", "--output_groups=lint,-lint", "PASSED"],
  ])("test //:%s %s is %s", async (name, flags, verdict) => {
    expect(verdicts(await workspace.run(`test //:${name} ${flags}`))).toEqual({ [`//:${name}`]: verdict });
  });
});

describe("build", () => {
  const workspace = workspaceWith('broken(name = "bent")\njar(name = "jar")\ncheck_test(name = "t")');

  test("what is unsupported is counted apart from what failed", async () => {
    expect((await workspace.run("build -k //:all")).stdout).toBe("Analyzed 1 target, 1 failed, 1 unsupported.\n");
  });

  test("--build_tests_only leaves the other targets out", async () => {
    const outcome = await workspace.run("build //:all --build_tests_only");
    expect(outcome).toMatchObject({ code: 0, stdout: "Analyzed 1 target.\n" });
  });
});

test.each(["ctx.read(ctx.file.src)", "ctx.file.src.read()", "ctx.actions.read(ctx.file.src)"])(
  "%s gets a hint about the phases",
  async (expression) => {
    const workspace = workspaceWith('load(":reader.bzl", "reader")\nreader(name = "r", src = "BUILD")', {
      "reader.bzl": `reader = rule(lambda ctx: ${expression}, attrs = {"src": attr.label(allow_single_file = True)})`,
    });
    expect((await workspace.run("build //:r")).stderr).toMatch(/hint: .*analysis/i);
  },
);

test("a genrule's cmd_bat is unsupported only where it would be used", async () => {
  const workspace = workspaceWith(`
platform(name = "windows", constraint_values = ["@platforms//os:windows"])
genrule(name = "g", outs = ["out"], cmd = "touch $@", cmd_bat = "type nul > $@")`);
  expect((await workspace.run("build //:g")).code).toBe(0);
  const { stderr } = await workspace.run("build //:g --extra_execution_platforms=//:windows");
  expect(stderr).toContain("UNSUPPORTED: rulesim does not simulate a genrule's cmd_bat");
});
