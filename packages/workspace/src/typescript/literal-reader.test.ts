import fc from "fast-check";
import { readLiteralCalls } from "./literal-reader";

const BODY = `
  a({ name: "x", 'b-c': ['y', "it's",], n: 10, on: true, off: false, none: null }); // a comment
\tb([{ deep: [[0]] }, {}, []]);\r
  a("//p:q");
};
`;

/** The calls that JavaScript itself makes. It throws on text that is no JavaScript. */
function callsOf(body: string, names: string[]) {
  const calls: unknown[] = [];
  const callees = names.map((callee) => (argument: unknown) => calls.push({ callee, argument }));
  new Function(...names, `"use strict"; const run = () => {${body}\n; run();`)(...callees);
  return calls;
}

test("gives each call with its place", () => {
  expect(readLiteralCalls(`\n{${BODY}`, 2)).toEqual([
    {
      callee: "a",
      argument: { name: "x", "b-c": ["y", "it's"], n: 10, on: true, off: false, none: null },
      line: 3,
      column: 3,
    },
    { callee: "b", argument: [{ deep: [[0]] }, {}, []], line: 4, column: 2 },
    { callee: "a", argument: "//p:q", line: 5, column: 3 },
  ]);
});

test.each([
  'a("\\n");',
  "a(`x`);",
  "a({ __proto__: null });",
  "a({ '__proto__': {} });",
  "a({ b });",
  "a([1,,2]);",
  "a(010);",
  "a(1.5);",
  "a(12345678901234567890);",
  "a(trueish);",
  "a(b([]));",
  "a(1, 2);",
  "a();",
  'a("x\n");',
  "// c\ra(1);",
  "a(1); }; { a(2);",
  `a(${"[".repeat(100_000)}`,
])("leaves case %# to the JavaScript engine", (statement) => {
  expect(readLiteralCalls(`${statement}\n};`, 0)).toBeUndefined();
});

test("whatever it reads of mutated text, JavaScript reads the same", () => {
  const edit = fc.tuple(fc.nat(BODY.length), fc.nat(3), fc.constantFrom("", ..."\"'`\\/*,:;()[]{}01.ax \n\r"));
  let read = 0;
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const body = edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), BODY);
      const calls = readLiteralCalls(body, 0)?.map(({ callee, argument }) => ({ callee, argument }));
      if (!calls) return;
      read++;
      expect(calls).toEqual(callsOf(body, [...new Set(calls.map(({ callee }) => callee))]));
    }),
    { seed: 1, numRuns: Number(process.env.STARLARK_FUZZ_RUNS ?? 5000) },
  );
  expect(read).toBeGreaterThan(100);
});
