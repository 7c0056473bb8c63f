import { TempFolder } from "../cli/test-support/temp-workspace";
import { integrity, sha256, tarGz } from "./test-support/archives";
import { status, TestServer } from "./test-support/server";
import { dep, Site, type Workspace } from "./test-support/site";

let site: Site;

beforeEach(async () => {
  site = await Site.start();
  site.publish("a", "1.0", { text: dep("c", "1.9") + dep("gone", "1.0", "dev_dependency = True") });
  site.publish("b", "1.0", { text: dep("c", "1.10") });
  site.publish("c", "1.9", { text: dep("old", "1.0") });
  site.publish("c", "1.10");
  site.publish("c", "2.0");
  site.publish("old", "1.0");
});

const BOTH = dep("a", "1.0") + dep("b", "1.0");

async function selected(workspace: Workspace, flags = ""): Promise<string[]> {
  const lines = await workspace.lines(`mod graph --download ${flags}`);
  return [...new Set(lines.slice(1).flatMap((line) => /[\w.]+@\S+/.exec(line) ?? []))].sort();
}

describe("selection", () => {
  test("takes the highest version, drops what only a lower one needed, and draws it as Bazel does", async () => {
    site.publish("b", "1.0", { text: dep("c", "1.10") + dep("app", "9") });
    expect(await site.workspace(`module(name = "app")\n${BOTH}`).lines("mod graph --download")).toEqual([
      "<root> (app@_)",
      "├───a@1.0",
      "│   └───c@1.10",
      "└───b@1.0",
      "    ├───<root> (app@_)(cycle)",
      "    └───c@1.10 (*)",
    ]);
    expect(site.server.asked(/archives|source\.json|gone/)).toEqual([]);
  });

  test("mod explain says who asked", async () => {
    expect(await site.workspace(BOTH).lines("mod explain --download c old")).toEqual([
      "c@1.10 is selected: it is the highest version that is asked for.",
      "  Needed through: <root> -> a@1.0 -> c@1.10",
      "  Asked for by:",
      "    1.10  b@1.0",
      "    1.9   a@1.0",
      "old is not in the graph: nothing that is selected depends on it.",
      "  Asked for by:",
      "    1.0  c@1.9, which is not selected",
    ]);
  });

  test.each([
    ["a pin lowers it", `${BOTH}single_version_override(module_name = "c", version = "1.9")`, ["c@1.9", "old@1.0"]],
    ["a minimum raises it", BOTH + dep("c", "2.0", "repo_name = None"), ["c@2.0"]],
    ["a minimum alone brings nothing in", BOTH + dep("none", "1", "repo_name = None"), ["c@1.10"]],
    ["a local override is highest", `${BOTH}local_path_override(module_name = "c", path = "c")`, ["c@_"]],
  ])("%s", async (_, text, expected) => {
    const workspace = site.workspace(text, { "c/MODULE.bazel": 'module(name = "c", version = "0.1")' });
    expect(await selected(workspace)).toEqual(["a@1.0", "b@1.0", ...expected]);
  });

  test.each([
    [8, "0.1.1"],
    [9, "0.2.14"],
  ])("the @bazel_tools of Bazel %d raises rules_cc to %s", async (major, version) => {
    for (const each of ["0.0.1", version]) site.publish("rules_cc", each);
    const workspace = site.workspace(dep("rules_cc", "0.0.1"));
    const flag = `--bazel_version=${major}`;
    expect(await selected(workspace, flag)).toEqual([`rules_cc@${version}`]);
    expect(await selected(workspace, `${flag} --include_builtin`)).toContain("bazel_tools@_");
    expect(await workspace.failure(`build ${flag} --check_direct_dependencies=error //:all`, 48)).toContain(
      `requires module version rules_cc@0.0.1, but got rules_cc@${version}`,
    );
  });

  test("compatibility levels part versions only in Bazel 9, unless a dependency accepts both", async () => {
    site.publish("c", "1.10", { arguments: "compatibility_level = 1" });
    const workspace = site.workspace(BOTH);
    expect(await selected(workspace)).toContain("c@1.10");
    expect(await workspace.failure("mod graph --download --bazel_version=9", 48)).toContain(
      "b@1.0 depends on c@1.10 with compatibility level 1, but a@1.0 depends on c@1.9 with compatibility level 0",
    );
    const accepting = site.workspace(dep("c", "1.9", "max_compatibility_level = 1") + dep("b", "1.0"));
    expect(await selected(accepting, "--bazel_version=9")).toEqual(["b@1.0", "c@1.10"]);
  });

  test("a yanked version is refused only if it is selected, and can be allowed", async () => {
    site.server.serve("/modules/c/metadata.json", '{"yanked_versions": {"1.9": "it leaks"}}');
    expect(await selected(site.workspace(BOTH))).toContain("c@1.10");
    const workspace = site.workspace(dep("a", "1.0"));
    expect(await workspace.failure("fetch", 48)).toContain("c@1.9, for the reason: it leaks");
    expect(await selected(workspace, "--allow_yanked_versions=c@1.9")).toContain("c@1.9");
    await workspace.lines("mod graph", { BZLMOD_ALLOW_YANKED_VERSIONS: "all" });
  });

  test("a registry that cannot say what is yanked costs a warning, and works offline afterwards", async () => {
    site.server.serve("/modules/c/metadata.json", status(403));
    const workspace = site.workspace(dep("c", "2.0"));
    expect((await workspace.run("fetch @c//:all")).stderr).toContain("Could not read metadata file for module c");
    expect(await workspace.lines("query @c//:all")).toEqual(["@c//:v2.0"]);
  });

  test("the first registry that has a version wins, unless an override names one", async () => {
    const second = await TestServer.start();
    site.publish("c", "2.0", { text: dep("old", "1.0") }, second);
    site.publish("d", "1", {}, second);
    const text = dep("c", "2.0") + dep("d", "1");
    expect(await selected(site.workspace(text), `--registry=${second.url}`)).toEqual(["c@2.0", "d@1"]);
    const pinned = site.workspace(`${text}single_version_override(module_name = "c", registry = "${second.url}")`);
    expect(await selected(pinned, `--registry=${second.url}`)).toEqual(["c@2.0", "d@1", "old@1.0"]);
  });

  test("a version that no registry has is an error, until it is published", async () => {
    site.publish("d", "1", { text: dep("c", "3.0") });
    const workspace = site.workspace(dep("d", "1"));
    const message = await workspace.failure("build --download //:all", 48);
    expect(message).toContain("module c@3.0 not found in registries");
    expect(message).toContain("<root> -> d@1 -> c@3.0");
    expect(await workspace.failure("build @d//:all")).toContain("UNSUPPORTED");
    site.publish("c", "3.0");
    expect(await selected(workspace)).toEqual(["c@3.0", "d@1"]);
  });

  test.each([
    ["MODULE.bazel", 'module(name = "c", version = "2.1")', 48, "declares a different version (2.1)"],
    [
      "MODULE.bazel",
      'module(name = "c", version = "2.0")\ninclude("//:a.MODULE.bazel")',
      48,
      "can only be used in the root",
    ],
    ["source.json", "{", 1, "Unable to parse json at url"],
    ["source.json", '{"url": "http://127.0.0.1:1/a.zip"}', 1, "Missing integrity for module c@2.0"],
    ["source.json", '{"type": "ftp"}', 1, 'Invalid source type "ftp"'],
  ])("a registry's %s of %j is refused", async (file, text, code, message) => {
    site.server.serve(`/modules/c/2.0/${file}`, text);
    expect(await site.workspace(dep("c", "2.0")).failure("fetch @c//:all", code)).toContain(message);
  });

  test("multiple_version_override is unsupported", async () => {
    const workspace = site.workspace(`${BOTH}multiple_version_override(module_name = "c", versions = ["1.9", "1.10"])`);
    expect(await workspace.failure("build --download //:all")).toMatch(/UNSUPPORTED.*multiple_version_override/);
  });

  test("a registry on disk needs no fetching for a local_path", async () => {
    const registry = new TempFolder({
      "bazel_registry.json": '{"module_base_path": "sources"}',
      "modules/d/1/MODULE.bazel": 'module(name = "d", version = "1")',
      "modules/d/1/source.json": '{"type": "local_path", "path": "d"}',
      "sources/d/MODULE.bazel": "",
      "sources/d/BUILD": 'filegroup(name = "here")',
    });
    const workspace = site.workspace(dep("d", "1"), { ".bazelrc": `common --registry=file://${registry.root}` });
    expect(await workspace.lines("query @d//:all")).toEqual(["@d//:here"]);
  });
});

