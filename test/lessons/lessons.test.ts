import { join } from "node:path";
import { TempFolder, verdicts } from "../cli/test-support/temp-workspace";
import { reportOn, writtenPage } from "../explorer/test-support/pages";
import { readProjectFile } from "../typescript/test-support/documents";
import {
  copyOf,
  expectTranscript,
  filesUnder,
  LESSON_IDS as lessons,
  LESSONS,
  transcripts,
} from "./test-support/transcripts";

/** The one test that each exercise is about. Any other passes from the start. */
const RED: Record<string, [test: string, status: string]> = {
  "00-first-steps": ["has_juice_test", "FAILED"],
  "01-macro-or-rule": ["has_menu_test", "FAILED"],
  "02-what-runs-when": ["counts_files_test", "FAILED"],
  "03-select": ["normal_is_calm_test", "FAILED"],
  "04-providers-and-depsets": ["gathers_flags_test", "FAILED"],
  "05-actions": ["declares_inputs_test", "FAILED"],
  "06-transitions": ["ships_symbols_test", "FAILED"],
  "07-aspects": ["names_every_licence_test", "FAILED"],
  "08-tests-are-targets": ["untitled_test", "FAILED TO BUILD"],
  "09-typescript": ["listsEveryChapterTest", "FAILED"],
  "10-toolchains": ["windows_gets_bat_test", "FAILED"],
  "11-symbolic-macros": ["has_cards_test", "FAILED TO BUILD"],
  "12-exporting": ["nobody_comes_test", "FAILED"],
};

describe.each(lessons)("%s", (lesson) => {
  const text = readProjectFile(`examples/lessons/${lesson}/README.md`);
  const solution = filesUnder(join(LESSONS, lesson, "solution"));

  test("has the parts that the explorer shows, and its exercise names the file to edit", () => {
    expect(text.match(/^#+ .*/gm)).toEqual([expect.stringMatching(/^# /), "## Predict", "## Answer", "## Exercise"]);
    for (const path of Object.keys(solution)) expect(text.split("## Exercise")[1]).toContain(`\`${path}\``);
  });

  test("its answer is what rulesim prints", async () => {
    const folder = copyOf(lesson);
    expect(transcripts(text).length).toBeGreaterThan(0);
    for (const transcript of transcripts(text)) await expectTranscript(folder, transcript);
  });

  test("its exercise fails as given, and passes with its solution", async () => {
    const folder = copyOf(lesson);
    const [name, status] = RED[lesson];
    const before = verdicts(await folder.run("test //... --keep_going"));
    expect(Object.entries(before).filter(([, verdict]) => verdict !== "PASSED")).toEqual([[`//tests:${name}`, status]]);

    folder.write(solution);
    const after = await folder.run("test //...");
    expect(after.stderr).not.toMatch(/WARNING|ERROR/);
    expect([after.code, verdicts(after)]).toEqual([0, { ...before, [`//tests:${name}`]: "PASSED" }]);
  });
});

test.each([8, 9])("as Bazel %d, every lesson is sound", async (version) => {
  const outcome = await new TempFolder().run(`explore --check --bazel_version=${version}`);
  expect([outcome.code, outcome.stdout]).toEqual([0, expect.stringContaining(`${lessons.length} lessons: all sound`)]);
});

test("the lesson on exporting shows what export writes", async () => {
  const [folder, output] = [copyOf("12-exporting"), new TempFolder()];
  const [, shown] = /^```python\n([^]*?)^```$/m.exec(folder.read("README.md")) ?? [];
  await folder.run(`export --output=${output.root}`);
  expect(output.read("rules.bzl")).toContain(shown);
});

/** Bazel's words, each of which a lesson explains where it is in bold. */
const TERMS = `workspace package target label rule attribute depend visibility load query analys test Starlark
  implementation macro phase action provider flag configur depset input output execution sandbox transition split aspect
  suite repositor subject stub platform constraint toolchain symbolic export`.split(/\s+/);

test.each(TERMS)("no lesson has the word %s before one explains it", (term) => {
  const prose = lessons
    .map((lesson) => readProjectFile(`examples/lessons/${lesson}/README.md`))
    .join("\n")
    .replaceAll("rulesim", "")
    .replace(/^---\n[^]*?^---$|^```[^]*?^```$|^#.*|`[^`]*`/gm, "");
  const first = prose.search(new RegExp(`\\b${term}`, "i"));
  const boldMarksBefore = prose.slice(0, first).split("**").length - 1;
  expect([prose.slice(first, first + 60), first >= 0 && boldMarksBefore % 2 === 1]).toEqual([expect.any(String), true]);
});

test("an early lesson's timeline has nothing of the test framework's but the test and its verdict", async () => {
  const [, , lesson] = (await writtenPage(new TempFolder())).contents.lessons;
  const aboutTests = (showsTestSteps: boolean) =>
    reportOn(lesson, { command: "test //...", showsTestSteps }).steps.filter(({ text }) => /test|aspect/i.test(text));
  expect(lesson.lesson?.showsTestSteps).toBe(false);
  expect(aboutTests(false).map(({ kind }) => kind)).toEqual(["target declared", "target declared", "verdict"]);
  expect(aboutTests(true).length).toBeGreaterThan(8);
});

describe("docs/phases.md", () => {
  const manual = readProjectFile("docs/phases.md");
  // Each of its sections draws on the first lesson that it names.
  const sections = manual.split(/^(?=## )/m).filter((section) => section.includes("```"));

  test("lists every lesson", () => {
    expect(lessons.filter((lesson) => !manual.includes(`| \`${lesson}\``))).toEqual([]);
  });

  test.each(sections.map((section) => [section.split("\n", 1)[0], section]))("%s", async (_, section) => {
    const [, lesson] = /`(\d\d-[\w-]+)`/.exec(section) ?? [];
    const sources = Object.values(filesUnder(join(LESSONS, lesson))).join("\n");
    for (const [, code] of section.matchAll(/^```(?:python|ts)\n(.*?)^```$/gms)) expect(sources).toContain(code);
    expect(transcripts(section).length).toBeGreaterThan(0);
    for (const transcript of transcripts(section)) await expectTranscript(copyOf(lesson), transcript);
  });
});
