import { once } from "node:events";
import { join } from "node:path";
import { tempWorkspace } from "../cli/test-support/temp-workspace";
import { Editor } from "./test-support/editor";
import { FILES, lineOf } from "./test-support/workspace";

const folder = tempWorkspace(FILES);
const at = (comment: string) => ({ line: lineOf("defs.bzl", comment) });
let editor: Editor;

beforeEach(() => void (editor = new Editor(join(__dirname, "../../bin/rulesim.js"), folder.root)));
afterEach(() => void editor.adapter.kill());

test("it stops in MODULE.bazel, BUILD, a macro, a transition, an aspect and a rule, and names each phase", async () => {
  await editor.begin("build //:top", {
    "MODULE.bazel": [{ line: 2 }],
    BUILD: [{ line: lineOf("BUILD", "inside the call") }],
    "defs.bzl": [
      at("in the macro"),
      at("in the transition"),
      at("in the aspect"),
      { ...at("in the helper"), condition: "word == 'top'" },
    ],
  });
  expect([await editor.stack(), await editor.value("NAME")]).toEqual([
    ["<toplevel> MODULE.bazel:2", "module resolution"],
    '"demo"',
  ]);
  await editor.go("continue");
  expect(await editor.stack()).toEqual(["<toplevel> BUILD:3", "loading: package //"]);
  await editor.go("continue");
  expect(await editor.stack()).toEqual([
    `pair defs.bzl:${at("in the macro").line}`,
    "<toplevel> BUILD:3",
    "loading: package //",
  ]);
  expect(await editor.value("native.package_name() + name")).toBe('"top"');

  const places = [];
  for (let stop = 0; stop < 3; stop++) {
    expect((await editor.go("continue")).reason).toBe("breakpoint");
    places.push((await editor.stack()).at(-1)?.replace(/ in \w+ /, " in "));
  }
  expect(places).toEqual([
    "analysis: a transition on //:top in (k8-fastbuild)",
    "analysis: aspect visit on //:top_inner in (k8-opt)",
    "analysis: rule node on //:top in (k8-fastbuild)",
  ]);
  expect([await editor.value("word"), await editor.value("ctx.attr.deps", 1)]).toEqual([
    '"top"',
    "[<merged target //:top_inner>]",
  ]);
  await expect(editor.value("ctx")).rejects.toThrow("name 'ctx' is not defined");
  expect(await editor.go("continue", "exited")).toEqual({ exitCode: 0 });
});

test("it steps in, out and over", async () => {
  await editor.begin("build //:top_inner", { "defs.bzl": [at("before the helper")] });
  const where = async (how: "next" | "stepIn" | "stepOut") => [
    (await editor.go(how)).reason,
    (await editor.frames())[0].line,
  ];
  expect(await where("stepIn")).toEqual(["step", at("in the helper").line]);
  expect(await where("stepOut")).toEqual(["step", at("after the helper").line]);
  expect(await where("next")).toEqual(["step", at("the failure").line + 1]);
});

test("stepping over a call does not enter it", async () => {
  await editor.begin("build //:top", { BUILD: [{ line: lineOf("BUILD", "the call") }] });
  await editor.go("next");
  expect((await editor.stack())[0]).toBe("<toplevel> BUILD:7");
});

test("variables open ctx, providers, depsets and Args, and the run's result is unchanged", async () => {
  await editor.begin("aquery //:top", { "defs.bzl": [{ ...at("after the helper"), condition: "ctx.attr.deps" }] });
  expect(await editor.open()).toMatchObject({ loud: '"TOP"', names: 'depset(["top_inner", "top"])' });
  expect(await editor.open("names")).toEqual({ "[0]": '"top_inner"', "[1]": '"top"' });
  expect(await editor.open("args")).toEqual({ "[0]": '"top_inner"', "[1]": '"top"' });
  expect(await editor.open("ctx", "attr", "deps", "[0]", "[Info]")).toEqual({ names: 'depset(["top_inner"])' });
  for (const member of ["outputs", "configuration", "actions", "var", "files", "toolchains", "fragments"])
    await editor.open("ctx", member);
  expect(await editor.go("continue", "exited")).toEqual({ exitCode: 0 });
  expect(editor.output).toBe((await folder.run("aquery //:top")).stdout);
});

test("a log message prints and does not stop", async () => {
  await editor.begin(
    "build //:top",
    { "defs.bzl": [{ ...at("in the helper"), logMessage: "shouting {word}, {len(word)} long" }] },
    "exited",
  );
  expect(editor.output).toContain("shouting top_inner, 9 long\nshouting top, 3 long\n");
});

test("it stops on an error, with the variables as they were", async () => {
  expect(await editor.begin("build //:bad")).toMatchObject({ reason: "exception", text: "asked to fail: BAD" });
  expect([(await editor.frames())[0].line, await editor.value("loud")]).toEqual([at("the failure").line, '"BAD"']);
  expect(await editor.go("continue", "exited")).toEqual({ exitCode: 1 });
});

test("it stops on a failed assertion, unless that is turned off", async () => {
  expect(await editor.begin("test //tests:all")).toMatchObject({
    reason: "exception",
    text: expect.stringContaining("expected: 3"),
  });
  expect([(await editor.frames())[0].line, await editor.value("total")]).toEqual([
    lineOf("tests/tests.bzl", "the assertion"),
    "2",
  ]);

  editor.adapter.kill();
  editor = new Editor(join(__dirname, "../../bin/rulesim.js"), folder.root);
  await editor.setExceptionBreakpointsRequest({ filters: [] });
  expect(await editor.begin("test //tests:all", {}, "exited")).toEqual({ exitCode: 3 });
});

test("it pauses a running loop, and closing the editor leaves no process", async () => {
  await editor.begin("build //slow:all", { "slow/slow.bzl": [{ line: 3 }] });
  await editor.place("slow/slow.bzl", []);
  await editor.continueRequest({ threadId: 1 });
  expect((await editor.go("pause")).reason).toBe("pause");
  expect((await editor.stack())[0]).toMatch(/^spin slow\.bzl:/);
  await editor.continueRequest({ threadId: 1 });
  editor.adapter.stdin?.end();
  expect(await once(editor.adapter, "exit")).toEqual([0, null]);
});

test("what cannot work is refused with a reason", async () => {
  await editor.initializeRequest();
  await expect(editor.launchRequest({ args: "test" } as object)).rejects.toThrow('launch needs "args"');
  await expect(editor.launchRequest({ args: ["test"], cwd: folder.path("absent") } as object)).rejects.toThrow(
    "must be a folder",
  );
  await expect(editor.frames()).rejects.toThrow("not stopped");
  expect(await editor.place("absent.bzl", [{ line: 1 }])).toMatchObject([
    { verified: false, message: expect.stringContaining("cannot be read") },
  ]);
  expect(await editor.place("defs.bzl", [{ line: 2 }, { line: 999 }])).toMatchObject([
    { verified: true, line: 3 },
    { verified: false },
  ]);
});
