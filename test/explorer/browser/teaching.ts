import { TempFolder } from "../../cli/test-support/temp-workspace";
import { describeInBrowser, Explorer } from "../test-support/browser";
import { documentedCourse } from "../test-support/course";

describeInBrowser("a teacher's page in a browser", () => {
  test("has the teacher's lessons and no others, with their pictures and without their solutions", async () => {
    const folder = new TempFolder({
      ...documentedCourse(),
      "course/02-more/MODULE.bazel": "",
      "course/02-more/.bazelversion": "9",
      "course/02-more/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      "course/02-more/README.md": "# More\n\n![A dot](dot.svg) <b>plain</b>",
    });
    const explorer = await Explorer.of(folder, "--lessons=course --nosolutions");
    const { page } = explorer;
    expect(await page.locator("#projects option").allTextContents()).toEqual(["1. Counting files", "2. More"]);
    expect(await page.locator("#guide .buttons button").allTextContents()).toEqual([
      "Open the file",
      "Run the check",
      "Start again",
    ]);
    await explorer.write("defs.bzl", folder.read("course/01-counting/solution/defs.bzl"));
    await explorer.settled();
    expect(await explorer.text("#exercise-status")).toBe("✓ Solved. 1 test: 1 passed.");

    await page.click("text=Next lesson: 2. More");
    await page.waitForSelector("#bazel :text('9.0.0')");
    const decodedWidth = (image: HTMLImageElement) => image.decode().then(() => image.naturalWidth);
    expect(await page.locator("#guide img").evaluate(decodedWidth)).toBe(7);
    expect(await explorer.text("#guide")).toContain("<b>plain</b>");
  });
});
