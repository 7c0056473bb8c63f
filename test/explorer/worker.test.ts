import type { Project } from "@rulesim/explorer";
import { decodeLink, encodeLink } from "../../packages/explorer/src/formats/link";
import { portableWorkspace } from "../../packages/explorer/src/formats/portable-workspace";
import { zipOf } from "../../packages/explorer/src/formats/zip";
import { Session } from "../../packages/explorer/src/worker/session";
import { workspaceWith } from "../cli/test-support/rules";
import { TempFolder, tempWorkspace, verdicts } from "../cli/test-support/temp-workspace";
import { shellWords } from "../lessons/test-support/transcripts";
import { reportOn, requestFor, unzipped, writtenPage } from "./test-support/pages";

const projectOf = async (folder: TempFolder, flags = "") =>
  (await writtenPage(folder, flags)).contents.workspace as Project;
const printed = (report: ReturnType<typeof reportOn>) => report.output.map(({ text }) => `${text}\n`).join("");

describe("the command box", () => {
  const folder = tempWorkspace({
    BUILD: 'genrule(name = "g", srcs = glob(["*.txt"]), outs = ["o"], cmd = "x")',
    "a.txt": "",
  });
  let project: Project;
  beforeAll(async () => (project = await projectOf(folder)));

  test.each([
    "build //:g",
    "query 'deps(//:g, 1)' --noimplicit_deps --output=label_kind",
    "cquery //:g -c opt",
    "aquery //:g",
  ])("%s prints what the terminal does", async (command) => {
    expect(printed(reportOn(project, { command: `$ bazel ${command}` }))).toBe(
      `${(await folder.run(shellWords(command))).stdout.trimEnd()}\n`,
    );
  });

  test("patterns alone mean test, and another word is no verb", () => {
    expect(reportOn(project, { command: "//... -c opt" }).verb).toBe("test");
    expect(reportOn(project, { command: "run //:g" })).toMatchObject({
      isRefusal: true,
      summary: { text: expect.stringContaining("no verb 'run'") },
    });
  });

  test("a glob and a pattern see the files that are added and deleted", () => {
    const edits = { "a.txt": null, "b.txt": "", "new/deep/BUILD": 'filegroup(name = "f")' };
    expect(printed(reportOn(project, { command: "query 'labels(srcs, //:g) + //new/...'", edits }))).toBe(
      "//:b.txt\n//new/deep:f\n",
    );
  });

  test("a flag of the whole run takes effect", () => {
    const edits = { "a.txt": null };
    const tones = ["", "--noincompatible_disallow_empty_glob"].map(
      (flag) => reportOn(project, { command: `query //... ${flag}`, edits }).summary.tone,
    );
    expect(tones).toEqual(["bad", "good"]);
  });
});

test("the version is the box's, then the page's flag, then .bazelversion as edited", async () => {
  const folder = tempWorkspace({ BUILD: "", ".bazelversion": "9.0.0\n" });
  const [plain, flagged] = [await projectOf(folder), await projectOf(folder, "--bazel_version=8")];
  const reports = [
    reportOn(plain),
    reportOn(plain, { edits: { ".bazelversion": "8.x" } }),
    reportOn(plain, { edits: { ".bazelversion": null } }),
    reportOn(flagged),
    reportOn(flagged, { command: "test --bazel_version=9" }),
  ];
  expect(reports.map(({ bazel }) => `${bazel?.major} ${bazel?.chosenBy}`)).toEqual([
    "9 .bazelversion",
    "8 .bazelversion",
    "8 default",
    "8 --bazel_version",
    "9 --bazel_version",
  ]);
  expect(reportOn(plain, { edits: { ".bazelversion": "nine" } }).problems[0].location?.file).toBe(
    "/workspace/.bazelversion",
  );
});

test("--notypescript holds in the page, whatever its command box says", async () => {
  const project = await projectOf(tempWorkspace({ "BUILD.ts": "" }), "--notypescript");
  expect(reportOn(project, { command: "test --typescript" }).problems[0].message).toContain("--notypescript refuses");
});

describe("a workspace with flags, and a module from elsewhere", () => {
  const other = new TempFolder({
    "MODULE.bazel": 'module(name = "other")',
    BUILD: "",
    "ok.bzl": "OK = True",
    "unread/BUILD": 'filegroup(name = "x")',
  });
  const build = `load("@other//:ok.bzl", "OK")
config_setting(name = "on", define_values = {"a": "b #c"})
check_test(name = "t", ok = select({":on": OK and len(glob(["*.txt"])) == 1, "//conditions:default": False}))`;
  const folder = workspaceWith(build, {
    "MODULE.bazel": 'bazel_dep(name = "other")',
    ".bazelrc": "build '--define=a=b #c'",
    "a.txt": "private",
  });
  const needsUnread = { BUILD: 'filegroup(name = "a", srcs = ["@other//unread:x"])' };
  let project: Project;
  beforeAll(async () => (project = await projectOf(folder, `--override_module=other=${other.root} --bazel_version=9`)));
  const portable = () => portableWorkspace(project, new Map(), project.command);

  test("runs in the page and from a link, where what was left behind is UNSUPPORTED", async () => {
    for (const each of [project, await decodeLink(await encodeLink(portable()))]) {
      expect(reportOn(each)).toMatchObject({ summary: { text: "1 test: 1 passed." }, bazel: { major: 9 } });
      expect(reportOn(each, { edits: needsUnread }).problems[0].message).toMatch(
        /UNSUPPORTED.*unread, which is not in this page/,
      );
    }
  });

  test("runs from its zip, which says nothing of where it was kept", async () => {
    const outcome = await unzipped(zipOf(portable())).run("test //...");
    expect([outcome.code, verdicts(outcome)]).toEqual([0, { "//:t": "PASSED" }]);
    expect(JSON.stringify(portable())).not.toMatch(new RegExp(`private|${folder.root}|${other.root}`));
  });
});

test("a link cannot allow its own TypeScript", async () => {
  const files = [
    ["MODULE.bazel", ""],
    [".bazelrc", "common --typescript"],
    ["BUILD.ts", 'import { print } from "rulesim"; export default () => print("ran");'],
  ] as const;
  const project = await decodeLink(
    await encodeLink({ title: "", command: "build --typescript", workingDirectory: "", files, leftOut: [] }),
  );
  expect(reportOn(project)).toMatchObject({
    wantsConsent: true,
    output: [{ text: "Analyzed 0 targets." }],
    problems: [{ isUnsupported: true }],
  });
  expect(printed(reportOn(project, { hasConsent: true }))).toContain("ran");
});

test("of 20,000 targets, only a neighbourhood is laid out", async () => {
  const BUILD = '[filegroup(name = "n%d" % i, srcs = ["n%d" % (i // 2)] if i else []) for i in range(20000)]';
  const session = new Session();
  session.run(requestFor(await projectOf(tempWorkspace({ BUILD: "" })), { edits: { BUILD } }));
  const labels = session
    .draw({ view: "targets", focus: { label: "//:n9000" }, aspectRatio: 1 })
    .nodes.map(({ title }) => title);
  expect(labels).toEqual(expect.arrayContaining(["//:n4500", "//:n9000", "//:n18000", "//:n18001"]));
  expect(labels.length).toBeLessThan(25);
});
