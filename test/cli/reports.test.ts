import { spawnSync } from "node:child_process";
import fs, { lstatSync, readdirSync, symlinkSync } from "node:fs";
import { workspaceWith } from "./test-support/rules";
import { tempWorkspace, verdicts } from "./test-support/temp-workspace";

describe("test reports", () => {
  const workspace = workspaceWith(String.raw`
check_test(name = "pass")
check_test(name = 'a<b>&"c', ok = False, message = '</failure> & "]]>" \033[0m é\nsecond')
script_test(name = "script")
jar(name = "jar", tags = ["manual"])
check_test(name = "lacking", deps = [":jar"])
broken(name = "bent")
`);
  afterEach(() => jest.restoreAllMocks());

  test("JUnit XML counts each outcome, and keeps users' text as text", async () => {
    await workspace.run("test -k //... --junit_output=out/junit.xml");
    const xml = workspace.read("out/junit.xml");
    expect(xml).toContain('<testsuites tests="5" failures="1" errors="2" skipped="1">');
    expect(xml).toContain('<testcase name="//:pass" classname="//"/>');
    expect(xml).toContain('name="//:a&lt;b&gt;&amp;&quot;c"');
    expect(xml).toContain("&lt;/failure&gt; &amp; &quot;]]&gt;&quot; \\u001b[0m é\nsecond</failure>");
    expect(xml).toMatch(/name="\/\/:script".*\n *<skipped message="NOT RUN/);
    expect(xml).toMatch(/name="\/\/:lacking".*\n *<error type="UNSUPPORTED"/);
    expect(xml).toMatch(/name="error 1".*\n *<error type="ERROR" message="[^"]*bent bent/);
  });

  test("JSON has a format version, and each test with its place", async () => {
    await workspace.run("test -k //... --json_output out/report.json");
    expect(JSON.parse(workspace.read("out/report.json"))).toMatchObject({
      formatVersion: 1,
      exitCode: 1,
      totals: { PASSED: 1, FAILED: 1, "FAILED TO BUILD": 0, UNSUPPORTED: 1, SKIPPED: 0, "NOT RUN": 1 },
      tests: [
        { label: '//:a<b>&"c', status: "FAILED", failures: [{ message: '</failure> & "]]>" \x1b[0m é\nsecond' }] },
        { label: "//:lacking", status: "UNSUPPORTED", error: { kind: "unsupported", location: { file: "defs.bzl" } } },
        { label: "//:pass", status: "PASSED", failures: [], location: { file: "BUILD", line: 3 } },
        { label: "//:script", status: "NOT RUN", reason: expect.any(String) },
      ],
      errors: [{ kind: "unsupported" }, { kind: "error", phase: "analysis" }],
    });
  });

  test("a run that cannot load replaces an old report with one that says so", async () => {
    const broken = tempWorkspace({ BUILD: "oops(", "junit.xml": "all green" });
    await broken.run("test //... --junit_output=junit.xml");
    expect(broken.read("junit.xml")).toContain('<testsuites tests="1" failures="0" errors="1" skipped="0">');
  });

  test("a write that fails half-way leaves the old report, and nothing else", async () => {
    workspace.write({ "full/report.json": "old" });
    const write = fs.writeFileSync;
    jest.spyOn(fs, "writeFileSync").mockImplementation((path, text) => {
      write(path, String(text).slice(0, 10));
      throw new Error("ENOSPC: no space left on device");
    });
    const outcome = await workspace.run("test //:pass --json_output=full/report.json");
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(/cannot write .*report.json: ENOSPC/) });
    expect(verdicts(outcome)).toEqual({ "//:pass": "PASSED" });
    expect([readdirSync(workspace.path("full")), workspace.read("full/report.json")]).toEqual([["report.json"], "old"]);
  });

  test("a report goes through a link, and not into a folder's place", async () => {
    workspace.write({ "real/report.json": "old" });
    symlinkSync(workspace.path("real/report.json"), workspace.path("link.json"));
    await workspace.run("test //:pass --json_output=link.json");
    expect(lstatSync(workspace.path("link.json")).isSymbolicLink()).toBe(true);
    expect(JSON.parse(workspace.read("real/report.json")).exitCode).toBe(0);
    expect((await workspace.run("test //:pass --json_output=real")).code).toBe(2);
  });
});

