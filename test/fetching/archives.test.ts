import { execFileSync } from "node:child_process";
import { readdirSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { TempFolder } from "../cli/test-support/temp-workspace";
import { type Entry, integrity, sha256, tar, tarGz, zip } from "./test-support/archives";
import { dep, repo, Site } from "./test-support/site";

const BUILD = 'filegroup(name = "unpacked")\n';
const base64 = (text: string) => Buffer.from(text, "base64");

// Node has no writer for these. Each is `top/BUILD` in a tar, or the bare BUILD, as the format's own program compressed it.
const COMPRESSED = {
  "tar.xz": base64(
    "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4Cf/AH9dADobymMmPsHVgC0iSM8dG65YWo7y+ocQt8KXa29yrNZz+IwAGCbncPYPMUCKsGaKK5LoIb5NUBl3dMg2+lK3w+I9E7BGrpFUNgjmIOuYKgiCeelEncOeotxp74d3zmQPod9amgeyqRVCA4zBkLLf8uFYK5qH2JRisC4pVC0h1nkAABqGlXi5gjF4AAGbAYBQAABmg3EIscRn+wIAAAAABFla",
  ),
  xz: base64(
    "/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAcZmlsZWdyb3VwKG5hbWUgPSAidW5wYWNrZWQiKQoAAAAA8yUyq2Pd5ckAATUdRBux4R+2830BAAAAAARZWg==",
  ),
  "tar.zst": base64(
    "KLUv/WQAJ00DAPLEEhpgp+psXSHVejrEKIVoGKzQj13amm8aBlRgCiaMBHCEqME3ky7qDO0VcG4UuMIgYLkbrRqbPExfzdiVup0g//+1lP938zgQc8CVAQoAfhfAOw1QMBQOgPADkBxgAK0GOFYucxNAAtzi7bs=",
  ),
  zst: base64("KLUv/QRY6QAAZmlsZWdyb3VwKG5hbWUgPSAidW5wYWNrZWQiKQrJr+G0"),
  "tar.bz2": base64(
    "QlpoOTFBWSZTWSf9nGIAAId/hMqQAEBQYO+CFCQCgG+v3gAAAIAIIAB1EKaGmQAAaGgD0hoMo1TynpMmJpmghpoYm0nqR3fOtCCA5gAJFdTh1lkaOaiSAsqVStIPTLJkK3DJERXAIXg7ZOpR6jpVmta0BMzLaxhMa8ReIJuoR/AZFztph+a0R8+0i4kgfxdyRThQkCf9nGI=",
  ),
  bz2: base64("QlpoOTFBWSZTWUCXtKIAAAfZgAAQUGAAAi+v0gAgACKNMho0YjQoGmhkZMQSMy7cAfNnZ0FVfDRFE80fF3JFOFCQQJe0og=="),
};

const ARCHIVES: [string, Uint8Array][] = [
  ["zip", zip({ "top/BUILD": BUILD })],
  ["tar", tar({ "top/BUILD": BUILD })],
  ["tar.gz", tarGz({ "./top/BUILD": BUILD })],
  ["gz", gzipSync(BUILD)],
  ...Object.entries(COMPRESSED),
];

let site: Site;

beforeEach(async () => {
  site = await Site.start();
});

/** A workspace whose @r is made by a rule with this body, and has a BUILD file. */
function withRule(body: string, files = {}) {
  const rule = `def _impl(ctx):\n  ctx.file("BUILD")\n${body.trim().replace(/^ */gm, "  ")}\nr = repository_rule(_impl)`;
  return site.workspace('use_repo_rule("//:r.bzl", "r")(name = "r")', { "r.bzl": rule, ...files });
}

async function printedBy(body: string, files = {}): Promise<string> {
  const { code, stderr } = await withRule(body, files).run("build --download @r//:all");
  return code === 0 ? (/^DEBUG: \S+ (.*)$/m.exec(stderr)?.[1] ?? "") : stderr;
}

describe("formats", () => {
  const stripping = (ending: string) => (/tar|zip/.test(ending) ? { strip_prefix: "top" } : {});

  test.each(ARCHIVES)("%s is unpacked", async (ending, bytes) => {
    const workspace = site.workspace(site.archive("r", `BUILD.${ending}`, bytes, stripping(ending)));
    expect(await workspace.lines("query --download @r//:all")).toEqual(["@r//:unpacked"]);
  });

  test.each(ARCHIVES)("%s that is cut short is refused", async (ending, bytes) => {
    const cut = bytes.subarray(0, ending === "tar" ? 520 : Math.floor(bytes.length * 0.6));
    const workspace = site.workspace(site.archive("r", `BUILD.${ending}`, cut));
    expect(await workspace.failure("fetch @r//:all")).toMatch(/Error downloading .*(?:cannot be unpacked|end of file)/);
    expect([...site.cached("trees"), ...site.cached("drafts")]).toEqual([]);
  });

  test("type names the format, and a wrong prefix names the right one", async () => {
    const workspace = site.workspace(site.archive("r", "latest", ARCHIVES[0][1], { type: "zip", strip_prefix: "tip" }));
    expect(await workspace.failure("fetch @r//:all")).toMatch(/Prefix "tip" was given, but not found.*"top"/s);
  });

  test("links within the folder are kept", async () => {
    const entries = {
      "a/real": BUILD,
      "b/hard": { hardLink: "a/real" },
      c: { link: "b" },
      BUILD: { link: "a/../c/hard" },
    };
    const text =
      site.archive("t", "t.tar", tar(entries)) +
      site.archive("z", "z.zip", zip({ real: BUILD, BUILD: { link: "real" } }));
    expect(await site.workspace(text).lines("query --download @t//:all+@z//:all")).toEqual([
      "@t//:unpacked",
      "@z//:unpacked",
    ]);
  });
});

describe("an archive is refused", () => {
  test.each<[string, (outside: string) => Record<string, Entry>]>([
    ["a path that climbs out", () => ({ "a/../../../../../../../escaped": "x" })],
    ["an absolute path", (outside) => ({ [`${outside}/escaped`]: "x" })],
    ["a link that climbs out", () => ({ "a/link": { link: "../.." } })],
    ["an absolute link", (outside) => ({ link: { link: outside } })],
    ["a link that leaves by way of another", () => ({ "a/up": { link: ".." }, link: { link: "a/up/.." } })],
    ["a file behind a link", (outside) => ({ link: { link: outside }, "link/escaped": "x" })],
    ["a hard link to what is outside", () => ({ link: { hardLink: "../archive" } })],
  ])("for %s", async (_, entriesFor) => {
    const outside = new TempFolder();
    const entries = entriesFor(outside.root);
    const isZippable = Object.values(entries).every((entry) => typeof entry === "string" || "link" in entry);
    const archives = { "r.tar": tar(entries), ...(isZippable && { "r.zip": zip(entries as Record<string, string>) }) };
    for (const [name, bytes] of Object.entries(archives)) {
      const message = await site.workspace(site.archive("r", name, bytes)).failure("fetch @r//:all");
      expect(message).toMatch(/leads outside of the folder|entries behind its link/);
    }
    expect([...readdirSync(outside.root), ...site.cached("trees"), ...site.cached("drafts")]).toEqual([]);
    expect(readdirSync(site.home.root, { recursive: true }).join()).not.toContain("escaped");
  });

  test.each([
    ["r.tar.gz", tarGz({ a: "0".repeat(60_000), b: "0".repeat(60_000) })],
    ["r.zip", zip({ a: "0".repeat(200_000) })],
    ["r.gz", gzipSync("0".repeat(200_000))],
    ["copies.tar.gz", tarGz({ a: "0".repeat(60_000), b: { hardLink: "a" } })],
  ])("if %s unpacks past the limit", async (name, bytes) => {
    const message = await site
      .workspace(site.archive("r", name, bytes))
      .failure("fetch --max_fetch_size=102400 @r//:all");
    expect(message).toContain("it unpacks to more than the limit of 100 KiB");
    expect([...site.cached("trees"), ...site.cached("drafts")]).toEqual([]);
  });

  test("at once if it claims more than the default limit", async () => {
    const bytes = tarGz({ a: "12", b: { claims: 8 * 2 ** 30 - 1 } });
    expect(await site.workspace(site.archive("r", "r.tgz", bytes)).failure("fetch @r//:all")).toContain(
      "limit of 8 GiB",
    );
  });
});

describe("repository rules", () => {
  test("http_archive adds a BUILD file, a prefix and patches", async () => {
    const attributes = { add_prefix: "in", build_file_content: 'filegroup(name = "all", srcs = glob(["in/**"]))' };
    const patch = "diff --git a/in/old b/in/new\nrename from in/old\nrename to in/new\n";
    const text = site.archive("r", "r.tgz", tarGz({ old: "" }), {
      ...attributes,
      patches: ["//:p"],
      patch_args: ["-p1"],
    });
    const lines = await site.workspace(text, { p: patch }).lines(["query", "--download", "labels(srcs, @r//:all)"]);
    expect(lines).toEqual(["@r//:in/new"]);
  });

  test("http_file gives its file", async () => {
    const url = site.server.serve("/data", "text");
    const text = repo("http_file", { name: "r", url, integrity: integrity("text"), downloaded_file_path: "a/b.txt" });
    const lines = await site.workspace(text).lines(["query", "--download", "labels(srcs, @r//file)"]);
    expect(lines).toEqual(["@r//file:a/b.txt"]);
  });

  test("http_jar loads the rules_java that selection chose", async () => {
    const rule = "def java_import(name, jars, **kwargs):\n  native.filegroup(name = name, srcs = jars)";
    site.publish("rules_java", "8.14.0", { files: { "java/BUILD": "", "java/java_import.bzl": rule } });
    const text = repo("http_jar", { name: "r", url: site.server.serve("/a.jar", "jar"), sha256: sha256("jar") });
    const lines = await site.workspace(text).lines(["query", "--download", "labels(srcs, @r//jar)"]);
    expect(lines).toEqual(["@r//jar:downloaded.jar"]);
  });

  test("download gives the checksums, and extract unpacks what it got", async () => {
    const archive = zip({ "top/a": "one", "top/b": "two" });
    const printed = await printedBy(`
      got = ctx.download("${site.server.serve("/a", archive)}", "a.zip", sha256 = "${sha256(archive)}")
      ctx.extract("a.zip", "out", "top", rename_files = {"top/b": "top/c/d"})
      print(got.success, got.integrity, ctx.read("out/a"), ctx.read("out/c/d"), ctx.path("out/b").exists)`);
    expect(printed).toBe(`True ${integrity(archive)} one two False`);
  });

  test("extract unpacks a file of the workspace, and follows a change to it", async () => {
    const body = 'ctx.extract(Label("//:a.tar"), strip_components = 1)\nprint(ctx.read("a"))';
    expect(await printedBy(body, { "a.tar": tar({ "top/a": "one" }) })).toBe("one");
    expect(await printedBy(body, { "a.tar": tar({ "top/a": "two" }) })).toBe("two");
  });

  test("a download without a checksum is taken from a file URL, but not over plain http", async () => {
    const folder = new TempFolder({ a: "text" });
    expect(await printedBy(`print(ctx.download("file://${folder.path("a")}", "a").sha256)`)).toBe(sha256("text"));
    expect(await printedBy(`ctx.download("${site.server.serve("/a", "")}", "a")`)).toContain("due to missing checksum");
  });

  test("allow_fail gives a failure to the rule", async () => {
    const url = site.server.serve("/a", "other");
    expect(await printedBy(`print(ctx.download("${url}", "a", "${sha256("")}", allow_fail = True).success)`)).toBe(
      "False",
    );
  });

  test("an extension can download", async () => {
    const extension = `hub = repository_rule(lambda ctx: ctx.file("BUILD", ctx.attr.text), attrs = {"text": attr.string()})
def _impl(ctx):
  ctx.download("${site.server.serve("/index", BUILD)}", "index", "${sha256(BUILD)}", block = False).wait()
  hub(name = "r", text = ctx.read("index"))
e = module_extension(_impl)`;
    const workspace = site.workspace('use_repo(use_extension("//:e.bzl", "e"), "r")', { "e.bzl": extension });
    expect(await workspace.lines("query --download @r//:all")).toEqual(["@r//:unpacked"]);
  });

  test("a WORKSPACE file's loads are fetched one after another", async () => {
    const call = (name: string, bytes: Uint8Array) =>
      `http_archive(name = "${name}", url = "${site.server.serve(`/${name}.tar`, bytes)}", sha256 = "${sha256(bytes)}")`;
    const load = 'load("@bazel_tools//tools/build_defs/repo:http.bzl", "http_archive")';
    const first = tar({ BUILD: "", "deps.bzl": `${load}\ndef deps():\n  ${call("second", tar({ BUILD }))}` });
    const workspace = site.workspace("", {
      WORKSPACE: `${load}\n${call("first", first)}\nload("@first//:deps.bzl", "deps")\ndeps()`,
    });
    workspace.folder.remove("MODULE.bazel");
    expect(await workspace.lines("query --download @second//:all")).toEqual(["@second//:unpacked"]);
  });

  test("a rule that runs a program stays unsupported, even if that is git", async () => {
    const workspace = withRule('ctx.execute(["git", "--version"])');
    expect(await workspace.failure("fetch @r//:all")).toContain(
      "UNSUPPORTED: rulesim does not simulate running processes",
    );
    expect(await printedBy('print(hasattr(ctx, "checkout"))')).toBe("False");
  });
});

describe("git", () => {
  function origin() {
    const folder = new TempFolder();
    const identity = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"];
    const git = (...words: string[]) =>
      execFileSync("git", [...identity, ...words], { cwd: folder.root, env: site.env, encoding: "utf8" }).trim();
    git("init", "-q", "-b", "main");
    const commit = (target: string) => {
      folder.write({ "sub/BUILD": `filegroup(name = "${target}")`, "sub/MODULE.bazel": 'module(name = "lib")' });
      git("add", "-A");
      git("commit", "-qm", target);
      return git("rev-parse", "HEAD");
    };
    return { folder, git, commit, remote: `file://${folder.root}` };
  }

  test("gives a commit, a tag or a branch, to a rule, an override or a registry", async () => {
    const { git, commit, remote } = origin();
    const first = commit("first");
    commit("tagged");
    git("tag", "v1");
    commit("last");
    site.publish("lib", "1", { source: { type: "git_repository", remote, tag: "v1", strip_prefix: "sub" } });
    const text = [
      dep("lib", "1"),
      repo("git_repository", { name: "short", remote, commit: first.slice(0, 10), strip_prefix: "sub" }),
      repo("git_repository", { name: "tip", remote, branch: "main", strip_prefix: "sub" }),
    ].join("");
    const lines = await site.workspace(text).lines("query --download @lib//...+@short//...+@tip//...");
    expect(lines.sort()).toEqual(["@lib//:tagged", "@short//:first", "@tip//:last"]);
    const overridden = `${dep("lib", "1")}git_override(module_name = "lib", remote = "${remote}", commit = "${first}", strip_prefix = "sub")`;
    expect(await site.workspace(overridden).lines("query --download @lib//...")).toEqual(["@lib//:first"]);
  });

  test("refuses a link that leaves the checkout, and names a revision that is not there", async () => {
    const { folder, commit, remote } = origin();
    symlinkSync("..", folder.path("up"));
    commit("linked");
    const failure = (more: object) =>
      site.workspace(repo("git_repository", { name: "r", remote, ...more })).failure("fetch @r//...");
    expect(await failure({})).toContain("the link 'up' -> '..' leads outside");
    expect(await failure({ tag: "none" })).toMatch(/Error cloning .* at refs\/tags\/none: git failed/);
    expect([...site.cached("trees"), ...site.cached("drafts")]).toEqual([]);
  });
});
