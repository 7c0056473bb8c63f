import { workspaceWith } from "../cli/test-support/rules";
import { TempFolder, tempWorkspace } from "../cli/test-support/temp-workspace";
import { describeInBrowser, Explorer } from "./test-support/browser";
import { serving } from "./test-support/server";

describeInBrowser("a workspace in a browser", () => {
  test("is served with its flags, keeps edits off the disk, and is read again on a reload", async () => {
    const build = `config_setting(name = "on", define_values = {"a": "b"})
check_test(name = "t", ok = select({":on": True, "//conditions:default": False}))`;
    const folder = workspaceWith(build, { ".bazelrc": "build --define=a=b" });
    const onDisk = folder.read("BUILD");
    const explorer = await Explorer.at(await serving(folder));
    expect(await explorer.status()).toBe("✓ 1 test: 1 passed.");
    await explorer.write("BUILD", onDisk.replace("True", "False"));
    expect(await explorer.status()).toBe("✗ 1 test: 1 failed.");
    expect(folder.read("BUILD")).toBe(onDisk);

    await explorer.page.click("#revert");
    folder.write({ BUILD: `${onDisk}\ncheck_test(name = "u")` });
    await explorer.page.reload();
    expect(await explorer.status()).toBe("✓ 2 tests: 2 passed.");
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

  test("its TypeScript cannot make a request", async () => {
    const folder = tempWorkspace({ "BUILD.ts": "export default () => {};" });
    const url = await serving(folder);
    const explorer = await Explorer.at(url);
    // The page's own server would answer, were it asked.
    const request = `const r = new XMLHttpRequest(); r.open("GET", "${url}", false); r.send();`;
    await explorer.write("BUILD.ts", `export default () => { ${request} };`);
    expect(await explorer.status()).toBe("✗ 1 error.");
    expect(await explorer.text("#findings")).toContain("NetworkError");
  });

  test("an async test never passes", async () => {
    const explorer = await Explorer.of(tempWorkspace({ "BUILD.ts": "export default () => {};" }));
    await explorer.write(
      "BUILD.ts",
      'import { unitTest } from "rulesim/testing";\nexport default () => unitTest({ name: "t", impl: async () => {} });',
    );
    expect(await explorer.status()).toMatch(/^✗ 1 error/);
  });

  test("a module from elsewhere comes along, and what was left behind is UNSUPPORTED", async () => {
    const other = new TempFolder({
      "MODULE.bazel": 'module(name = "other")',
      BUILD: "",
      "ok.bzl": "OK = True",
      "unread/BUILD": 'filegroup(name = "x")',
    });
    const folder = workspaceWith('load("@other//:ok.bzl", "OK")\ncheck_test(name = "t", ok = OK)', {
      "MODULE.bazel": 'bazel_dep(name = "other")',
    });
    const explorer = await Explorer.of(folder, { flags: `--override_module=other=${other.root}` });
    expect(await explorer.status()).toBe("✓ 1 test: 1 passed.");
    await explorer.write("BUILD", 'filegroup(name = "a", srcs = ["@other//unread:x"])');
    await explorer.settled();
    expect(await explorer.text("#findings")).toMatch(/UNSUPPORTED.*unread, which is not in this page/);
  });

  test("--notypescript holds in the page", async () => {
    const explorer = await Explorer.of(tempWorkspace({ "BUILD.ts": "" }), { flags: "--notypescript" });
    expect(await explorer.text("#findings")).toContain("--notypescript refuses");
  });

  test("of 20,000 targets, it draws the neighbourhood of the one chosen", async () => {
    const build = '[filegroup(name = "n%d" % i, srcs = ["n%d" % (i // 2)] if i else []) for i in range(20000)]';
    const explorer = await Explorer.of(tempWorkspace({ BUILD: build }));
    await explorer.page.fill("#find", ":n9000");
    await explorer.page.press("#find", "Enter");
    await explorer.page.getByText("neighbourhood of //:n9000.").waitFor();
    const labels = (await explorer.nodes("targets")).map((node) => node.split(",")[0]);
    expect(labels).toEqual(expect.arrayContaining(["//:n4500", "//:n9000", "//:n18000", "//:n18001"]));
    expect(labels.length).toBeLessThan(25);
    expect(await explorer.text("#story h2")).toContain("//:n9000");
  });
});
