import { aspect, attr, PackageId, rule, select } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { DirectedGraph } from "graphology";
import { packageGroup } from "./declaring/package-functions";
import { edgesOf } from "./targets/edges";
import { buildTargetGraph } from "./targets/graph";
import { checkTest, errorOf, label, library, testSuite, testWorkspace } from "./test-support/workspace";

const one = () => library({ name: "x" });

test("a package's file is found by exact case, in order of preference", () => {
  const { loader } = testWorkspace({ "a/BUILD": "", "a/BUILD.ts": one, "b/BUILD.ts": one, "c/build.ts": one });
  expect(["a", "b"].map((path) => loader.buildLabelOf(PackageId.of("", path)).name)).toEqual(["BUILD", "BUILD.ts"]);
  const error = errorOf(() => loader.getPackage(PackageId.of("", "c")));
  expect(error.message).toContain("no such package 'c'");
  expect(error.hint).toContain("'build.ts' is there");
});

test("a missing target gets the advice that fits", () => {
  const ws = testWorkspace({ "a/BUILD.ts": () => library({ name: "library" }), "a/data.txt": "", "a/sub/BUILD": "" });
  expect(() => ws.rule("//a:librarx")).toThrow("did you mean 'library'?");
  expect(() => ws.rule("//a:data.txt")).toThrow(`Perhaps add 'exports_files(["data.txt"])' to a/BUILD.ts`);
  expect(errorOf(() => ws.rule("//a:sub/x")).hint).toContain("'//a/sub:x'");
});

test("relative patterns start at the working directory", () => {
  const { match } = testWorkspace({ "a/BUILD.ts": one, "a/x/BUILD.ts": one, "b/BUILD.ts": one });
  expect(match("...", "a")).toEqual(["//a:x", "//a/x:x"]);
  expect(match(":all", "a")).toEqual(["//a:x"]);
  expect(match("x", "a")).toEqual(["//a/x:x"]);
  expect(match("x", "b")).toEqual(["//b:x"]);
  expect(() => match("../b:x", "a")).toThrow("invalid target pattern");
});

test("patterns apply from left to right, and remember what was named", () => {
  const { loader } = testWorkspace({
    "BUILD.ts": () => ["a", "b", "c", "d"].forEach((name) => library({ name, tags: name < "c" ? [] : ["manual"] })),
  });
  const { targets, explicit } = loader.resolvePatterns([":a", ":all", "-:a", ":c"], { skipManual: true });
  expect(targets.map((target) => target.label.name)).toEqual(["b", "c"]);
  expect([...explicit]).toEqual([label("//:c")]);
});

test("a broken package is reported, and its targets are matched only on request", () => {
  const { loader } = testWorkspace({ "bad/BUILD.ts": () => [one(), one()], "good/BUILD.ts": one });
  const errors: RulesimError[] = [];
  const count = (includeBroken: boolean) =>
    loader.matchPattern("//...", { includeBroken, onError: (error) => errors.push(error) }).targets.length;
  expect([count(false), count(true)]).toEqual([1, 2]);
  expect(errors).toHaveLength(2);
  expect(() => loader.matchPattern("//...")).toThrow(errors[0]);
});

test.each([
  ["CRLF", "# note\r\nvendor\r\n"],
  ["a trailing slash and no final newline", "vendor/"],
  ["a byte-order mark", "\uFEFFvendor\n"],
])(".bazelignore may have %s", (_, text) => {
  const { match } = testWorkspace({ ".bazelignore": text, "vendor/a/BUILD.ts": one, "src/BUILD.ts": one });
  expect(match("//...")).toEqual(["//src:x"]);
});

test.each([
  ["a\n<<<<<<< HEAD\n", "merge conflict"],
  ["a\n/b\n", "absolute path"],
])(".bazelignore refuses %j at its line", (text, message) => {
  const error = errorOf(() => testWorkspace({ ".bazelignore": text, "src/BUILD.ts": one }).match("//..."));
  expect(error.message).toContain(message);
  expect(error.location?.line).toBe(2);
});

test("suites that include each other still expand", () => {
  const ws = testWorkspace({
    "BUILD.ts": () => {
      checkTest({ name: "t" });
      testSuite({ name: "a", tests: [":b"], tags: ["absent"] });
      testSuite({ name: "b", tests: [":a", ":t"] });
    },
  });
  expect(ws.loader.expandTests([ws.rule("//:a")])).toEqual([ws.rule("//:t")]);
});

test("package groups that include each other still answer", () => {
  const ws = testWorkspace({
    "BUILD.ts": () => {
      packageGroup({ name: "a", includes: [":b"] });
      packageGroup({ name: "b", includes: [":a"], packages: ["//friend/..."] });
      library({ name: "x", visibility: [":a"] });
    },
  });
  const sees = (path: string) => ws.loader.isVisible(ws.rule("//:x"), PackageId.of("", path));
  expect(["", "friend/below", "friendly"].map(sees)).toEqual([true, true, false]);
});

describe("the target graph", () => {
  const linter = aspect("linter", {
    attrs: { _linter: attr.label({ default: ":linter" }) },
    implementation: () => [],
  });
  const binary = rule("binary", {
    attrs: { deps: attr.labelList({ aspects: [linter] }), _tool: attr.label({ default: ":tool", cfg: "exec" }) },
    toolchains: [":type"],
    implementation: () => [],
  });
  const ws = testWorkspace({
    "BUILD.ts": () => {
      binary({ name: "x", deps: select({ ":c": [":out.txt"], "//conditions:default": [] }), visibility: [":group"] });
      library({ name: "maker", out: "out.txt", srcs: ["in.txt"], deps: ["in.txt"] });
      for (const name of ["c", "tool", "type", "linter"]) library({ name });
      packageGroup({ name: "group" });
      library({ name: "broken", deps: ["//absent:x"] });
    },
  });
  const graphOf = (text: string) => buildTargetGraph(ws.loader, [ws.rule(text)], () => new DirectedGraph());

  test("has every kind of edge", () => {
    const edges = edgesOf(ws.rule("//:x")).map((e) => [e.label.name, e.attribute, e.isImplicit, e.isTool]);
    expect(edges).toEqual([
      ["out.txt", "deps", false, false],
      ["linter", "_linter", true, false],
      ["tool", "_tool", true, true],
      ["c", "deps", false, false],
      ["type", undefined, true, false],
      ["group", "visibility", false, false],
    ]);
  });

  test("is keyed by label, with one edge for each pair", () => {
    const graph = graphOf("//:x");
    expect(graph.order).toBe(9);
    expect(graph.outNeighbors("//:out.txt")).toEqual(["//:maker"]);
    expect(graph.getNodeAttribute("//:maker", "kind")).toBe("library rule");
    expect(graph.getNodeAttribute("//:maker", "attrs").out).toBe(label("//:out.txt"));
    expect(graph.getEdgeAttribute("//:maker", "//:in.txt", "attributes")).toEqual(["srcs", "deps"]);
  });

  test("names who needs a missing target", () => {
    expect(errorOf(() => graphOf("//:broken")).notes.at(-1)?.message).toBe("referenced by '//:broken'");
  });
});
