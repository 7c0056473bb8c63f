import { LESSON_IDS, partsOf, transcripts } from "../../lessons/test-support/transcripts";
import { readProjectFile } from "../../typescript/test-support/documents";
import { describeInBrowser, Explorer } from "../test-support/browser";

const openLesson = (lesson: string) => Explorer.lesson(lesson);
const sourceOf = (path: string) => readProjectFile(`examples/lessons/${path}`);

/** The story in the words that the terminal has for it, but for the indents and the columns of places. */
function storyLines(story: Element): string[] {
  const [label, kind] = [...story.querySelectorAll("h2 > *")].map((part) => part.textContent);
  const lines = [...story.querySelectorAll(".body > p, h4, li > div")].map((line) => {
    const place = line.querySelector(".place")?.textContent;
    return `${line.firstChild?.textContent}${place ? `  (${place})` : ""}`;
  });
  return [`${label} (${kind})`, ...lines.flatMap((line) => line.split("\n")).map((line) => line.trim())];
}

describeInBrowser("the lessons in a browser", () => {
  test.each(LESSON_IDS)(
    "%s shows what its answer claims, and is unsolved until its solution is applied",
    async (id) => {
      const explorer = await openLesson(id);
      const { page } = explorer;
      const readme = sourceOf(`${id}/README.md`);
      expect(await page.inputValue("#command")).toBe(/^command: (.*)/m.exec(readme)?.[1]);
      expect([await explorer.text("#output"), await explorer.text("#progress")]).toEqual(["", "Exercise to do"]);

      await page.dispatchEvent("#guide summary", "click");
      const overflows = await page
        .locator("#guide, #guide pre")
        .evaluateAll((all) => all.map((each) => each.scrollWidth > each.clientWidth));
      expect(overflows).not.toContain(true);
      for (const { command, output } of transcripts(readme)) {
        await page.locator(`#guide button[aria-label=${JSON.stringify(`Run ${command}`)}]`).dispatchEvent("click");
        await explorer.settled();
        if (!command.startsWith("explain")) {
          expect(await explorer.text("#output")).toBe(output);
          continue;
        }
        const story = `${(await page.locator("#story:visible").evaluate(storyLines)).join("\n")}\n`;
        expect(story).toMatch(partsOf(output.replace(/^ +/gm, "").replace(/:\d+\)$/gm, ")")));
      }

      await explorer.click("Show the solution");
      await explorer.click("Apply it");
      await explorer.settled();
      expect(await explorer.text("#progress")).toBe("✓ Exercise solved");
      expect(await explorer.text("#projects option:checked")).toMatch(/ ✓$/);
    },
  );

  test("the graph grows step by step, across the boundary and back", async () => {
    const explorer = await openLesson("01-macro-or-rule");
    const step = async () => [await explorer.text("#step-kind"), (await explorer.text(".lit")).trim()];
    expect(await explorer.nodes("targets")).toEqual([]);

    await explorer.press("ArrowRight", 2);
    expect(await step()).toEqual(["Loading: macro called", "cards("]);
    await explorer.press("ArrowRight");
    expect(await step()).toEqual(["Loading: target declared", expect.stringMatching(/^card\(name/)]);
    expect(await explorer.nodes("targets")).toEqual(["//:party_ada, rule target"]);
    await explorer.press("End");
    expect(await explorer.text("#step")).toMatch(/A query stops here/);

    await explorer.page.check("#test-steps");
    await explorer.run("test //...");
    await explorer.page.focus("#track");
    await explorer.press("PageUp");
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

  test("the test framework's steps are folded away until they are asked for", async () => {
    const explorer = await openLesson("02-what-runs-when");
    const steps = async () => Number(await explorer.page.getAttribute("#track", "aria-valuemax"));
    await explorer.click("Run the check");
    await explorer.settled();
    const folded = await steps();
    await explorer.page.check("#test-steps");
    await explorer.settled();
    expect(await steps()).toBeGreaterThan(folded + 5);
  });

  test("a screen reader hears each node's verdict and dependencies, once the timeline has them", async () => {
    const explorer = await openLesson("00-first-steps");
    const spoken = (label: string) =>
      explorer.page
        .getByRole("button", { name: new RegExp(`^${label},`) })
        .locator("title")
        .textContent();
    await explorer.run("test //...");
    await explorer.nodes("targets");
    expect(await spoken("//tests:has_juice_test")).toMatch(/Verdict: FAILED\. Depends on \/\/:menu \(through target\)/);
    expect(await spoken("//drinks:hot")).toBe(
      "//drinks:hot, rule target, filegroup. Depends on //drinks:tea.txt (through srcs). Needed by //:menu (through srcs).",
    );
    await explorer.click("← Back");
    expect(await spoken("//tests:has_juice_test")).not.toContain("Verdict");
  });

  test.each([
    ["Starlark", "04-providers-and-depsets", "defs.bzl", "(ctx):", "(ctx):\n    1 // 0", "division by zero"],
    ["TypeScript", "09-typescript", "rules.ts", "(ctx) {", '(ctx) {\n    throw new Error("oh");', "oh"],
  ])(
    "in %s, an error shows at its line, and an edit turns a test green",
    async (_, lesson, file, sound, broken, said) => {
      const explorer = await openLesson(lesson);
      expect(await explorer.run("test //...")).toBe("✗ 1 test: 1 failed.");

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

  test("a target has a node for each configuration, a story, and flags that change both", async () => {
    const explorer = await openLesson("06-transitions");
    const bases = async () => (await explorer.nodes("configured")).filter((node) => node.startsWith("//:base"));
    await explorer.press("End");
    expect(await bases()).toHaveLength(2);
    await explorer.page.getByRole("button", { name: /^\/\/:base.*=opt/ }).press("Enter");
    expect(await explorer.text("#story .body")).toMatch(/Analysed twice.*compilation_mode: fastbuild -> opt/s);

    await explorer.run("build //:bundle -c opt");
    expect(await explorer.text("#story .body")).toContain("Analysed once");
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
    expect([await explorer.status(), await explorer.text("#progress")]).toEqual(["✓ No errors.", "✓ Exercise solved"]);
  });
});
