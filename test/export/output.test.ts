import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { TempFolder, tempWorkspace } from "../cli/test-support/temp-workspace";
import { PROJECT } from "../typescript/test-support/documents";
import { FIXTURES } from "./test-support/exported";

const build = (name: string) =>
  `import { native } from "rulesim";\nexport default () => native.filegroup({ name: "${name}" });`;

function setUp(files = {}) {
  const source = tempWorkspace({ "a/BUILD.ts": build("x"), "a/data.txt": "one", ...files });
  const output = new TempFolder();
  return { source, output, run: (...flags: string[]) => source.run(["export", `--output=${output.root}`, ...flags]) };
}

test("--check writes nothing, and says whether the folder is up to date", async () => {
  const { source, output, run } = setUp();
  expect(await run("--check")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("out of date  a/BUILD.bazel"),
  });
  expect(readdirSync(output.root)).toEqual([]);
  await run();
  expect(await run("--check")).toMatchObject({ code: 0, stdout: "" });
  source.write({ "a/BUILD.ts": build("y") });
  source.remove("a/data.txt");
  expect(await run("--check")).toMatchObject({
    code: 1,
    stdout: "out of date  a/BUILD.bazel\nleft over    a/data.txt\n",
  });
  expect((await run()).code).toBe(0);
  expect(readdirSync(output.path("a"))).toEqual(["BUILD.bazel"]);
  expect(output.read("a/BUILD.bazel")).toBe('filegroup(name = "y")\n');
});

test("a file that the export did not write, or that was edited since, is never replaced", async () => {
  const { source, output, run } = setUp();
  output.write({ "a/data.txt": "mine", "notes.txt": "mine" });
  expect(await run()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("a/data.txt was not written by an export"),
  });
  expect([output.read("a/data.txt"), existsSync(output.path("a/BUILD.bazel"))]).toEqual(["mine", false]);
  output.remove("a/data.txt");
  expect((await run()).code).toBe(0);
  output.write({ "a/BUILD.bazel": "# edited" });
  source.write({ "a/BUILD.ts": build("y") });
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining("changed since it was exported") });
  expect([output.read("a/BUILD.bazel"), output.read("notes.txt")]).toEqual(["# edited", "mine"]);
});

test("a syntax error is reported at its line", async () => {
  const { run } = setUp({ "a/BUILD.ts": `${build("x")}\nconst = 1;` });
  expect(await run("--noself_check")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/a\/BUILD.ts:3:\d+: syntax error/),
  });
});

test("nothing is written through a link", async () => {
  const { output, run } = setUp();
  const elsewhere = new TempFolder();
  symlinkSync(elsewhere.root, output.path("a"));
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining("is not a folder") });
  expect(readdirSync(elsewhere.root)).toEqual([]);
});

test("a stored record of version 1 is read", async () => {
  const { output, run } = setUp();
  output.write({ "a/data.txt": "old" });
  cpSync(join(FIXTURES, "record-1.json"), output.path(".rulesim-export.json"));
  expect((await run()).code).toBe(0);
  expect(output.read("a/data.txt")).toBe("one");
});

test("a folder inside the workspace is no part of the next export", async () => {
  const { source } = setUp();
  expect((await source.run("export --output=out")).stderr).toContain("Add the line out to .bazelignore");
  expect((await source.run("export --output=out --check")).code).toBe(0);
});

test.each([
  ["export", "needs a folder"],
  ["export --output=.", "is the workspace"],
  ["export --output=a/data.txt", "is not a folder"],
  ["export --output=out //a:x", "takes no targets"],
])("%s is a usage error", async (command, message) => {
  expect(await setUp().source.run(command)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

describe("the export checks itself", () => {
  // The cast hides from the compiler that the value is an array.
  const defs = `import { rule } from "rulesim";
    export const isSet = () => (([] as unknown as string) ? "yes" : "no");
    export const r = rule("r", { implementation(ctx) { ctx.actions.write(ctx.actions.declareFile("f"), isSet()); } });`;
  const declaring = (call: string) => `import { native } from "rulesim"; import { unitTest } from "rulesim/testing";
    import { isSet, r } from "./defs"; export default () => { ${call} };`;

  test.each([
    ["targets", "native.filegroup({ name: isSet() });", "//a:yes: it is only in the TypeScript"],
    [
      "actions",
      'r({ name: "x" });',
      'in Starlark, content of the FileWrite action for ["bazel-out/k8-fastbuild/bin/a/f"]: "no"',
    ],
    [
      "verdicts",
      'unitTest({ name: "t", impl: (env) => env.expect.thatStr(isSet()).equals("yes") });',
      "in Starlark, verdict: FAILED",
    ],
  ])("for %s that differ", async (_, call, message) => {
    const { output, run } = setUp({ "a/defs.ts": defs, "a/BUILD.ts": declaring(call) });
    expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
    expect(readdirSync(output.root)).toEqual([]);
  });
});

test("the engine's bundle holds neither the export nor the compiler", () => {
  const [engine, bundle] = ["engine", "export"].map((name) => readFileSync(join(PROJECT, `dist/${name}.js`), "utf8"));
  const marks = ['require("typescript")', "no while loop"];
  expect([engine, bundle].map((text) => marks.filter((mark) => text.includes(mark)))).toEqual([[], marks]);
});
