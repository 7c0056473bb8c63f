import { type Location, openWorkspace, workspace } from "rulesim";
import { tempWorkspace } from "../cli/test-support/temp-workspace";
import { errorOf, placeOf } from "./test-support/errors";

const exported = (files: Record<string, string>) => workspace({ BUILD: "", ...files }).module("//:main.ts").value;

test("imports find .ts behind .js, folders, JavaScript, JSON and Node's modules", () => {
  const value = exported({
    "a.ts": "export enum A { one = 1 }",
    "b/index.ts": "export default 2;",
    "c.js": "module.exports = { c: 3 };",
    "d.json": '{ "d": 4 }',
    "main.ts": `import { A } from "./a.js"; import b from "./b"; import { c } from "./c"; import d from "./d.json";
      import { basename } from "node:path"; import type { Nothing } from "./absent";
      const module = basename(__filename);
      export const value = [A.one, b, c, d.d, module];`,
  });
  expect(value).toEqual([1, 2, 3, 4, "main.ts"]);
});

test("two files may import each other", () => {
  const value = exported({
    "main.ts": 'import { b } from "./b"; export const a = () => "a"; export const value = b();',
    "b.ts": 'import { a } from "./main"; export const b = () => a() + "b";',
  });
  expect(value).toBe("ab");
});

test("labels at the top of an imported file belong to that file's package", () => {
  const ws = workspace({
    "lib/BUILD": "",
    "lib/defs.bzl": 'WHO = "lib"',
    "lib/deep/a.ts": `import { label, load } from "rulesim"; export const value = [String(label(":t")), load(":defs.bzl").WHO];`,
    "app/sub/BUILD": "",
    "app/sub/main.ts": 'export { value } from "../../lib/deep/a";',
  });
  expect(ws.module("//app/sub:main.ts").value).toEqual(["//lib:t", "lib"]);
});

test("a file runs once, and again only after it or one of its imports has changed", () => {
  const printed: string[] = [];
  const says = (word: string, rest: string) => `import { native, print } from "rulesim"; print("${word}"); ${rest}`;
  const build = 'import { name } from "../name"; export default () => native.filegroup({ name });';
  const ws = workspace(
    {
      "name.ts": says("name", 'export const name = "old";'),
      "a/BUILD.ts": says("a", build),
      "b/BUILD.ts": says("b", build),
      "c/BUILD.ts": says("c", "export default () => {};"),
    },
    { onPrint: (text) => printed.push(text) },
  );
  expect(ws.query("//...")).toEqual(["//a:old", "//b:old"]);
  expect(printed.splice(0).sort()).toEqual(["a", "b", "c", "name"]);

  ws.update({ "name.ts": "export const name = ;" });
  expect(placeOf(errorOf(() => ws.query("//...")))).toBe("name.ts:1:21");
  ws.update({ "name.ts": null });
  expect(errorOf(() => ws.query("//...")).message).toContain("cannot import '../name'");

  printed.length = 0;
  ws.update({ "name.ts": says("name", 'export const name = "new";') });
  expect(ws.query("//...")).toEqual(["//a:new", "//b:new"]);
  expect(printed.sort()).toEqual(["a", "b", "name"]);
});

test("print() gives its .ts line", () => {
  const places: (Location | undefined)[] = [];
  const files = { "BUILD.ts": 'import { print } from "rulesim";\nexport default (): void => print(1);' };
  workspace(files, { onPrint: (_, location) => places.push(location) }).load("//:all");
  expect(places).toEqual([{ file: "/workspace/BUILD.ts", line: 2, column: 28 }]);
});

test("a target is located at its BUILD.ts line, through macros in both languages", () => {
  const graph = workspace({
    "m.bzl": "def m(name):\n  native.filegroup(name = name)",
    "n.ts": 'import { native } from "rulesim";\nexport const n = (name: string) => native.filegroup({ name });',
    "BUILD.ts": `import { load } from "rulesim"; import { n } from "./n";
const { m } = load(":m.bzl");
export default () => {
  m("a");
  n("b");
};`,
  }).load("//:all");
  expect(graph.mapNodes((_, node) => placeOf(node))).toEqual(["BUILD.ts:4:3", "BUILD.ts:5:3"]);
});

