import type { AxeResults } from "axe-core";
import { readFileSync } from "node:fs";
import { describeInBrowser, Explorer } from "../test-support/browser";

const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");

async function seriousViolations({ page }: Explorer): Promise<string[]> {
  if (await page.evaluate("typeof axe === 'undefined'")) await page.evaluate(AXE);
  const { violations } = await page.evaluate<AxeResults>("axe.run({ resultTypes: ['violations'], preload: false })");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id}: ${target} ${failureSummary}`));
}

function measure() {
  const heightOf = (id: string) => document.getElementById(id)?.clientHeight ?? 0;
  const boxes = [...document.querySelectorAll("html, .panel, #guide pre, footer, header")];
  return {
    overflowing: boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id || box.tagName),
    tooLow: ["guide", "editor", "stage"].filter((id) => heightOf(id) < 200),
    isTimelineInSight: (document.querySelector("footer")?.getBoundingClientRect().bottom ?? Infinity) <= innerHeight,
  };
}

describeInBrowser("the layout", () => {
  test.each([
    [390, 844],
    [683, 384],
    [768, 1024],
    [1366, 768],
  ])("at %d by %d px, each panel has room and nothing is cut off at the side", async (width, height) => {
    const explorer = await Explorer.lesson("06-transitions");
    await explorer.page.setViewportSize({ width, height });
    await explorer.page.dispatchEvent("#guide summary", "click");
    await explorer.click("End");
    expect(await explorer.page.evaluate(measure)).toEqual({ overflowing: [], tooLow: [], isTimelineInSight: true });
    // A step is no use unless what it does can be seen.
    const { y = Infinity } = (await explorer.page.locator("#graph").boundingBox()) ?? {};
    expect(y).toBeLessThan(height / 2);
  });

  test("axe-core finds no serious violation, light or dark, wide or narrow, or in a dialog", async () => {
    const explorer = await Explorer.lesson("08-tests-are-targets");
    const { page } = explorer;
    await page.dispatchEvent("#guide summary", "click");
    await explorer.click("End");
    await explorer.nodes("configured");
    const found = await seriousViolations(explorer);

    await explorer.click("Dark");
    await page.setViewportSize({ width: 390, height: 844 });
    await explorer.run("explain //tests:slug_test");
    await explorer.click("Show the solution");
    await explorer.run("explain //tests:untitled_test");
    await page.waitForSelector("#story");
    found.push(...(await seriousViolations(explorer)));
    await explorer.click("Light");
    for (const opener of ["Share", "Help", "New file"]) {
      await explorer.click(opener);
      found.push(...(await seriousViolations(explorer)));
      await explorer.press("Escape");
    }
    expect(found).toEqual([]);
  });
});
