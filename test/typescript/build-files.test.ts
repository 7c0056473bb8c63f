import { tempWorkspace } from "../cli/test-support/temp-workspace";

const DEFS = `import { attr, fail, load, macro, print, rule } from "rulesim";
import { unitTest } from "rulesim/testing";

export const shown = rule("shown", {
  attrs: { deps: attr.labelList({ allowFiles: true }), fails: attr.bool() },
  implementation(ctx) {
    print(ctx.label.name, ctx.attr.generatorFunction, ctx.attr.generatorName, ctx.attr.generatorLocation);
    if (ctx.attr.fails) fail("in analysis");
  },
});
export function wrapper(args) {
  shown(args);
}
export const nested = (args) => wrapper(args);
export const bound = wrapper.bind(null);
export const symbolic = macro("symbolic", {
  attrs: { fails: attr.bool({ configurable: false }) },
  implementation: ({ name, fails }) => (fails ? fail("in a symbolic macro") : shown({ name })),
});
export function throughSymbolic(args) {
  symbolic(args);
}
export const { starlark } = load("//:defs.bzl");
export function mistaken({ how }) {
  if (how === "fail") fail("on purpose");
  if (how === "text") throw "text";
  if (how === "print") return print("said");
  if (how === "promise") return void (async () => {})();
  how.no.such();
}
export function tested({ name }) {
  unitTest({ name, impl: (env) => env.fail("no") });
}
export function changes(args) {
  args.name += "_changed";
  shown(args);
}
export const notCallable = 1;
`;

const OTHER_FILES = {
  "defs.ts": DEFS,
  "defs.bzl": "def starlark(name, bad = False):\n    native.filegroup(name = name, srcs = 1 if bad else [])\n",
  BUILD: "",
};

/** Each of `calls` on a line, after an import of what they call. */
function buildFile(calls: string[]): string {
  const names = new Set(calls.map((call) => call.split("(")[0]));
  return `import { ${[...names].join(", ")} } from "../defs";\n\nexport default () => {\n  ${calls.join(";\n  ")};\n};\n`;
}

async function outputOf(calls: string[], files = {}) {
  const folder = tempWorkspace({ ...OTHER_FILES, ...files, "p/BUILD.ts": buildFile(calls) });
  const { stdout, stderr } = await folder.run("test //... --keep_going");
  return stdout + stderr;
}

const thrice = (callee: string, last = "") => [
  `${callee}({ name: "a" })`,
  `${callee}({ name: "b" })`,
  `${callee}({ name: "c", ${last} })`,
];

test.each<[string, string[], string]>([
  ["a rule", thrice("shown"), "c   \n"],
  ["a macro", thrice("wrapper"), "c wrapper c p/BUILD.ts:6:3"],
  ["a macro in a macro", thrice("nested"), "c nested c p/BUILD.ts:6:3"],
  ["a bound function", thrice("bound"), "c wrapper c p/BUILD.ts:6:3"],
  ["a symbolic macro", thrice("symbolic"), "c symbolic c p/BUILD.ts:6:3"],
  ["a symbolic macro in a macro", thrice("throughSymbolic"), "c throughSymbolic c p/BUILD.ts:6:3"],
  ["a failing symbolic macro", thrice("throughSymbolic", "fails: true"), "in a symbolic macro"],
  ["a mistake in a Starlark macro", thrice("starlark", "bad: true"), "p/BUILD.ts:6:3"],
  ["a bad attribute", thrice("nested", "deps: 1"), "in wrapper"],
  ["an unknown attribute", thrice("shown", "dep: []"), "p/BUILD.ts:6:3"],
  ["a missing dependency", thrice("wrapper", 'deps: ["//absent:x"]'), "p/BUILD.ts:6:3"],
  ["a failure in analysis", thrice("wrapper", "fails: true"), "in analysis"],
  ["fail()", ['mistaken({ how: "fail" })'], "on purpose"],
  ["a thrown string", ['mistaken({ how: "text" })'], "text"],
  ["a TypeError", ['mistaken({ how: "other" })'], "TypeError"],
  ["print()", ['mistaken({ how: "print" })'], "said"],
  ["a promise", ['mistaken({ how: "promise" })'], "synchronous"],
  ["failing tests", thrice("tested"), "defs.ts:32"],
  ["two tests of one name", [...thrice("tested"), 'tested({ name: "c" })'], "defs.ts:32:3: the first is here"],
  ["what is no function", ["notCallable({})"], "notCallable is not a function"],
])("a BUILD.ts reports %s", async (_, calls, expected) => {
  expect(await outputOf(calls)).toContain(expected);
});

test("a call of what a file does not export is explained", async () => {
  expect(await outputOf(["absent({})"])).toMatch(/p\/BUILD\.ts:4:3: TypeError.*check that its file exports that name/s);
});

test("another package can call the default export, but not twice", async () => {
  const output = await outputOf(thrice("changes"), {
    "q/BUILD.ts": 'import p from "../p/BUILD";\nexport default () => {\n  p();\n  p();\n};\n',
  });
  expect(output).toMatch(/'a_changed' conflicts.*q\/BUILD\.ts:3:3/);
});

test("a name's first declaration is shown with the macros that made it", async () => {
  const output = await outputOf([...thrice("nested"), 'shown({ name: "c" })']);
  expect(output).toMatch(/p\/BUILD\.ts:6:3: 'c' was first declared here/);
  expect(output).toContain("through wrapper");

  const folder = tempWorkspace({ ...OTHER_FILES, "p/BUILD.ts": buildFile(thrice("nested")) });
  expect((await folder.run("explain //p:c")).stdout).toContain("defs.ts:12:3");
});