test("an installed package is found, in JavaScript or in TypeScript", () => {
  const { root } = tempWorkspace({
    BUILD: "",
    "node_modules/plain/index.js": "exports.one = 1;",
    "node_modules/typed/package.json": '{ "main": "main.ts" }',
    "node_modules/typed/main.ts": 'import { label } from "rulesim"; export const two: string = label("//:two").name;',
    "main.ts": 'import { one } from "plain"; import { two } from "typed"; export const value = [one, two];',
  });
  expect(openWorkspace(root).module("//:main.ts").value).toEqual([1, "two"]);
});

test("typescript: false runs no file", () => {
  const ws = workspace({ "BUILD.ts": 'throw new Error("ran");' }, { typescript: false });
  expect(errorOf(() => ws.load("//:all")).message).toContain("--notypescript");
});

describe("a BUILD.ts with no types in it, which needs no compiler", () => {
  const build = (imports: string, body: string) =>
    `import { native } from "rulesim";\n${imports}\nexport default () => {\n  ${body}\n};\n`;
  const declared = (files: Record<string, string>) => workspace(files).load("//:all").nodes();

  test("sees a variable that another file changes", () => {
    const counter = "export let count = 0; export const next = () => count++;";
    const body = "next(); native.filegroup({ name: `n${count}` });";
    expect(declared({ "c.ts": counter, "BUILD.ts": build('import { count, next } from "./c";', body) })).toEqual([
      "//:n1",
    ]);
  });

  test("does not take type arguments for comparisons", () => {
    const body = "const A = 1; native.filegroup({ name: String(same<typeof A>(1)) + same<number>(2) });";
    const files = { "s.ts": "export const same = <T>(x: T) => x;" };
    expect(declared({ ...files, "BUILD.ts": build('import { same } from "./s";', body) })).toEqual(["//:12"]);
  });

  test.each([
    ["a renamed import", 'import {\n  a as b,\n} from "./a";', "native.filegroup({ name: b });"],
    [
      "an unused import of nothing",
      'import { a } from "./a";\nimport { Gone } from "./no";',
      "native.filegroup({ name: a });",
    ],
    ["a type after all", 'import { a } from "./a";', "const name: string = a; native.filegroup({ name });"],
    [
      "code after the export",
      'import { a } from "./a";',
      "later();\n};\nfunction later() { native.filegroup({ name: a });",
    ],
  ])("may have %s", (_, imports, body) => {
    expect(declared({ "a.ts": 'export const a = "x";', "BUILD.ts": build(imports, body) })).toEqual(["//:x"]);
  });

  test.each([
    ["", 'native.filegroup({ name: "x" }); Object.freeze({ a: 1 }).a = 2;', "read only", 4],
    ['import { a } from "./absent";', "native.filegroup({ name: a });", "no such file", 2],
    ["", 'native.filegroup({ name: "x", scrs: [] });', "no such attribute", 4],
  ])("has its errors at their lines: %s %s", (imports, body, message, line) => {
    const error = errorOf(() => declared({ "BUILD.ts": build(imports, body) }));
    expect(error.message).toContain(message);
    expect(error.location?.line).toBe(line);
  });
});

test("a target is placed at its BUILD.ts line under any depth of macros", () => {
  const ws = workspace({
    "m.ts": `import { native } from "rulesim";
      export const nest = (depth, args) => void (depth ? nest(depth - 1, args) : native.filegroup(args));`,
    "BUILD.ts": `import { nest } from "./m";
export default () => {
  nest(0, { name: "shallow" });
  nest(100, { name: "deep", scrs: [] });
};`,
  });
  expect(errorOf(() => ws.load("//:all")).location).toMatchObject({ line: 4, column: 3 });
});

test.each(["`${a}`", "`${a}${a}x`", "``", "`x${a}`", '"`${"'])("an error keeps its column after %s", (template) => {
  const lines = ['import { fail } from "rulesim";', `const a: string = "a"; const b = ${template};`];
  const last = `const c: string = ${template}; [].missing.length;`;
  const error = errorOf(() => exported({ "main.ts": [...lines, last].join("\n") }));
  expect(error.location).toMatchObject({ line: 3, column: last.indexOf("length") + 1 });
  const thrown = errorOf(() => exported({ "main.ts": [...lines, '  throw "text";'].join("\n") }));
  expect([thrown.message.includes("text"), thrown.location?.line]).toEqual([true, 3]);
});
