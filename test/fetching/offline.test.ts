import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { TempFolder, verdicts } from "../cli/test-support/temp-workspace";
import { sha256, tarGz } from "./test-support/archives";
import { dep, Site } from "./test-support/site";

const LIBRARY = {
  BUILD: 'filegroup(name = "tools", srcs = glob(["bin/**"]), visibility = ["//visibility:public"])',
  "answer.bzl": "ANSWER = 42",
  "unread.bzl": "SECRET_OF_THE_ARCHIVE = 1",
  "bin/big": "0123456789".repeat(100_000),
  "bin/alias": { link: "big" },
};

const TESTS = {
  BUILD: 'load(":tests.bzl", "answer_test")\nanswer_test(name = "t", tools = "@lib//:tools")',
  "tests.bzl": `load("@lib//:answer.bzl", "ANSWER")
def _impl(ctx):
    return [AnalysisTestResultInfo(success = ANSWER == 42 and len(ctx.files.tools) == 2, message = "")]
answer_test = rule(_impl, analysis_test = True, attrs = {"tools": attr.label()})`,
  "more/BUILD": 'load("@lib//:unread.bzl", "SECRET_OF_THE_ARCHIVE")',
  "other/BUILD": 'filegroup(name = "other", srcs = ["@unused//:v1"])',
};

const MODULE = dep("lib", "1") + dep("unused", "1");
const PASSED = { "//:t": "PASSED" };

let site: Site;

beforeEach(async () => {
  site = await Site.start();
  site.publish("lib", "1", { files: LIBRARY });
  site.publish("unused", "1", { text: 'register_toolchains("//:all")' });
});

describe("the network", () => {
  test.each(["test //:t", "build //:t", "query //:t", "mod graph"])(
    "`%s` makes no request, and says what to run",
    async (command) => {
      const { code, stderr } = await site.workspace(MODULE, TESTS).run(command);
      expect(code).not.toBe(0);
      expect(stderr).toContain(/^test|^build/.test(command) ? "`rulesim fetch //:t`" : "`rulesim fetch //...`");
      expect(site.server.requests).toEqual([]);
    },
  );

  test.each([".bazelrc", ".rulesimrc"])("%s cannot turn it on", async (file) => {
    const rc = `common --registry=${site.server.url}\ntest --download\ntest:net --download`;
    const message = await site.workspace(MODULE, { ...TESTS, [file]: rc }).failure("test --config=net //:t");
    expect(message).toContain(`${file}:2:1: --download is ignored`);
    expect(site.server.requests).toEqual([]);
  });

  test("a vendor folder that suffices needs none, even with --download", async () => {
    const vendored = { "v/lib+/MODULE.bazel": "", "v/lib+/BUILD": 'filegroup(name = "vendored")' };
    const workspace = site.workspace(MODULE, vendored);
    expect(await workspace.lines("query --download --vendor_dir=v @lib//:all")).toEqual(["@lib//:vendored"]);
    expect(site.server.requests).toEqual([]);
    await workspace.lines("fetch --vendor_dir=v @unused//:all");
    expect(await workspace.lines("query --vendor_dir=v @unused//:all")).toEqual(["@unused//:v1"]);
  });
});

describe("the cache", () => {
  test("--download gets only what is needed, and then every workspace has it with no server", async () => {
    const workspace = site.workspace(MODULE, TESTS);
    expect(verdicts(await workspace.run("test --download //:t"))).toEqual(PASSED);
    expect(site.server.asked(/archives/)).toEqual(["/archives/lib-1.tar.gz"]);
    await site.server.stop();
    expect(verdicts(await workspace.run("test //:t"))).toEqual(PASSED);
    expect(verdicts(await workspace.run("test --download //:t"))).toEqual(PASSED);
    expect(verdicts(await site.workspace(MODULE, TESTS).run("test //:t"))).toEqual(PASSED);
    expect(await workspace.failure("build //other")).toMatch(/UNSUPPORTED.*unused@1.*`rulesim fetch \/\/other`/s);
    expect(readdirSync(workspace.folder.root)).not.toContain("MODULE.bazel.lock");
  });

  test("a module whose registration could change a toolchain is fetched", async () => {
    const toolchain = `load("@lib//:defs.bzl", "tool")\ntool(name = "tool")
toolchain(name = "t", toolchain = ":tool", toolchain_type = "@lib//:type")`;
    const defs = `tool = rule(lambda ctx: [platform_common.ToolchainInfo()])
user = rule(lambda ctx: None, toolchains = ["//:type"])`;
    site.publish("lib", "1", {
      files: { BUILD: 'toolchain_type(name = "type", visibility = ["//visibility:public"])', "defs.bzl": defs },
    });
    site.publish("tools", "1", {
      text: `${dep("lib", "1")}register_toolchains("//:all")`,
      files: { BUILD: toolchain },
    });
    const BUILD = 'load("@lib//:defs.bzl", "user")\nuser(name = "u")';
    await site.workspace(MODULE + dep("tools", "1"), { BUILD }).lines("build --download //:u");
    expect(site.server.asked(/archives/)).toEqual(["/archives/lib-1.tar.gz", "/archives/tools-1.tar.gz"]);
  });

  test("is under XDG_CACHE_HOME, and clean empties that alone", async () => {
    const xdg = new TempFolder({ "neighbour/file": "" });
    const env = { XDG_CACHE_HOME: xdg.root };
    const workspace = site.workspace(MODULE, TESTS);
    await workspace.lines("fetch //:t", env);
    await workspace.lines("test //:t", env);
    expect(site.cached("trees")).toEqual([]);
    await workspace.lines("clean", env);
    expect(readdirSync(xdg.root, { recursive: true }).sort()).toEqual(["neighbour", "neighbour/file", "rulesim"]);
    expect(await workspace.failure("test //:t", 1, env)).toContain("UNSUPPORTED");
  });

  test("--force asks again for what has no checksum", async () => {
    const workspace = site.workspace(MODULE, TESTS);
    await workspace.lines("fetch //:t");
    site.server.serve("/modules/lib/metadata.json", '{"yanked_versions": {"1": "since"}}');
    await workspace.lines("fetch //:t");
    expect(await workspace.failure("fetch --force //:t", 48)).toContain("for the reason: since");
    expect(site.server.asked(/archives/)).toHaveLength(1);
  });

  test.each(["Bazel's repository cache", "--distdir"])("%s spares a download, if its copy is right", async (where) => {
    const archive = tarGz({ BUILD: 'filegroup(name = "x")' });
    const inBazels = `.cache/bazel/_bazel_ann/cache/repos/v1/content_addressable/sha256/${sha256(archive)}/file`;
    const path = where === "--distdir" ? "dist/r.tar.gz" : inBazels;
    const workspace = site.workspace(site.archive("r", "r.tar.gz", archive));
    const command = `fetch --distdir=${site.home.path("dist")} --repository_disable_download @r//:x`;
    site.home.write({ [path]: "damaged" });
    expect(await workspace.failure(command)).toContain("download is disabled");
    site.home.write({ [path]: archive });
    await workspace.lines(command);
    expect(site.server.requests).toEqual([]);
  });
});

