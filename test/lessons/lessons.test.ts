import { readdirSync } from "node:fs";
import { join } from "node:path";
import { verdicts } from "../cli/test-support/temp-workspace";
import { readProjectFile } from "../typescript/test-support/documents";
import { copyOf, expectTranscript, filesUnder, LESSONS, transcripts } from "./test-support/transcripts";

const lessons = readdirSync(LESSONS).filter((name) => /^\d\d-/.test(name));

/** The one test that each exercise is about. Any other passes from the start. */
const RED: Record<string, [test: string, status: string]> = {
  "01-macro-or-rule": ["has_menu_test", "FAILED"],
  "02-what-runs-when": ["counts_files_test", "FAILED"],
  "03-select": ["normal_is_calm_test", "FAILED"],
  "04-providers-and-depsets": ["gathers_flags_test", "FAILED"],
  "05-actions": ["declares_inputs_test", "FAILED"],
  "06-transitions": ["ships_symbols_test", "FAILED"],
  "07-aspects": ["names_every_licence_test", "FAILED"],
  "08-tests-are-targets": ["untitled_test", "FAILED TO BUILD"],
  "09-typescript": ["listsEveryChapterTest", "FAILED"],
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

describe("docs/phases.md", () => {
  const manual = readProjectFile("docs/phases.md");
  // Each of its sections draws on the first lesson that it links to.
  const sections = manual.split(/^(?=## )/m).filter((section) => section.includes("```"));

  test("links to every lesson", () => {
    expect(lessons.filter((lesson) => !manual.includes(`(../examples/lessons/${lesson})`))).toEqual([]);
  });

  test.each(sections.map((section) => [section.split("\n", 1)[0], section]))("%s", async (_, section) => {
    const [, lesson] = /\(\.\.\/examples\/lessons\/([\w-]+)\)/.exec(section) ?? [];
    const sources = Object.values(filesUnder(join(LESSONS, lesson))).join("\n");
    for (const [, code] of section.matchAll(/^```(?:python|ts)\n(.*?)^```$/gms)) expect(sources).toContain(code);
    expect(transcripts(section).length).toBeGreaterThan(0);
    for (const transcript of transcripts(section)) await expectTranscript(copyOf(lesson), transcript);
  });
});
