import { readdirSync } from "node:fs";
import { TempFolder } from "../cli/test-support/temp-workspace";
import { LESSONS } from "../lessons/test-support/transcripts";
import { readProjectFile } from "../typescript/test-support/documents";
import { describeInBrowser, Explorer } from "./test-support/browser";

const openLesson = (lesson: string) => Explorer.of(new TempFolder(), { lesson });
const sourceOf = (path: string) => readProjectFile(`examples/lessons/${path}`);

describeInBrowser("the lessons in a browser", () => {
  test("the graph grows step by step, across the boundary and back", async () => {
    const explorer = await openLesson("01-macro-or-rule");
    const step = async () => [await explorer.text("#step-kind"), (await explorer.text(".lit")).trim()];
    expect(await explorer.nodes("targets")).toEqual([]);

    await explorer.press("ArrowRight", 2);
    expect(await step()).toEqual(["Loading: macro called", "cards("]);
    await explorer.press("ArrowRight");
    expect(await step()).toEqual(["Loading: target declared", expect.stringMatching(/^card\(name/)]);
    expect(await explorer.nodes("targets")).toEqual(["//:party_ada, rule target"]);

    await explorer.press("PageDown");
    expect(await explorer.text("#step")).toMatch(/^Loading ▸ Analysis.*5 targets declared/);
    await explorer.press("ArrowRight");
    expect(await explorer.nodes("configured")).toEqual(["//tests:has_menu_test, test"]);
    await explorer.press("ArrowRight", 3);
    expect(await step()).toEqual(["Analysis: rule run", "def _card_impl(ctx):"]);
    await explorer.press("ArrowRight");
    expect(await step()).toEqual(["Analysis: action registered", "ctx.actions.write(out, ctx.attr.text)"]);
    await explorer.page.click("button[data-view=actions]");
    expect(await explorer.nodes("actions")).toEqual(["FileWrite, action", "party_ada.txt, generated file"]);

    await explorer.press("End");
    expect(await explorer.text("#step")).toBe("Analysis: verdict//tests:has_menu_test: FAILED");
    await explorer.press("PageUp");
    await explorer.press("ArrowLeft", 2);
    expect(await explorer.nodes("targets")).toHaveLength(4);
  });

  test.each([
    ["Starlark", "04-providers-and-depsets", "defs.bzl", "(ctx):", "(ctx):\n    1 // 0", "division by zero"],
    ["TypeScript", "09-typescript", "rules.ts", "(ctx) {", '(ctx) {\n    throw new Error("oh");', "oh"],
  ])(
    "in %s, an error shows at its line, and an edit turns a test green",
    async (_, lesson, file, sound, broken, said) => {
      const explorer = await openLesson(lesson);
      expect(await explorer.status()).toBe("✗ 1 test: 1 failed.");

      await explorer.write(file, sourceOf(`${lesson}/${file}`).replace(sound, broken));
      expect(await explorer.status()).toBe("✗ 1 error. 1 test: 1 failed to build.");
      const note = explorer.page.locator(".note.error");
      expect(await note.textContent()).toContain(said);
      expect(await note.evaluate((element) => element.previousElementSibling?.textContent)).toBe(broken.split("\n")[1]);

      await explorer.write(file, sourceOf(`${lesson}/solution/${file}`));
      expect(await explorer.status()).toBe("✓ 1 test: 1 passed.");
      await explorer.page.click("#revert");
      expect(await explorer.status()).toBe("✗ 1 test: 1 failed.");
    },
  );

  test("every lesson is red until its solution is applied, and keeps its edits", async () => {
    const lessons = readdirSync(LESSONS).filter((name) => /^\d\d-/.test(name));
    const explorer = await openLesson("");
    const statusOf = async (lesson: string) => {
      await explorer.page.selectOption("#projects", lesson);
      await explorer.page.waitForFunction((number) => document.title.startsWith(`${number}.`), parseInt(lesson));
      return (await explorer.status())[0];
    };
    for (const lesson of lessons) {
      const before = await statusOf(lesson);
      await explorer.page.getByRole("button", { name: "Apply the solution" }).click();
      expect([lesson, before, (await explorer.status())[0]]).toEqual([lesson, "✗", "✓"]);
    }
    expect(await statusOf(lessons[0])).toBe("✓");
  });

  test("a target has a node for each configuration, a story, and flags that change both", async () => {
    const explorer = await openLesson("06-transitions");
    const bases = async () => (await explorer.nodes("configured")).filter((node) => node.startsWith("//:base"));
    await explorer.press("End");
    expect(await bases()).toHaveLength(2);
    await explorer.page.getByRole("button", { name: /^\/\/:base.*=opt/ }).press("Enter");
    expect(await explorer.text("#story .body")).toMatch(/Analysed twice.*compilation_mode: fastbuild -> opt/s);

    await explorer.page.fill("#command", "//... -c opt");
    await explorer.page.getByText("Analysed once").waitFor();
    expect(await bases()).toHaveLength(1);
    await explorer.page.fill("#command", "//... --no_such_flag");
    expect(await explorer.status()).toMatch(/^✗ Unrecognized option/);
  });

  test("suites, tests and the stub each have a shape and a name", async () => {
    const explorer = await openLesson("08-tests-are-targets");
    await explorer.press("PageDown");
    expect((await explorer.nodes("targets")).sort()).toEqual([
      "//tests:slug_test, test",
      "//tests:tests, test suite",
      "//tests:untitled_test, test",
      "//tests:untitled_test_subject, rule target",
      "@rules_testing//lib:_stub_target_for_unit_tests, stub target",
    ]);
    const outlines = await explorer.page.locator("#legend .node").evaluateAll((all) => all.map((g) => g.innerHTML));
    expect(new Set(outlines).size).toBe(4);
  });

  test("a loop that never ends leaves the page alive, and an edit or Stop ends it", async () => {
    const explorer = await openLesson("09-typescript");
    const endless = `${sourceOf("09-typescript/rules.ts")}\nfor (;;);`;
    await explorer.write("rules.ts", endless);
    await explorer.page.click("#stop");
    expect(await explorer.status()).toMatch(/Stopped/);

    await explorer.write("rules.ts", `${endless}\n`);
    await explorer.page.waitForSelector("#stop");
    await explorer.write("rules.ts", sourceOf("09-typescript/solution/rules.ts"));
    expect(await explorer.status()).toBe("✓ 1 test: 1 passed.");
  });
});
