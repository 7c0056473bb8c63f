import { readProjectFile } from "../../typescript/test-support/documents";
import { describeInBrowser, Explorer } from "../test-support/browser";

const editorText = async ({ page }: Explorer) => (await page.locator(".cm-line").allTextContents()).join("\n");

describeInBrowser("editing in a browser", () => {
  test("files are added, renamed and deleted, and that and the progress survive a reload", async () => {
    const explorer = await Explorer.lesson("00-first-steps");
    const { page } = explorer;
    await explorer.write("BUILD", readProjectFile("examples/lessons/00-first-steps/solution/BUILD"));
    await explorer.addFile("food/BUILD", 'filegroup(name = "cake")');
    await explorer.run("query //food:all");
    expect(await explorer.text("#output")).toBe("//food:cake\n");

    await explorer.click("Rename");
    for (const [name, problem] of [
      ["../BUILD", "from the top"],
      ["drinks/BUILD", "already"],
      ["title.txt/x", "is a file"],
    ]) {
      await page.fill("#naming-path", name);
      await explorer.press("Enter");
      expect(await explorer.text("#naming-problem")).toContain(problem);
    }
    await page.fill("#naming-path", "snacks/BUILD");
    await explorer.press("Enter");
    expect(await explorer.status()).toBe("✗ 1 error.");

    await explorer.open("drinks/BUILD");
    await explorer.click("Delete");
    await explorer.click("Undo");
    await explorer.open("title.txt");
    await explorer.click("Delete");
    await explorer.run("query //snacks:all");
    await explorer.click("← Back");
    await explorer.click("Dark");
    const state = async () => [
      await explorer.files(),
      await page.inputValue("#command"),
      await explorer.text("#position"),
      await explorer.text("#theme"),
      await explorer.text("#projects option:checked"),
    ];
    const before = await state();
    expect(before[0]).toEqual([
      "BUILD",
      "drinks/BUILD",
      "drinks/juice.txt",
      "drinks/tea.txt",
      "snacks/BUILD",
      "tests/BUILD",
      "tests/tests.bzl",
      "MODULE.bazel",
    ]);
    expect(before[4]).toBe("0. First steps ✓");

    // With no lesson in its address, the page goes on where its reader left off.
    await page.evaluate(() => history.replaceState(null, "", location.pathname));
    await explorer.reload();
    expect(await state()).toEqual(before);
    await explorer.click("Light");
  });

  test("stored work of version 1 opens, and what cannot be read is set aside", async () => {
    const explorer = await Explorer.lesson("03-select");
    const stored = JSON.parse(readProjectFile("test/explorer/fixtures/storage-v1.json")) as Record<string, string>;
    const unknown = "rulesim:lesson:05-actions:Actions that never run";
    await explorer.page.evaluate((all) => Object.assign(localStorage, all), { ...stored, [unknown]: '{"version":99}' });
    await explorer.page.evaluate(() => history.replaceState(null, "", location.pathname));
    await explorer.reload();
    expect(await explorer.page.title()).toMatch(/^4\. Providers/);
    expect([await explorer.text("#output"), await explorer.text("#theme")]).toEqual(["//extra:saved\n", "Light"]);
    expect(await explorer.files()).not.toContain("tests/BUILD");
    expect(await explorer.text("#notices")).toContain("from another version");
    expect(await explorer.page.evaluate((key) => localStorage[key], `${unknown}:unread`)).toBe('{"version":99}');
    await explorer.click("Close");
    await explorer.click("Light");
  });

  test("a browser that will not store says so", async () => {
    const explorer = await Explorer.lesson("03-select");
    await explorer.page.evaluate(
      "keptSetter = Storage.prototype.setItem; Storage.prototype.setItem = () => { throw new Error('full'); }; 0",
    );
    await explorer.write("BUILD", "#");
    expect(await explorer.text("#notices")).toContain("will be gone after a reload");
    await explorer.page.evaluate("Storage.prototype.setItem = keptSetter; 0");
    await explorer.write("BUILD", "##");
    expect(await explorer.text("#notices")).toBe("");
  });

  test("the solution is a difference, which changes nothing and can be put away", async () => {
    const explorer = await Explorer.lesson("05-actions");
    const { page } = explorer;
    await explorer.click("Open the file");
    const before = await editorText(explorer);
    await explorer.click("Show the solution");
    expect(await page.locator("#difference :is(del, ins)").allTextContents()).toEqual([
      "-         inputs = [src],\n",
      "+         inputs = [src, ctx.file.dictionary],\n",
    ]);
    await explorer.click("Hide the solution");
    expect([await page.isVisible("#solution"), await editorText(explorer)]).toEqual([false, before]);

    await explorer.click("Show the solution");
    await explorer.click("Apply it");
    await explorer.click("Undo");
    await explorer.settled();
    expect(await explorer.text("#progress")).toBe("Exercise to do");
  });

  test("the page says which Bazel it is, by the flag and then by an edited .bazelversion", async () => {
    const explorer = await Explorer.lesson("07-aspects");
    const bazel = async () => [await explorer.status(), (await explorer.text("#bazel")).trim()];
    await explorer.write("defs.bzl", `${readProjectFile("examples/lessons/07-aspects/defs.bzl")}attr.label_list_dict`);
    expect(await bazel()).toEqual(["✓ No errors. 1 warning.", "Bazel 8.7.0 by default"]);
    await explorer.addFile(".bazelversion", "9.x");
    expect(await bazel()).toEqual(["✓ No errors.", "Bazel 9.0.0 by .bazelversion"]);
    await explorer.run("build //:notice --bazel_version=8");
    expect(await bazel()).toEqual(["✗ 1 error.", "Bazel 8.7.0 by --bazel_version"]);
  });

  test.each([
    ["Starlark", "01-macro-or-rule", "defs.bzl", "declare_file"],
    ["TypeScript", "09-typescript", "rules.ts", "declareFile"],
  ])("in %s, a name is completed, and described when pointed at", async (_, lesson, file, name) => {
    const explorer = await Explorer.lesson(lesson);
    const { page } = explorer;
    await explorer.write(file, "ctx.actions.");
    await explorer.settled();
    await page.keyboard.type(name.slice(0, -2));
    // The list takes no click while it catches up with the typing.
    await page.click(`.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li:has-text("${name}")`);
    expect(await editorText(explorer)).toBe(`ctx.actions.${name}`);
    await explorer.settled();
    await page.hover(".cm-line", { position: { x: 130, y: 8 } });
    expect(await explorer.text(".cm-tooltip-hover .help-card")).toContain(`${name} Declares a file`);
  });
});
