import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { workspaceWith } from "./test-support/rules";
import type { TempFolder } from "./test-support/temp-workspace";

const RULESIM = join(__dirname, "../../bin/rulesim.js");
const MANY_LINES = '[filegroup(name = "target_%d_%s" % (i, "x" * 200)) for i in range(3000)]';

jest.setTimeout(60_000);

const started: ChildProcess[] = [];
afterEach(() => started.splice(0).forEach((child) => child.kill("SIGKILL")));

function start(workspace: TempFolder, command: string) {
  const args = [RULESIM, "--ignore_all_rc_files", ...command.split(" ")];
  const child = spawn(process.execPath, args, { cwd: workspace.root });
  started.push(child);
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  const ended = once(child, "close").then(([code, signal]) => ({ code, signal, stderr }));
  const said = async (text: string) => {
    while (!stderr.includes(text)) await once(child.stderr, "data");
  };
  return { child, ended, said };
}

test("a slow reader gets all of a large result", async () => {
  const { child, ended } = start(workspaceWith(MANY_LINES), "query //:all");
  let text = "";
  for await (const chunk of child.stdout) text += await new Promise((resolve) => setTimeout(resolve, 5, chunk));
  expect(text.split("\n")).toHaveLength(3001);
  expect(await ended).toEqual({ code: 0, signal: null, stderr: "" });
});

test("a closed pipe ends a run quietly, with its reports and its exit code", async () => {
  const workspace = workspaceWith('check_test(name = "t", ok = False)');
  const { child, ended } = start(workspace, "test //:t --test_output=summary --json_output=r.json");
  child.stdout.destroy();
  expect(await ended).toEqual({ code: 3, signal: null, stderr: "" });
  expect(JSON.parse(workspace.read("r.json")).exitCode).toBe(3);
});

test("a closed pipe ends a watch", async () => {
  const { child, ended } = start(workspaceWith('check_test(name = "t")'), "test //:t --watch");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: expect.not.stringContaining("ERROR") });
});

test("Ctrl-C stops a busy run at once, and leaves no report", async () => {
  const workspace = workspaceWith(
    'print("x" * 70000)\nprint("spinning")\n[i for i in range(1 << 30) for j in range(1 << 30) if False]',
  );
  const { child, ended, said } = start(workspace, "test //... --max_computation_steps=0 --json_output=r.json");
  await said("DEBUG");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ signal: "SIGINT", stderr: expect.not.stringContaining("Error") });
  expect(existsSync(workspace.path("r.json"))).toBe(false);
});

test("Ctrl-C stops a watch", async () => {
  const { child, ended, said } = start(workspaceWith('check_test(name = "t")'), "test //:t --watch");
  await said("Watching");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ signal: "SIGINT", stderr: expect.stringMatching(/^INFO: .*\n$/) });
});

test("a watch outlives a timer that a BUILD.ts left to fail", async () => {
  const workspace = workspaceWith("", {
    "ts/BUILD.ts": 'export default () => { setTimeout(() => { throw new Error("late"); }); };',
  });
  const { child, ended, said } = start(workspace, "query //ts:all --watch");
  await said("WARNING: an error was thrown outside any run: Error: late\n");
  await said("Watching");
  child.kill("SIGINT");
  expect((await ended).signal).toBe("SIGINT");
});

test("a plain run loads no lazy bundle, and none of the graph library, the server and Node's streams", () => {
  // The shared rules name java_common, which is enough to load the language rules.
  const workspace = workspaceWith("", {
    "plain.bzl": `plain_test = rule(lambda ctx: [AnalysisTestResultInfo(success = True, message = "")], analysis_test = True)`,
    BUILD: 'load(":plain.bzl", "plain_test")\nplain_test(name = "t")',
    "list-modules.js": `process.on("exit", () => {
      const bundles = require(${JSON.stringify(join(RULESIM, "../../dist/load.js"))}).loaded.keys();
      const names = ["bundles: " + [...bundles].join(" "), ...Object.keys(require.cache), ...process.moduleLoadList];
      require("fs").writeSync(2, names.join("\\n"));
    });`,
  });
  const args = ["--require", "./list-modules.js", RULESIM, "--ignore_all_rc_files", "test", "//:t"];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: workspace.root,
    env: { HOME: workspace.root },
    encoding: "utf8",
  });
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/^NativeModule (?:stream|net|http)$|graphology/m);
  expect(stderr).toMatch(/^bundles: engine$/m);
});

test("V8 accepts the code cache that the build left", () => {
  const load = JSON.stringify(join(RULESIM, "../../dist/load.js"));
  const script = `const load = require(${load});
    for (const name of ["engine", "compiler"]) load(name), console.log(String(load.loaded.get(name).script.cachedDataRejected));`;
  expect(spawnSync(process.execPath, ["-e", script], { encoding: "utf8" }).stdout).toBe("false\nfalse\n");
});
