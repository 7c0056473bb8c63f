import { workspaceWith } from "../../cli/test-support/rules";
import { describeInBrowser, Explorer } from "../test-support/browser";
import { serving } from "../test-support/server";

describeInBrowser("a workspace in a browser", () => {
  test("is served with its flags, keeps edits off the disk, is read again on a reload, and can make no request", async () => {
    const build = `config_setting(name = "on", define_values = {"a": "b"})
check_test(name = "t", ok = select({":on": True, "//conditions:default": False}))`;
    const folder = workspaceWith(build, { ".bazelrc": "build --define=a=b" });
    const onDisk = folder.read("BUILD");
    const url = await serving(folder);
    const explorer = await Explorer.at(url);
    expect(await explorer.status()).toBe("✓ 1 test: 1 passed.");
    await explorer.write("BUILD", onDisk.replace("True", "False"));
    expect(await explorer.status()).toBe("✗ 1 test: 1 failed.");
    expect(folder.read("BUILD")).toBe(onDisk);

    // The edit is kept, and the page says that it hides a newer file.
    folder.write({ BUILD: `${onDisk}\ncheck_test(name = "u")` });
    await explorer.reload();
    expect(await explorer.status()).toBe("✗ 1 test: 1 failed.");
    expect(await explorer.text("#notices")).toContain("since made to BUILD");
    await explorer.click("Drop those edits");
    expect(await explorer.status()).toBe("✓ 2 tests: 2 passed.");

    // The page's own server would answer, were it asked.
    const request = `const r = new XMLHttpRequest(); r.open("GET", "${url}", false); r.send();`;
    await explorer.addFile("asks/BUILD.ts", `export default () => { ${request} };`);
    expect(await explorer.status()).toMatch(/^✗ 1 error/);
    expect(await explorer.text("#findings")).toContain("NetworkError");
  });

  test("HTML in a name, a message or a file's name is text", async () => {
    const markup = "</script><!--<img src=x onerror=alert(1)>$&";
    const name = "</script><b>x";
    const folder = workspaceWith(`print("${markup}")\nfilegroup(name = "${name}", tags = ["${markup}"])`, {
      "<i>/BUILD": `fail("${markup}")`,
    });
    const explorer = await Explorer.of(folder);
    const { page } = explorer;
    expect(await explorer.text("#findings")).toContain(`Error in fail: ${markup}`);
    expect(await explorer.text("#files")).toContain("<i>/BUILD");
    await page.locator("#canvas .node", { hasText: name }).click();
    expect(await explorer.text("#story .body")).toContain(markup);
    await explorer.press("Home");
    while ((await explorer.text("#step-kind")) !== "Loading: print") await explorer.press("ArrowRight");
    expect(await explorer.text("#step-text")).toBe(markup);
    expect(await page.locator("img, #files i, #canvas b, #story b").count()).toBe(0);
  });

  test("of a large graph, it draws the neighbourhood of the target chosen", async () => {
    const explorer = await Explorer.lesson("00-first-steps");
    await explorer.write(
      "BUILD",
      '[filegroup(name = "n%d" % i, srcs = ["n%d" % (i // 2)] if i else []) for i in range(200)]',
    );
    await explorer.run("query //:all");
    await explorer.page.fill("#find", ":n90");
    await explorer.page.press("#find", "Enter");
    await explorer.page.getByText("neighbourhood of //:n90.").waitFor();
    const labels = (await explorer.nodes("targets")).map((node) => node.split(",")[0]);
    expect(labels).toEqual(expect.arrayContaining(["//:n45", "//:n90", "//:n180", "//:n181"]));
    expect(labels.length).toBeLessThan(25);
    expect(await explorer.text("#story h2")).toContain("//:n90");
  });

  test("an async test never passes", async () => {
    const explorer = await Explorer.lesson("09-typescript");
    await explorer.write(
      "BUILD.ts",
      'import { unitTest } from "rulesim/testing";\nexport default () => unitTest({ name: "t", impl: async () => {} });',
    );
    expect(await explorer.run("test //:t")).toMatch(/^✗ 1 error/);
  });
});
