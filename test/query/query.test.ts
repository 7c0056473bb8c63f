import { queriesOn } from "./test-support/workspace";

// The conformance cases compare sets of lines. These tests hold the order, and what only Bazel 8 has.
const FILES = {
  "defs.bzl": `def _impl(ctx):
    return []
tool = rule(implementation = _impl, executable = True, attrs = {"deps": attr.label_list(), "on": attr.bool()})
check_test = rule(implementation = _impl, test = True)
def wrapper(name):
    tool(name = name, on = 1, tags = ['a"b'], deps = [":m"] + select({":opt": [":a"], "//conditions:default": []}))
`,
  BUILD: `load(":defs.bzl", "check_test", "wrapper")
wrapper(name = "z")
filegroup(name = "m", srcs = [":a"])
genrule(name = "a", srcs = ["in.txt"], outs = ["out"], cmd = "")
config_setting(name = "opt", values = {"compilation_mode": "opt"})
check_test(name = "t")
`,
};
const { query } = queriesOn(FILES);
const direct = { implicitDeps: false };

test("a result is sorted by label, and a path is in its own order", () => {
  expect(query("deps(//:m)", direct).text).toBe("//:a\n//:in.txt\n//:m\n");
  expect(query("somepath(//:m, //:in.txt)", direct).labels).toEqual(["//:m", "//:a", "//:in.txt"]);
});

test("the full order has dependents first", () => {
  const { labels } = query("deps(//:z)", { ...direct, orderOutput: "full" });
  expect(labels).toEqual(["//:z", "//:opt", "//:m", "//:a", "//:in.txt"]);
});

test("ranks are in order, and then labels", () => {
  expect(query("deps(//:z)", { ...direct, output: "maxrank" }).text).toBe(
    "0 //:z\n1 //:m\n1 //:opt\n2 //:a\n3 //:in.txt\n",
  );
});

test("a query that follows no edge makes no graph", () => {
  const fresh = queriesOn(FILES);
  expect(fresh.query("kind(genrule, //:all) + labels(srcs, //:m)", { output: "label_kind" }).text).toBe(
    "genrule rule //:a\n",
  );
  expect(fresh.createGraph).not.toHaveBeenCalled();
});

test("executables() leaves out tests, and some() takes a count", () => {
  expect(query("executables(//:*)").labels).toEqual(["//:z"]);
  expect(query("some(//:all, 2)").labels).toHaveLength(2);
  expect(query("some(//:a, 2)").labels).toEqual(["//:a"]);
});

test("a source file's location is its own first line", () => {
  expect(query("//:in.txt + //:out", { output: "location" }).text).toBe(
    "/ws/in.txt:1:1: source file //:in.txt\n/ws/BUILD:4:8: generated file //:out\n",
  );
  expect(query("//:m", { output: "location", relativeLocations: true }).text).toBe("BUILD:3:10: filegroup rule //:m\n");
});

test("--output=build shows what a macro declared, and how it came to", () => {
  expect(query("//:z", { output: "build" }).text).toBe(`# /ws/BUILD:2:8
tool(
  name = "z",
  tags = ["a\\"b"],
  generator_name = "z",
  generator_function = "wrapper",
  generator_location = "BUILD:2:8",
  deps = ["//:m"] + select({"//:opt": ["//:a"], "//conditions:default": []}),
  on = True,
)
# Rule z instantiated at (most recent call last):
#   /ws/BUILD:2:8    in <toplevel>
#   /ws/defs.bzl:6:9 in wrapper
# Rule tool defined at (most recent call last):
#   /ws/defs.bzl:3:12 in <toplevel>

`);
});

test("--output=build shows a generated file's rule, once", () => {
  expect(query("//:a + //:out + //:in.txt", { output: "build" }).text.match(/^\w+\(/gm)).toEqual(["genrule("]);
});

test("labels in another repository are shown as the main one would write them", () => {
  const modules = queriesOn({
    "MODULE.bazel":
      'bazel_dep(name = "lib", repo_name = "nick")\nlocal_path_override(module_name = "lib", path = "lib")',
    "lib/MODULE.bazel": 'module(name = "lib")',
    "lib/p/BUILD": 'filegroup(name = "x")',
  });
  expect(modules.query("@@lib+//p:x").text).toBe("@nick//p:x\n");
  expect(modules.query("@nick//p:x", { output: "package" }).text).toBe("@nick//p\n");
  expect(modules.query("@nick//p:x", { consistentLabels: true, lineTerminatorNull: true }).text).toBe("@@lib+//p:x\0");
});

test("a format that only Bazel has is unsupported, and not a mistake", () => {
  expect(() => query("//:a", { output: "xml" })).toThrow(expect.objectContaining({ kind: "unsupported" }));
  expect(() => query("//:a", { output: "toString" })).toThrow(expect.objectContaining({ kind: "usage" }));
});

test("a missing dependency is reported at the rule that names it", () => {
  const broken = queriesOn({ BUILD: '\nfilegroup(name = "a", srcs = ["//gone:x"])' });
  const { labels, errors } = broken.query("deps(//:a) + deps(//:a)", { keepGoing: true });
  expect(labels).toEqual(["//:a"]);
  expect(errors.map(({ location }) => location)).toEqual([{ file: "/ws/BUILD", line: 2, column: 10 }]);
});

test("the attributes of a rule that is not simulated can still be queried", () => {
  const native = queriesOn({
    BUILD: 'cc_library(name = "a", copts = ["-O2"] + select({":c": ["-g"]}))\ncc_library(name = "b")',
  });
  expect(native.query('attr(copts, "-O2, -g", //:all)').labels).toEqual(["//:a"]);
  expect(native.query("//:a", { output: "build" }).text).toContain('  copts = ["-O2"] + select(');
});
