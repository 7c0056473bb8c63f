import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { tempWorkspace } from "../cli/test-support/temp-workspace";
import { FILES, lineOf } from "./test-support/workspace";

const folder = tempWorkspace(FILES);
const place = (comment: string) => `defs.bzl:${lineOf("defs.bzl", comment)}`;
const typing = (command: string, ...lines: string[]) => folder.run(command, { readLine: () => lines.shift() });

test("it stops at a breakpoint, shows the stack and values, and steps", async () => {
  const typed = [
    `break ${place("in the helper")} if word == "top"`,
    "c",
    "bt",
    "frame 1",
    "locals",
    "print args",
    "finish",
    "c",
  ];
  const { code, stderr } = await typing("build --debug //:top", ...typed);
  expect(code).toBe(0);
  expect(stderr).toMatch(/Stopped \(breakpoint\) in analysis: rule node on \/\/:top in \w+ \(k8-fastbuild\)\n/);
  expect(stderr).toMatch(/> 0 {2}defs\.bzl:16:5 in _shout\n {2}1 {2}defs\.bzl:21:\d+ in _node\n/);
  expect(stderr).toContain('  names = depset(["top_inner", "top"])\n');
  expect(stderr).toContain('  [0] = "top_inner"\n  [1] = "top"\n');
  expect(stderr).toContain(`${place("after the helper")}:5 in _node`);
});

test("a wrong command is answered, and the prompt goes on", async () => {
  const typed = [
    "brake",
    "print 1",
    "break defs.bzl",
    "break absent.bzl:1",
    "c",
    "print nothing",
    "frame 7",
    "print loud",
  ];
  const { code, stderr } = await typing("build --debug //:bad", ...typed);
  const answers = [
    "did you mean 'break'",
    "Nothing is running",
    "as FILE:LINE",
    "cannot be read",
    "Stopped (error)",
    "'nothing' is not defined",
    "number of a frame",
    '"BAD"',
  ];
  expect([code, answers.filter((text) => !stderr.includes(text))]).toEqual([1, []]);
});

test("an expression's value can still be changed by the run", async () => {
  const own = tempWorkspace({
    "a.bzl": "def f():\n    items = []\n    items.append(1)\n",
    BUILD: 'load(":a.bzl", "f")\nf()\n',
  });
  const lines = ["break a.bzl:3", "c", "print items", "c"];
  const { code, stderr } = await own.run("query --debug //:all", { readLine: () => lines.shift() });
  expect([code, stderr]).toEqual([0, expect.stringContaining("(rulesim) []\n")]);
});

test("an rc file cannot start it", async () => {
  const own = tempWorkspace({ ...FILES, ".rulesimrc": "build --debug\n" });
  expect(await own.run("build //:top")).toMatchObject({ code: 0, stderr: "" });
});

test("the real command reads stdin, and quit ends it", () => {
  const args = [join(__dirname, "../../bin/rulesim.js"), "--ignore_all_rc_files", "test", "--debug", "//tests:all"];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: folder.root,
    input: "c\nprint total\nquit\n",
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([8, expect.stringMatching(/Stopped \(assertion\).*\(rulesim\) 2\n/s)]);
});