describe("the lockfile", () => {
  const locking = (hashes: Record<string, string>, more = {}) => {
    const entries = Object.entries(hashes).map(([path, hash]) => [`${site.server.url}/modules/${path}`, hash]);
    const text = JSON.stringify({ lockFileVersion: 24, registryFileHashes: Object.fromEntries(entries), ...more });
    return site.workspace(dep("c", "2.0"), { "MODULE.bazel.lock": text });
  };

  test("a file that differs from its hash is refused, even if it is in the cache", async () => {
    await selected(site.workspace(dep("c", "2.0")));
    const workspace = locking({ "c/2.0/MODULE.bazel": sha256("other") });
    const before = workspace.folder.read("MODULE.bazel.lock");
    expect(await workspace.failure("fetch", 48)).toContain("Checksum was");
    await selected(workspace, "--lockfile_mode=off");
    expect(workspace.folder.read("MODULE.bazel.lock")).toBe(before);
  });

  test("what it calls not found is not asked for, but under refresh", async () => {
    const workspace = locking({ "c/2.0/MODULE.bazel": "not found" });
    expect(await workspace.failure("fetch", 48)).toContain("not found in registries");
    expect(site.server.asked(/modules\/c\//)).toEqual([]);
    expect(await selected(workspace, "--lockfile_mode=refresh")).toEqual(["c@2.0"]);
  });

  test("it speaks for what is yanked, and must be whole under error", async () => {
    const workspace = locking({ "c/2.0/source.json": sha256("") }, { selectedYankedVersions: { "c@2.0": "locked" } });
    expect(await workspace.failure("fetch", 48)).toContain("for the reason: locked");
    expect(await workspace.failure("fetch --lockfile_mode=error", 48)).toContain("Missing checksum for registry file");
  });

  test("a merge conflict in it is named", async () => {
    const workspace = site.workspace(dep("c", "2.0"), { "MODULE.bazel.lock": "<<<<<<< ours\n{}" });
    expect(await workspace.failure("fetch", 48)).toMatch(/MODULE\.bazel\.lock:1:1.*merge conflict/s);
  });
});

describe("a module's sources", () => {
  const change = (file: string, from: string, to: string) =>
    `--- a/${file}\n+++ b/${file}\n@@ -1 +1 @@\n-${from}\n+${to}\n`;
  const target = (name: string) => `filegroup(name = "${name}")`;

  test("get the overlay, then the registry's patches, then the root's", async () => {
    const [overlay, patch] = [target("overlaid"), change("BUILD", target("overlaid"), target("patched"))];
    site.server.serve("/modules/d/1/overlay/BUILD", overlay);
    site.server.serve("/modules/d/1/patches/p.patch", patch);
    const source = { overlay: { BUILD: integrity(overlay) }, patches: { "p.patch": integrity(patch, "sha512") } };
    site.publish("d", "1", { source: { ...source, patch_strip: "1" }, text: dep("c", "1.9") });
    expect(await site.workspace(dep("d", "1")).lines("query --download @d//:all")).toEqual(["@d//:patched"]);

    const moduleChange = change("MODULE.bazel", dep("c", "1.9").trim(), dep("c", "2.0").trim());
    const workspace = site.workspace(
      `${dep("d", "1")}single_version_override(module_name = "d", patches = ["//:own.patch"], patch_strip = 1)`,
      { "own.patch": change("BUILD", target("patched"), target("own")) + moduleChange },
    );
    expect(await workspace.lines("query --download @d//:all")).toEqual(["@d//:own"]);
    expect(await selected(workspace)).toEqual(["c@2.0", "d@1"]);
  });

  test("a patch that differs from its checksum is refused", async () => {
    site.server.serve("/modules/d/1/patches/p.patch", "tampered");
    site.publish("d", "1", { source: { patches: { "p.patch": integrity("") } } });
    expect(await site.workspace(dep("d", "1")).failure("fetch @d//:all")).toMatch(/p\.patch: Checksum was/);
  });

  test("are tried at the registry's mirrors, at their URL, and then at their own mirrors", async () => {
    const { server } = site;
    const path = "/archives/c-2.0.tar.gz";
    const archive = server.routes.get(path) as Uint8Array;
    site.publish("c", "2.0", { source: { mirror_urls: [server.serve("/last.tar.gz", archive)] } });
    server.routes.delete(path);
    server.serve("/bazel_registry.json", JSON.stringify({ mirrors: [`${server.url}/first/`] }));
    await site.workspace(dep("c", "2.0")).lines(`fetch --module_mirrors=${server.url}/given @c//:all`);
    const mirrored = ["given", "first"].map((mirror) => `/${mirror}/${server.url.slice("http://".length)}${path}`);
    expect(server.asked(/\.tar\.gz/)).toEqual([...mirrored, path, "/last.tar.gz"]);
  });

  test("archive_override is fetched before selection, and its own MODULE.bazel counts", async () => {
    const archive = tarGz({ "x/MODULE.bazel": `module(name = "d")\n${dep("c", "2.0")}`, "x/BUILD": target("plain") });
    const attributes = `urls = ["${site.server.serve("/d.tgz", archive)}"], integrity = "${integrity(archive)}"`;
    const workspace = site.workspace(
      `bazel_dep(name = "d")
archive_override(module_name = "d", ${attributes}, strip_prefix = "x", patches = ["//:p"], patch_strip = 1)`,
      { p: change("BUILD", target("plain"), target("patched")) },
    );
    expect(await selected(workspace)).toEqual(["c@2.0", "d@_"]);
    expect(await workspace.lines("query @d//:all")).toEqual(["@d//:patched"]);
  });
});
