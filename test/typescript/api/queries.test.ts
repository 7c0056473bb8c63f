import { attr, native, rule, select, transition, workspace } from "rulesim";
import { unitTest } from "rulesim/testing";
import { paths } from "./test-support/inspect";

const MODE = "//command_line_option:compilation_mode";
const release = rule("release", {
  attrs: {
    dep: attr.label({ cfg: transition({ inputs: [], outputs: [MODE], implementation: () => ({ [MODE]: "opt" }) }) }),
    _notes: attr.label({ default: "//:notes" }),
  },
  implementation() {},
});

const ws = workspace({
  BUILD() {
    native.configSetting({ name: "opt", values: { compilation_mode: "opt" } });
    native.genrule({
      name: "gen",
      srcs: select({ ":opt": ["fast.in"], "//conditions:default": ["slow.in"] }),
      outs: ["gen.out"],
      tools: ["tool.sh"],
      cmd: "$(location tool.sh) $< > $@",
    });
    native.alias({ name: "nick", actual: ":gen" });
    native.filegroup({ name: "notes" });
    release({ name: "release", dep: ":gen" });
    native.filegroup({ name: "both", srcs: [":nick", ":release"] });
  },
  "tests/BUILD.ts"() {
    unitTest({ name: "one_test", impl: (env) => env.expect.thatInt(1).equals(1) });
    native.testSuite({ name: "suite" });
  },
});

test("query sees every branch of a select(), and takes options", () => {
  expect(ws.query("labels(srcs, //:gen)")).toEqual(["//:fast.in", "//:slow.in"]);
  expect(ws.query("deps(//:release, 1)")).toEqual(["//:gen", "//:notes", "//:release"]);
  expect(ws.query("deps(//:release, 1)", { implicitDeps: false })).toEqual(["//:gen", "//:release"]);
  expect(ws.query("filter(tool, deps(//:gen))", { implicitDeps: false })).toEqual(["//:tool.sh"]);
  expect(ws.query("filter(tool, deps(//:gen))", { implicitDeps: false, toolDeps: false })).toEqual([]);
  expect(ws.query("tests(//tests:suite)")).toEqual(["//tests:one_test"]);
});

test("cquery gives a target once for each configuration", () => {
  const found = ws.cquery("//:gen", { universeScope: ["//:both"] });
  expect(found.map(({ label }) => label)).toEqual(["//:gen", "//:gen"]);
  expect(new Set(found.map(({ configuration }) => configuration)).size).toBe(2);
  expect(found.map(({ target }) => target.files.toList()[0].path).sort()).toEqual([
    "bazel-out/k8-fastbuild/bin/gen.out",
    "bazel-out/k8-opt/bin/gen.out",
  ]);
});

test("cquery sees one branch, by the flags, and names an alias as itself", () => {
  const [source] = ws.cquery("labels(srcs, //:gen)", { flags: { compilation_mode: "opt" } });
  expect([source.label, source.configuration]).toEqual(["//:fast.in", null]);
  expect(ws.cquery("//:nick").map(({ label, target }) => [label, target.label.name])).toEqual([["//:nick", "gen"]]);
});

test("aquery gives actions, and filters them", () => {
  const [action, ...others] = ws.aquery("inputs('.*fast.in', deps(//:both))");
  expect([action.owner.name, action.mnemonic, paths(action.outputs), others]).toEqual([
    "gen",
    "Genrule",
    ["gen.out"],
    [],
  ]);
  expect(action.argv?.at(-1)).toMatch(/tool.sh fast.in > bazel-out\/k8-opt\/bin\/gen.out$/);
  expect(ws.aquery("mnemonic(Genrule, deps(//:both))")).toHaveLength(2);
  expect(ws.aquery("mnemonic(Genrule, deps(//:both))", { flags: { compilation_mode: "opt" } })).toHaveLength(1);
});

test("a mistake in a query or its options is an error", () => {
  expect(() => ws.cquery("deps(")).toThrow("premature end");
  expect(() => ws.aquery("//:nothing")).toThrow("no such target");
  // @ts-expect-error the loaded graph has no configuration
  expect(() => ws.query("//:gen", { flags: {} })).toThrow("flags");
  expect(() => ws.cquery("//:gen", { universeScope: [1 as never] })).toThrow("expected a target pattern");
});
