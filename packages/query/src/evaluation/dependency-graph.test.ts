import { chain, dependencyGraph } from "../test-support/graphs";

const DIAMOND = { top: ["long", "shared"], long: ["mid"], mid: ["shared"], shared: ["leaf"], other: ["leaf"] };

test("depth is measured by the shortest path", () => {
  expect([...dependencyGraph(DIAMOND).dependencies(["top"], 2)]).toEqual(["top", "long", "shared", "mid", "leaf"]);
});

test("nothing beyond the depth is resolved, and nothing twice", () => {
  const resolve = jest.fn((_from: string, _to: string) => true);
  const graph = dependencyGraph(DIAMOND, resolve);
  graph.dependencies(["top"], 1);
  graph.dependencies(["top"], 1);
  expect(resolve.mock.calls.map(([, to]) => to)).toEqual(["long", "shared"]);
});

test("dependents stay in their universe, whatever else was walked", () => {
  const graph = dependencyGraph(DIAMOND);
  graph.dependencies(["other"]);
  expect([...graph.dependents(["mid"], ["leaf", "other"])]).toEqual(["leaf", "shared", "mid"]);
});

test("a path is a shortest one, from the first source that has any", () => {
  const graph = dependencyGraph(DIAMOND);
  expect(graph.path(["other", "top", "mid"], new Set(["shared"]))).toEqual(["top", "shared"]);
  expect(graph.path(["leaf"], new Set(["top"]))).toEqual([]);
});

test("cutting nodes out keeps the order of the rest", () => {
  const graph = dependencyGraph(DIAMOND);
  graph.dependencies(["top"]);
  const successors = graph.contractedTo(new Set(["top", "mid", "leaf"]));
  expect([...successors("top")].sort()).toEqual(["leaf", "mid"]);
  expect([...successors("mid")]).toEqual(["leaf"]);
});

test("a chain of 50,000 does not overflow the stack", () => {
  expect(dependencyGraph(chain(50_000)).path(["n0"], new Set(["n50000"]))).toHaveLength(50_001);
});
