import { pairAtLeast, pairExactly } from "./compare";
import { diffLines, formatDiff } from "./diff";
import { matching } from "./matching";

const equal = (...values: string[]) => values.map(matching.equalsWrapper);

test("exact pairing finds each element once, and knows the order", () => {
  expect(pairExactly(["a", "b"], equal("a", "b"))).toEqual({ positions: [0, 1], inOrder: true });
  expect(pairExactly(["a", "b", "a"], equal("b", "a", "a"))).toEqual({ positions: [1, 0, 2], inOrder: false });
  expect(pairExactly(["a"], equal("a", "a")).positions).toEqual([0, undefined]);
});

test("pairing is greedy, as in the real library", () => {
  const matchers = [matching.strStartswith("a"), matching.equalsWrapper("ab")];
  expect(pairExactly(["ab", "ac"], matchers).positions).toEqual([0, undefined]);
  expect(pairAtLeast(["b", "a", "b"], equal("a", "b"))).toEqual({ positions: [1, 0], inOrder: false });
});

test("a pattern is unanchored, and its parts may overlap", () => {
  expect(matching.strMatches("b*c").match("abcd")).toBe(true);
  expect(matching.strMatches("a*a").match("a")).toBe(true);
  expect(matching.strMatches("c*b").match("abcd")).toBe(false);
});

test("a diff leaves out long runs that agree", () => {
  const lines = Array.from({ length: 20 }, (_, i) => String(i));
  expect(formatDiff(diffLines([...lines, "x"], [...lines, "y"])).split("\n")).toEqual([
    "diff (- expected, + actual):",
    ...["0", "1", "2", "... (14 more that agree)", "17", "18", "19"].map((line) => `    ${line}`),
    "  - x",
    "  + y",
  ]);
});