describe("coverage", () => {
  const workspace = workspaceWith(
    'load(":sign.bzl", "sign")\ncheck_test(name = "t", ok = sign(1) + sign(2) + sign(0) == 2)',
    {
      "sign.bzl": `def sign(n):
    if n > 0:
        return 1
    if n < 0:
        return -1
    return 0

def unused(n):
    if n:
        return [lambda: 1, lambda: 2]
    return None
`,
      "lib/never loaded.bzl": "def f():\n    return some_future_global\n",
      "lib/bad.bzl": "def (",
      "lib/empty.bzl": "",
      ".bazelignore": "ignored",
      "ignored/x.bzl": "X = 1",
      "nested/MODULE.bazel": "",
      "nested/x.bzl": "X = 1",
    },
  );
  const covered = workspace.run("coverage //:t --coverage_output=out/lcov.info");
  const record = (file: string) =>
    workspace
      .read("out/lcov.info")
      .split("end_of_record\n")
      .find((text) => text.includes(`SF:${file}\n`))
      ?.trim()
      .split("\n");

  test("counts lines, branches and functions", async () => {
    expect(verdicts(await covered)).toEqual({ "//:t": "PASSED" });
    const counts = (prefix: string) => record("sign.bzl")?.filter((line) => line.startsWith(prefix));
    const lineHits = { 1: 1, 2: 3, 3: 2, 4: 1, 5: 0, 6: 1, 8: 1, 9: 0, 10: 0, 11: 0 };
    expect(counts("DA:")).toEqual(Object.entries(lineHits).map(([line, hits]) => `DA:${line},${hits}`));
    expect(counts("FNDA:")).toEqual(["FNDA:3,sign", "FNDA:0,unused", "FNDA:0,lambda#1", "FNDA:0,lambda#2"]);
    const branchHits = counts("BRDA:")?.map((line) => line.replace(/BRDA:(\d+),\d+,\d+,/, "$1:"));
    expect(branchHits).toEqual(["2:2", "2:1", "4:0", "4:1", "9:-", "9:-"]);
    expect(record("sign.bzl")).toEqual(expect.arrayContaining(["LF:10", "LH:6", "BRF:6", "BRH:3", "FNF:4", "FNH:1"]));
  });

  test("covers the workspace's own files, loaded or not, and warns of one that does not parse", async () => {
    expect((await covered).stderr).toMatch(/WARNING: lib\/bad.bzl:1:\d+: this file is left out/);
    const files = workspace.read("out/lcov.info").match(/(?<=^SF:).*/gm);
    expect(files).toEqual(["defs.bzl", "lib/never loaded.bzl", "sign.bzl"]);
    expect(record("lib/never loaded.bzl")).toEqual(expect.arrayContaining(["DA:1,0", "DA:2,0", "FNDA:0,f"]));
  });

  test("prints a table", async () => {
    expect((await covered).stdout).toMatch(/^sign\.bzl +6\/10 +60% +3\/6 +50% +1\/4 +25% +5, 9-11$/m);
  });

  const hasGenhtml = spawnSync("genhtml", ["--version"]).status === 0;
  (hasGenhtml ? test : test.skip)("genhtml accepts the file", async () => {
    await covered;
    const flags = ["--branch-coverage", "--output-directory", "out/html", "out/lcov.info"];
    expect(spawnSync("genhtml", flags, { cwd: workspace.root, encoding: "utf8" })).toMatchObject({
      status: 0,
      stderr: "",
    });
  });
});
