import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { encodeLink } from "../../../packages/explorer/src/formats/link";
import { verdicts } from "../../cli/test-support/temp-workspace";
import { readProjectFile } from "../../typescript/test-support/documents";
import { describeInBrowser, Explorer } from "../test-support/browser";
import { unzipped } from "../test-support/pages";

describeInBrowser("sharing in a browser", () => {
  test("a link and a zip hold the edits, and a link's TypeScript waits for a click", async () => {
    const explorer = await Explorer.lesson("09-typescript");
    const { page } = explorer;
    await explorer.write("rules.ts", readProjectFile("examples/lessons/09-typescript/solution/rules.ts"));
    await explorer.run("test //...");
    await explorer.click("Share");
    const [download] = await Promise.all([page.waitForEvent("download"), explorer.click("Download the zip")]);
    const outcome = await unzipped(readFileSync(await download.path())).run("test //...");
    expect([outcome.code, verdicts(outcome)]).toEqual([0, { "//tests:listsEveryChapterTest": "PASSED" }]);

    await explorer.settled();
    const link = await page.inputValue("#share-link");
    await page.fill("#share-received", link.replace(/^[^#]*/, "file:///elsewhere.html"));
    await page.waitForFunction(() => document.querySelector("#notices .primary"));
    expect([await explorer.status(), await explorer.text("#output")]).toEqual([expect.stringMatching(/^✗/), ""]);
    await explorer.click("Run its TypeScript");
    expect(await explorer.status()).toBe("✓ 1 test: 1 passed.");
  });

  test("a stored link of version 1 opens, as the Bazel that it names", async () => {
    const explorer = await Explorer.lesson("00-first-steps");
    await explorer.go(readProjectFile("test/explorer/fixtures/link-v1.txt").trim());
    expect(await explorer.text("#output")).toBe("//lib:photo.png\n//lib:words\n");
    expect(await explorer.text("#bazel")).toContain("Bazel 9.0.0 by .bazelversion");
  });

  test("a broken link and a huge one are refused, and a link's text stays text", async () => {
    const explorer = await Explorer.lesson("00-first-steps");
    const markup = "<img src=x onerror=alert(1)>";
    const files = [
      ["MODULE.bazel", ""],
      ["BUILD", `print("${markup}")`],
      [markup, markup],
    ] as const;
    const link = await encodeLink({ title: markup, command: "query //...", workingDirectory: "", files, leftOut: [] });
    for (const [bad, reason] of [
      [link.slice(0, -9), "damaged"],
      [`link=1.${gzipSync("#".repeat(9_000_000)).toString("base64url")}`, "too large"],
    ]) {
      await explorer.go(bad);
      expect([await explorer.text("#notices"), await explorer.page.title()]).toEqual([
        expect.stringContaining(reason),
        "0. First steps · rulesim",
      ]);
    }
    await explorer.go(link);
    for (const place of ["#output", "#files", "#projects"]) expect(await explorer.text(place)).toContain(markup);
    expect(await explorer.page.locator("img").count()).toBe(0);
  });
});
