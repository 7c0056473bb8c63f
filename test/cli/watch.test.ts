import { renameSync, symlinkSync } from "node:fs";
import { LOAD_RULES, SHOW_FLAGS, workspaceWith } from "./test-support/rules";
import { type Files, TempFolder, verdicts } from "./test-support/temp-workspace";

const PATIENCE_MS = 15_000;
jest.setTimeout(2 * PATIENCE_MS);

const stops: (() => Promise<unknown>)[] = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

/** Starts a watched command. `until` gives its output up to the first answer that matches, and forgets that output. */
function watching(workspace: TempFolder, command: string) {
  const controller = new AbortController();
  let output = "";
  let check = () => {};
  const collect = (text: string) => {
    output += text;
    check();
  };
  const ended = workspace.run(`${command} --watch`, { stdout: collect, stderr: collect, signal: controller.signal });
  const stop = () => (controller.abort(), ended);
  stops.push(stop);
  const until = (pattern: RegExp) =>
    new Promise<string>((resolve, reject) => {
      const giveUp = (why: string) => reject(new Error(`${why} before ${pattern} came. The output was:\n${output}`));
      const timer = setTimeout(giveUp, PATIENCE_MS, "time ran out").unref();
      check = () => {
        if (!pattern.test(output) || !output.endsWith("Ctrl-C stops.\n")) return;
        clearTimeout(timer);
        resolve(output);
        output = "";
        check = () => {};
      };
      check();
      void ended.then(() => giveUp("the command ended"));
    });
  const after = (files: Files, pattern: RegExp) => (workspace.write(files), until(pattern));
  return { until, after, stop };
}

const testOf = (name: string, ok = "True") =>
  `${LOAD_RULES}print("loading ${name}")\ncheck_test(name = "t", ok = ${ok})`;

test("only what read a changed file is evaluated again, and a syntax error is survived", async () => {
  const workspace = workspaceWith("", { "a/BUILD": testOf("a"), "b/BUILD": testOf("b") });
  const { until, after, stop } = watching(workspace, "test //...");
  expect(await until(/2 passed/)).toMatch(/loading a[^]*loading b/);

  const failing = await after({ "a/BUILD": testOf("a", "False") }, /1 failed/);
  expect(verdicts({ stdout: failing })).toEqual({ "//a:t": "FAILED", "//b:t": "PASSED" });
  expect(failing).not.toContain("loading b");

  await after({ "a/BUILD": "oops(" }, /a\/BUILD:1:\d+: .*syntax error/);
  expect(await after({ "a/BUILD": testOf("a") }, /2 passed/)).not.toContain("loading b");
  expect((await stop()).code).toBe(0);
});

test("new, deleted, replaced and linked files and folders count", async () => {
  const workspace = workspaceWith('[check_test(name = f + "_t") for f in glob(["**/*.case"], allow_empty = True)]');
  const { until, after } = watching(workspace, "test //...");
  await until(/No test targets/);
  await after({ "deep/er/one.case": "" }, /one.case_t +PASSED/);
  await after({ "deep/er/two.case": "", "new/BUILD": testOf("new") }, /3 passed/);
  workspace.remove("deep");
  await until(/1 test: 1 passed/);

  workspace.remove("new");
  await after({ "new/BUILD": testOf("again") }, /loading again/);
  await after({ "new/BUILD": testOf("in place") }, /loading in place/);
  workspace.write({ "new/.BUILD.swap": testOf("renamed") });
  renameSync(workspace.path("new/.BUILD.swap"), workspace.path("new/BUILD"));
  await until(/loading renamed/);

  const outside = new TempFolder({ shared: testOf("linked") });
  symlinkSync(outside.path("shared"), workspace.path("new/BUILD.bazel"));
  await until(/loading linked/);
  outside.write({ shared: testOf("through the link") });
  await until(/loading through the link/);
});

test("TypeScript imports count", async () => {
  const workspace = workspaceWith("", {
    "ts/BUILD.ts": `import { native } from "rulesim";\nimport { name } from "../lib/name";
export default () => native.filegroup({ name });`,
    "lib/name.ts": 'export const name = "first";',
  });
  const { until, after } = watching(workspace, "query //ts:all");
  await until(/\/\/ts:first/);
  await after({ "lib/name.ts": "export const name = ;" }, /lib\/name.ts:1/);
  await after({ "lib/name.ts": 'export const name = "second";' }, /\/\/ts:second/);
});

test(".bazelrc and MODULE.bazel count", async () => {
  const workspace = workspaceWith(SHOW_FLAGS, {
    "far/MODULE.bazel": 'module(name = "far")',
    "far/BUILD": 'filegroup(name = "x")',
  });
  const { until, after } = watching(workspace, "build -k //:show @far//:x");
  await until(/word=none/);
  await after({ ".bazelrc": "try-import %workspace%/rc/user\nbuild --//:word=rc" }, /word=rc mode=fastbuild/);
  await after({ "rc/user": "build --config=absent" }, /not defined in any .rc file/);
  await after({ "rc/user": "build -c opt" }, /word=rc mode=opt/);
  const module = 'bazel_dep(name = "far")\nlocal_path_override(module_name = "far", path = "far")';
  await after({ "MODULE.bazel": module }, /Analyzed 2 targets\./);
});
