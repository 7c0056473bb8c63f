import { workspace, type WorkspaceFile } from "rulesim";
import { errorOf, placeOf } from "./test-support/errors";

const IMPORTS = 'import { attr, DefaultInfo, fail, load, native, provider, rule } from "rulesim";';
const lines = (...body: string[]) => [IMPORTS, ...body].join("\n");
const GOOD = { "good/BUILD.ts": lines('export default () => native.filegroup({ name: "x" });') };
const withRule = (...body: string[]) =>
  lines(
    'const r = rule("r", { attrs: { dep: attr.label() },',
    ...body,
    "});",
    'export default () => { r({ name: "d" }); r({ name: "x", dep: ":d" }); };',
  );

type Case = [name: string, files: string | Record<string, WorkspaceFile>, place: string, message: string];

const CASES: Case[] = [
  ["a throw at the top level", lines('const n: number = 1; throw new Error("no");'), "BUILD.ts:2:28", "Error: no"],
  ["a thrown string", lines("export default () => {", '  throw "just text";', "};"), "BUILD.ts:3:3", "just text"],
  [
    "a throw after a template with no text at its ends",
    lines("export default () => {", "  const n = 1, s = `${n}${``}`; throw s;", "};"),
    "BUILD.ts:3:33",
    "1",
  ],
  [
    "a call on a line after such a template",
    lines("const s = `${1}`;", "export default () => {", "    fail(s);", "};"),
    "BUILD.ts:4:5",
    "fail: 1",
  ],
  ["a thrown object", lines("export default () => {", "  throw { code: 1 };", "};"), "BUILD.ts:3:3", "not an Error"],
  [
    "a throw in a rule",
    withRule("implementation() {", '  throw new RangeError("no");', "},"),
    "BUILD.ts:4:9",
    "RangeError: no",
  ],
  [
    "an undefined name",
    lines("export default () => {", "  missing();", "};"),
    "BUILD.ts:3:3",
    "missing is not defined",
  ],
  ["fail()", withRule("implementation() {", '  fail("bad", 1);', "},"), "BUILD.ts:4:3", "Error in fail: bad 1"],
  [
    "endless recursion",
    lines("const f = (): number => f() + 1;", "export default f;"),
    "BUILD.ts:2:",
    "stack overflow",
  ],
  ["a missing default export", lines("export const x = 1;"), "BUILD.ts:1:1", "has no default export"],
  ["an async default export", lines("export default async () => {};"), "BUILD.ts:2:1", "async"],
  [
    "an async macro that nobody awaits",
    lines(
      "async function later() {",
      "  await 0;",
      '  native.filegroup({ name: "x" });',
      "}",
      "export default () => { later(); };",
    ),
    "BUILD.ts:2:",
    "later() is async",
  ],
  [
    "an async macro called from Starlark",
    { "m.ts": lines("export async function m() { throw new Error(); }"), BUILD: 'load(":m.ts", "m")\nm()' },
    "m.ts:2:",
    "m() is async",
  ],
  ["an async implementation", withRule("async implementation() { return []; },"), "BUILD.ts:3:", "is async"],
  ["top-level await", lines("", "const x = await 1;"), "BUILD.ts:3:11", "remove `await`"],
  [
    "an anonymous test function",
    'import { testSuite } from "rulesim/testing";\nexport default () =>\n  testSuite({ name: "x", basicTests: [() => {}] });',
    "BUILD.ts:3:3",
    "name",
  ],
  [
    "a changed provider",
    lines(
      'const Info = provider<{ items: string[] }>("Info");',
      'const r = rule("r", { attrs: { dep: attr.label() }, implementation(ctx) {',
      '  ctx.attr.dep?.get(Info).items.push("more");',
      "  return [Info({ items: [] })];",
      "} });",
      'export default () => { r({ name: "d" }); r({ name: "x", dep: ":d" }); };',
    ),
    "BUILD.ts:4:33",
    "A provider is frozen",
  ],
  [
    "a ctx kept too long",
    `let kept;${withRule("implementation(ctx) {", '  kept?.actions.declareFile("late");', "  kept = ctx;", "},")}`,
    "BUILD.ts:4:",
    "ctx",
  ],
  [
    "a rule called during analysis",
    withRule("implementation() {", '  native.filegroup({ name: "late" });', "},"),
    "BUILD.ts:4:10",
    "in the analysis phase",
  ],
  ["a rule called at the top level", lines('native.filegroup({ name: "x" });'), "BUILD.ts:2:8", "Move the call"],
  [
    "a misspelt attribute",
    lines("export default () => {", '  native.filegroup({ name: "x", src: [] });', "};"),
    "BUILD.ts:3:10",
    "did you mean 'srcs'",
  ],
  [
    "a mistake in a macro that Starlark called",
    { "m.ts": lines("export function m() {", '  fail("in m");', "}"), BUILD: 'load(":m.ts", "m")\nm()' },
    "m.ts:3:3",
    'File "BUILD", line 2',
  ],
  [
    "a mistake in Starlark that TypeScript called",
    {
      "m.bzl": 'def m():\n  fail("in m")',
      "BUILD.ts": lines('const { m } = load(":m.bzl");', "export default () => m();"),
    },
    "m.bzl:2:7",
    'File "BUILD.ts", line 3',
  ],
  [
    "a missing source of a native rule",
    lines("", 'export default () => native.alias({ name: "x", actual: "//no:y" });'),
    "BUILD.ts:3:29",
    "no such package",
  ],
  [
    "a misspelt loaded name",
    { "m.bzl": "words = 1", "BUILD.ts": lines('const { word } = load(":m.bzl");') },
    "BUILD.ts:2:9",
    "did you mean 'words'",
  ],
  ["a missing .bzl file", lines('load(":none.bzl");'), "BUILD.ts:2:1", "no such file"],
  ["a missing import", { "rules.ts": "", "BUILD.ts": '\nimport "./rule";' }, "BUILD.ts:2:", "did you mean 'rules'"],
  ["a missing package", '\nimport "not-a-package";', "BUILD.ts:2:", "no such package"],
  ["an import of Starlark", '\nimport "./defs.bzl";', "BUILD.ts:2:", "Use load("],
  ["a throw in an imported file", { "a.ts": "\nnull.x;", "BUILD.ts": 'import "./a";' }, "a.ts:2:6", "TypeError"],
  ["broken JSON", { "a.json": '{\n"a": 1,\n}', "BUILD.ts": 'import "./a.json";' }, "a.json:3:1", "invalid JSON"],
  ["a syntax error", lines("const x = ;"), "BUILD.ts:2:11", "syntax error"],
  ["a name declared twice", lines("let a: number;", "let a: string;"), "BUILD.ts:3:5", "already been declared"],
  ["a curly quote", lines("const x = \u201ca\u201d;"), "BUILD.ts:2:11", "a curly quote"],
  [
    "a merge marker",
    lines("<<<<<<< ours", "const x = 1;", "=======", ">>>>>>> theirs"),
    "BUILD.ts:2:1",
    "merge conflict",
  ],
  ["brackets nested too deeply", "[".repeat(100_000), "BUILD.ts:1:1", "nested too deeply"],
];

