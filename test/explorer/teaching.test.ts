import { TempFolder, tempWorkspace } from "../cli/test-support/temp-workspace";
import { expectTranscript, transcripts } from "../lessons/test-support/transcripts";
import { readProjectFile } from "../typescript/test-support/documents";
import { documentedCourse } from "./test-support/course";
import { reportOn, writtenPage } from "./test-support/pages";

const LESSON = "course/01-counting";
const course = documentedCourse();
const [given, solved] = [course[`${LESSON}/defs.bzl`], course[`${LESSON}/solution/defs.bzl`]];

function courseWith(files: Record<string, string | Uint8Array>): TempFolder {
  const changed = Object.entries(files).map(([path, text]) => [`${LESSON}/${path}`, text]);
  return new TempFolder({ ...course, ...Object.fromEntries(changed) });
}

async function lessonOf(files: Record<string, string | Uint8Array>, flags = "") {
  return (await writtenPage(courseWith(files), `--lessons=course ${flags}`)).contents.lessons[0];
}

test("the manual's lesson gives the output that the manual shows", async () => {
  const [answer, check] = transcripts(readProjectFile("docs/lessons.md"));
  await expectTranscript(new TempFolder(course), check);
  expect(
    reportOn(await lessonOf({}))
      .output.map(({ text }) => `${text}\n`)
      .join(""),
  ).toBe(answer.output);
});

describe("--lessons", () => {
  test("makes a page of those lessons alone, even in a workspace, in the order of their numbers", async () => {
    const other = (name: string) => ({ [`course/${name}/README.md`]: "Text", [`course/${name}/MODULE.bazel`]: "" });
    const folder = tempWorkspace({
      BUILD: "# private",
      ...course,
      ...other("10-z"),
      ...other("9-y"),
      "course/_notes/a": "",
    });
    const { page, contents } = await writtenPage(folder, "--lessons=course");
    expect(contents.lessons.map(({ title }) => title)).toEqual(["1. Counting files", "9-y", "10-z"]);
    for (const absent of ["# private", "Macro or rule", folder.root]) expect(page.includes(absent)).toBe(false);
  });

  test("--nosolutions leaves no trace of one, nor of an editor's copy", async () => {
    const folder = courseWith({ "defs.bzl~": solved });
    const has = async (flag: string) =>
      (await writtenPage(folder, `--lessons=course ${flag}`)).page.includes("total = len(ctx.files.srcs)");
    expect([await has(""), await has("--nosolutions")]).toEqual([true, false]);
  });

  test("a README may have any sections, Windows line endings, and headings in its code", async () => {
    const readme =
      "# T\r\n\r\n```python\r\n# not a heading\r\n```\r\n\r\n## Background\r\n\r\n## Exercises\r\n\r\nEdit `BUILD`.\r\n";
    const { lesson, command } = await lessonOf({ "README.md": readme });
    expect(lesson?.sections.map(({ role }) => role)).toEqual(["introduction", "other", "exercise"]);
    expect([command, lesson?.exercise?.file]).toEqual(["test //...", "/lesson/BUILD"]);
  });

  test("no markup, script address or remote image of a README reaches the page", async () => {
    const readme =
      "<script>a</script>\n\nx <code><img src=b></code> [c](javascript:d) ![e](https://example.invalid/f.png) <!-- g -->";
    const { html = "" } = (await lessonOf({ "README.md": readme })).lesson?.sections[0] ?? {};
    expect([html.match(/<\w+/g), /javascript|invalid| g /.test(html)]).toEqual([["<p"], false]);
  });

  test("a lesson follows its own rc file and version, and has a binary file by name", async () => {
    const files = {
      ".bazelrc": "common --noincompatible_disallow_empty_glob",
      ".bazelversion": "9",
      "a.bin": new Uint8Array([0, 1]),
    };
    const lesson = await lessonOf(files);
    const report = reportOn(lesson, {
      command: "query //:all",
      edits: { BUILD: 'print(glob(["*.bin"]), glob(["none"]))' },
    });
    expect([report.bazel?.release, report.output[0].text]).toEqual(["9.0.0", expect.stringContaining('["a.bin"] []')]);
    expect(reportOn(await lessonOf(files, "--bazel_version=8")).bazel?.release).toBe("8.7.0");
  });

  test.each([
    ["--lessons=nowhere", {}, /no folder of lessons/],
    [`--lessons=${LESSON}`, {}, /is one lesson/],
    [`--lessons=${LESSON}/solution`, {}, /has no lesson/],
    ["--lessons=course //a", {}, /take no pattern/],
    ["--lessons=course -c opt", {}, /--compilation_mode does not apply/],
    ["--lessons=course --bazel_version=x", {}, /not a version/],
    ["--lessons=course", { "../02/MODULE.bazel": "" }, /02 has no README/],
    ["--lessons=course", { "../02/README.md": "" }, /02 has no MODULE/],
    ["--lessons=course", { "README.md": "---\n\ncomand: x\n---\n" }, /README.md:3:1: .*did you mean 'command'/],
    ["--lessons=course", { "README.md": "---\ntest_steps: yes\n---\n" }, /README.md:2:1: test_steps is/],
    ["", { "../../MODULE.bazel": "", "../../.rulesimrc": "common --lessons=course" }, /only for the command line/],
  ])("%s with %j is refused", async (flags, files, message) => {
    const outcome = await courseWith(files).run(`explore --output=page.html ${flags}`);
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});

describe("--check", () => {
  test.each([
    ["passes as given", { "defs.bzl": solved }, ""],
    ["does not pass with its solution. 1 test: 1 failed.", { "solution/defs.bzl": given }, "expected: 2"],
    ["does not fail as given. No errors, and no tests.", { BUILD: "" }, ""],
    ["is UNSUPPORTED as given", { "big.bzl": new Uint8Array([0]), BUILD: 'load(":big.bzl", "x")' }, "UNSUPPORTED"],
    ["cannot run its command", { "README.md": "---\ncommand: biuld //...\n---\n" }, "did you mean 'build'"],
    ["has an exercise, and no file in solution/", { "../02/README.md": "## Exercise", "../02/MODULE.bazel": "" }, ""],
  ])("finds a lesson that %s, and writes no page", async (finding, files, detail) => {
    const folder = courseWith(files);
    const { code, stdout, stderr } = await folder.run("explore --lessons=course --check --output=page.html");
    expect([code, stdout, stderr]).toEqual([
      3,
      expect.stringContaining(`FAULT  ${finding}`),
      expect.stringContaining(detail),
    ]);
    expect(() => folder.read("page.html")).toThrow();
  });

  test("takes a lesson's own check", async () => {
    const folder = courseWith({
      "README.md": "---\ncheck: build //:new\n---\n",
      "solution/BUILD": 'filegroup(name = "new")',
    });
    expect((await folder.run("explore --lessons=course --check")).code).toBe(0);
  });
});
