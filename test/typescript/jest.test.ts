import { attr, depset, provider, rule, struct, workspace, type WorkspaceFile } from "rulesim";
import { describeTargets } from "rulesim/jest";

/** Runs the tests that describeTargets registers, and gives each one's outcome by name. */
function outcomes(files: Record<string, WorkspaceFile>): Record<string, string | undefined> {
  const found: Record<string, string | undefined> = {};
  const record = (name: string, body: () => void) => {
    try {
      body();
      found[name] = "passed";
    } catch (error) {
      found[name] = (error as Error).stack;
    }
  };
  const real = { describe, test };
  Object.assign(globalThis, {
    describe: (_: string, body: () => void) => body(),
    test: Object.assign(record, { skip: (name: string) => (found[name] = "skipped") }),
  });
  try {
    describeTargets(workspace(files), "//...");
  } finally {
    Object.assign(globalThis, real);
  }
  return found;
}

const TESTS = `load("@rules_testing//lib:unit_test.bzl", "unit_test")

def _program(ctx):
    out = ctx.actions.declare_file(ctx.label.name)
    ctx.actions.run_shell(outputs = [out], command = "make it")
    return [DefaultInfo(executable = out)]

program_test = rule(_program, test = True)

def tests():
    unit_test(name = "passes", impl = lambda env: env.expect.that_int(1).equals(1))
    unit_test(name = "fails", impl = lambda env: env.expect.that_int(1).equals(2))
    unit_test(name = "breaks", impl = lambda env: 1 // 0)
    unit_test(name = "lacks", impl = lambda env: java_common.compile(env.ctx))
    program_test(name = "runs")
`;

test("only a test that passed is green, and a failure's stack is the user's line", () => {
  const {
    "//:passes": passes,
    "//:fails": fails,
    "//:breaks": breaks,
    "//:lacks": lacks,
    ...others
  } = outcomes({
    "t.bzl": TESTS,
    BUILD: 'load(":t.bzl", "tests")\ntests()',
  });
  expect(passes).toBe("passed");
  expect(fails).toMatch(/^Error: \/\/:fails FAILED\n.*\n {4}at lambda \(\/workspace\/t\.bzl:12:\d+\)/s);
  expect(breaks).toMatch(/FAILED TO BUILD.*division by zero.*\(\/workspace\/t\.bzl:13:\d+\)/s);
  expect(lacks).toMatch(/^Error: \/\/:lacks UNSUPPORTED/);
  expect(Object.entries(others)).toEqual([[expect.stringContaining("//:runs (NOT RUN"), "skipped"]]);
});

test("a TypeScript suite's failure has its .ts line", () => {
  const source = `import { testSuite, type Env } from "rulesim/testing";
function sums(env: Env) {
  env.expect.thatInt(1).equals(2);
}
export default () => testSuite({ name: "all_tests", basicTests: [sums] });`;
  expect(outcomes({ "BUILD.ts": source })["//:sums"]).toContain("at sums (/workspace/BUILD.ts:3:25)");
});

test("a package that does not load, and a pattern with no tests, each fail", () => {
  expect(outcomes({ BUILD: "oops()" })).toEqual({ loads: expect.stringContaining("(/workspace/BUILD:1:1)") });
  expect(outcomes({ BUILD: 'filegroup(name = "x")' })).toEqual({
    "has tests": expect.stringContaining("No test targets"),
  });
});

test("a snapshot names a dependency, and shows a provider's own fields in full", () => {
  const Info = provider("Info");
  const holder = rule("holder", {
    attrs: { dep: attr.label(), env: attr.stringDict() },
    implementation: ({ attr: { dep, env }, label }) => [
      Info({ dep, env, label, none: depset(), s: struct({ f: 0.5 }) }),
    ],
  });
  const BUILD = () => {
    holder({ name: "a" });
    holder({ name: "b", dep: ":a", env: { K: "v" } });
  };
  expect(workspace({ BUILD }).analyze("//:b").get(Info)).toMatchSnapshot();
});
