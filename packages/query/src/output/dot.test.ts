import { resultGraph } from "../test-support/graphs";
import { formatDot } from "./dot";

const body = (lines: string[]) => lines.slice(2, -1).map((line) => line.trim());

test("quotes and backslashes cannot end a name", () => {
  const lines = formatDot(resultGraph({ 'a" -> "x': ["b\\"] }), { name: String, conditions: () => ['c"]'] }, {});
  expect(body(lines)).toEqual(['"a\\" -> \\"x"', '"a\\" -> \\"x" -> "b\\\\"', '[label="c\\"]"];', '"b\\\\"']);
});

test("nodes with the same edges are merged, unless that is turned off", () => {
  const graph = resultGraph({ a: ["c", "b"] });
  expect(body(formatDot(graph, { name: String }, {}))).toEqual(['"a"', '"a" -> "b\\nc"', '"b\\nc"']);
  expect(body(formatDot(graph, { name: String }, { graphFactored: false }))).toContain('"a" -> "c"');
});

test("a long list of conditions is cut short", () => {
  const text = { name: String, conditions: () => ["p", "q", "r", "s"] };
  expect(body(formatDot(resultGraph({ a: ["b"] }), text, {}))).toContain('[label="p\\nq\\nr..."];');
});
