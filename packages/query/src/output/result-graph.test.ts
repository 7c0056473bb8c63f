import { chain, resultGraph } from "../test-support/graphs";

test("dependency order puts each target before what it needs", () => {
  expect(resultGraph({ b: ["a", "d"], c: ["b"], d: ["a"] }).dependencyOrder()).toEqual(["c", "b", "d", "a"]);
});

test("a cycle shares a rank, and can be a root", () => {
  const graph = resultGraph({ a: ["b", "z"], b: ["a", "c"], c: ["z"] });
  expect(Object.fromEntries(graph.ranks("shortest"))).toEqual({ a: 0, b: 0, c: 1, z: 1 });
  expect(Object.fromEntries(graph.ranks("longest"))).toEqual({ a: 0, b: 0, c: 1, z: 2 });
});

test("a chain of 50,000 does not overflow the stack", () => {
  expect(resultGraph(chain(50_000)).ranks("longest").get("n50000")).toBe(50_000);
});