describe("a bundle", () => {
  const elsewhere = (bundle: Uint8Array, moduleFile = MODULE) =>
    new TempFolder({ "MODULE.bazel": moduleFile, ...TESTS, "deps.bundle": bundle });

  async function made(flags = ""): Promise<Buffer> {
    const workspace = site.workspace(MODULE, TESTS);
    await workspace.lines(`fetch --bundle=deps.bundle ${flags} //:t`);
    return readFileSync(workspace.folder.path("deps.bundle"));
  }

  test("holds only what was read, the same each time, and needs nothing else", async () => {
    const bundle = await made();
    expect(await made()).toEqual(bundle);
    const text = gunzipSync(bundle).toString();
    expect(["SECRET_OF_THE_ARCHIVE", "01234567890123", site.home.root].filter((part) => text.includes(part))).toEqual(
      [],
    );
    await site.server.stop();
    const folder = elsewhere(bundle, `# A comment changes nothing.\n${MODULE}`);
    const outcome = await folder.run("test --bundle=deps.bundle //:t");
    expect(verdicts(outcome)).toEqual(PASSED);
    expect(outcome.stderr).not.toContain("no longer fits");
    folder.write({ ".rulesimrc": "common --bundle=deps.bundle" });
    expect(verdicts(await folder.run("test //:t", { cwd: folder.path("other") }))).toEqual(PASSED);
  });

  test.each([
    ["//more:all", "does not hold top/unread.bzl"],
    ["//other", "unused@1"],
  ])("needing more for %s is unsupported", async (pattern, message) => {
    const { code, stderr } = await elsewhere(await made()).run(`build --bundle=deps.bundle ${pattern}`);
    expect(code).toBe(1);
    expect(stderr).toMatch(new RegExp(`UNSUPPORTED.*${message}`));
    expect(stderr).toContain(`\`rulesim fetch --bundle=deps.bundle ${pattern}\``);
  });

  test("says when it no longer fits MODULE.bazel", async () => {
    const { code, stderr } = await elsewhere(await made(), dep("lib", "2")).run("test --bundle=deps.bundle //:t");
    expect(code).toBe(1);
    expect(stderr).toMatch(/UNSUPPORTED.*hint: The bundle deps.bundle no longer fits MODULE.bazel/s);
  });

  test("takes in the folders that flags name", async () => {
    const files = { BUILD: LIBRARY.BUILD, "answer.bzl": "ANSWER = 42", "bin/a": "", "bin/b": "", "REPO.bazel": "" };
    const checkout = new TempFolder(files);
    const bundle = await made(`--override_module=lib=${checkout.root}`);
    checkout.remove("");
    expect(verdicts(await elsewhere(bundle).run("test --bundle=deps.bundle //:t"))).toEqual(PASSED);
  });

  test("of version 1 still opens", async () => {
    const stored = gzipSync(readFileSync(join(__dirname, "fixtures/bundle-1.json")));
    expect(verdicts(await elsewhere(stored).run("test --bundle=deps.bundle //:t"))).toEqual(PASSED);
  });

  test.each([
    [Buffer.from("text"), "is not a bundle"],
    [gzipSync('{"format": "rulesim bundle", "version": 2}'), "of version 2, and this rulesim reads version 1"],
    [gzipSync('{"format": "rulesim bundle", "version": 1, "files": []}'), "is a damaged bundle"],
  ])("that cannot be read is refused (%#)", async (bytes, message) => {
    expect(await elsewhere(bytes).run("test --bundle=deps.bundle //:t")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