test.each(CASES)("%s is an error at its line", (_, files, place, message) => {
  const ws = workspace({ ...GOOD, ...(typeof files === "string" ? { "BUILD.ts": files } : files) });
  const error = errorOf(() => ws.analyze("//:x"));
  expect(error.message).toContain(message);
  expect(place.endsWith(":") ? placeOf(error).replace(/\d+$/, "") : placeOf(error)).toBe(place);
  // The workspace is none the worse.
  expect(ws.analyze("//good:x").label.toString()).toBe("//good:x");
  expect(errorOf(() => ws.analyze("//:x")).message).toBe(error.message);
});

describe("a file as people save it", () => {
  const SOURCE = lines("// caf\u00e9", "export default () => {", '\tnative.filegroup({\u00a0name: "x" });', "};", "");
  const plain = SOURCE.replace("\u00a0", " ");
  test.each<[string, WorkspaceFile]>([
    ["tabs and a no-break space", SOURCE],
    ["CRLF", plain.replaceAll("\n", "\r\n")],
    ["no final newline, after a comment", `${plain}// end`],
    ["Latin-1", Buffer.from(plain, "latin1")],
    ["a UTF-8 byte-order mark", Buffer.from(`\ufeff${plain}`)],
    ["UTF-16", Buffer.from(`\ufeff${plain}`, "utf16le")],
    ["a #! line", plain.replace(IMPORTS, "#!/usr/bin/env node").replace("//", `${IMPORTS} //`)],
  ])("with %s gives the same target at the same place", (_, content) => {
    const graph = workspace({ "caf\u00e9 (old)/BUILD.ts": content }).load("//...");
    expect(placeOf(graph.getNodeAttributes("//caf\u00e9 (old):x"))).toBe("caf\u00e9 (old)/BUILD.ts:4:9");
  });
});

test("the word throw in a string, a template or a comment is left alone", () => {
  const source = 'export const all = ["throw x", `throw y`, `${1}throw ${2}`, `throw `, /throw z/.source]; // throw w';
  expect(workspace({ BUILD: "", "a.ts": source }).module("//:a.ts").all).toEqual([
    "throw x",
    "throw y",
    "1throw 2",
    "throw ",
    "throw z",
  ]);
});
