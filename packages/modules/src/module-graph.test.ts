import { unknownRepoName } from "@rulesim/model";
import { DEFAULT_TOOLCHAINS } from "@rulesim/repositories";
import { failedModulePart } from "./failures";
import { errorOf, graphOf } from "./test-support/graph";
import { compareVersions } from "./version";

const lib = (folder: string, more = "") => ({
  [`${folder}/MODULE.bazel`]: `module(name = "lib", version = "1.2")\n${more}`,
  [`${folder}/where`]: folder,
});
const DEP = 'bazel_dep(name = "lib", version = "1.0")\n';

describe("repository mappings", () => {
  const { graph } = graphOf(
    {
      "MODULE.bazel": `module(name = "app", repo_name = "me")\nbazel_dep(name = "lib", version = "1", repo_name = "alias")`,
      ...lib(
        "/v/lib+",
        'bazel_dep(name = "app")\nbazel_dep(name = "deep")\nbazel_dep(name = "x", dev_dependency = True)',
      ),
    },
    { vendorDir: "/v" },
  );

  test.each([
    ["", "alias", "lib+"],
    ["", "lib", undefined],
    ["", "me", ""],
    ["", "deep", undefined],
    ["", "platforms", "platforms"],
    ["lib+", "app", ""],
    ["lib+", "lib", "lib+"],
    ["lib+", "deep", "deep+"],
    ["lib+", "x", undefined],
    ["lib+", "", undefined],
    ["lib+", "bazel_tools", "bazel_tools"],
  ])("from @@%s, @%s is %s", (from, apparent, canonical) => {
    expect(graph.get(from).mapping.canonicalName(apparent)).toBe(canonical);
  });

  test("a repository knows its module", () => {
    expect(graph.get("lib+").module).toEqual({ name: "lib", version: "1.2" });
  });

  test("a name that is not visible is an ordinary error", () => {
    expect(errorOf(() => graph.get(unknownRepoName("deep", "")))).toMatchObject({
      kind: "error",
      message: "No repository visible as '@deep' from main repository",
    });
  });

  test("a missing module is unsupported, and says who wants it and how to supply it", () => {
    const error = errorOf(() => graph.get("deep+"));
    expect(error.kind).toBe("unsupported");
    expect(error.hint).toContain("--override_module=deep=DIR");
    expect(error.notes).toMatchObject([
      { message: "'deep' is a dependency of module 'lib'", location: { file: "/v/lib+/MODULE.bazel", line: 3 } },
    ]);
    expect(graph.missingModules()).toEqual(["deep"]);
  });
});

describe("finding sources", () => {
  const contents = { ...lib("/repo"), ...lib("/flag"), ...lib("local"), ...lib("/v/lib+"), ...lib("/ext/lib+") };
  const local = `${DEP}local_path_override(module_name = "lib", path = "local")`;
  const stores = { vendorDir: "../v", externalDirectories: ["/ext"] };
  const overrideModule = new Map([["lib", "/flag"]]);

  test.each([
    ["/repo", local, { ...stores, overrideModule, overrideRepository: new Map([["lib", "/repo"]]) }],
    ["/repo", local, { overrideRepository: new Map([["lib+", "%workspace%/../repo"]]) }],
    ["/flag", local, { ...stores, overrideModule }],
    ["local", local, stores],
    ["/v/lib+", DEP, stores],
    ["/v/lib+", `${DEP}archive_override(module_name = "lib", urls = [])`, stores],
    ["/ext/lib+", DEP, { externalDirectories: ["/none", "/ext"] }],
  ])("%s wins", (expected, text, options) => {
    expect(graphOf({ "MODULE.bazel": text, ...contents }, options).read("@lib//:where")).toBe(expected);
  });

  test("Bazel 7's folder names are understood", () => {
    const { read } = graphOf({ "MODULE.bazel": DEP, ...lib("/ext/lib~") }, { externalDirectories: ["/ext"] });
    expect(read("@lib//:where")).toBe("/ext/lib~");
  });

  test("an old version in Bazel's folder gets a warning", () => {
    const warningsFor = (version: string) => {
      const files = { "MODULE.bazel": `bazel_dep(name = "lib", version = "${version}")`, ...contents };
      const { graph, warnings } = graphOf(files, { externalDirectories: ["/ext"] });
      graph.get("lib+");
      return warnings;
    };
    expect(warningsFor("1.2")).toEqual([]);
    expect(warningsFor("1.10")).toEqual(["using lib 1.2 from /ext/lib+, which is older than 1.10"]);
  });

  test("a real copy replaces a built-in module, unless ours is asked for", () => {
    const files = { "MODULE.bazel": "", "/v/rules_testing+/MODULE.bazel": 'module(name = "rules_testing")' };
    expect(graphOf(files, { vendorDir: "/v" }).graph.get("rules_testing+").root).toBe("/v/rules_testing+");
    const forced = graphOf(files, { vendorDir: "/v", builtinRulesTesting: true });
    expect(forced.graph.get("rules_testing+").isBuiltin).toBe(true);
  });

  test.each([
    [{}, "does not exist"],
    [{ "local/file": "" }, "No MODULE.bazel, REPO.bazel, or WORKSPACE file found"],
    [{ "local/MODULE.bazel": 'module(name = "other")' }, "declares a different name (other)"],
    [lib("local", "nonsense()"), "nonsense"],
  ])("a broken local dependency stops everything", (files, message) => {
    const error = errorOf(() => graphOf({ "MODULE.bazel": local, ...files }).graph.get(""));
    expect(error.message).toContain(message);
    expect(failedModulePart(error)).toBe("graph");
  });

  test("a broken vendored module fails only what needs it", () => {
    const { graph } = graphOf({ "MODULE.bazel": DEP, ...lib("/v/lib+", "nonsense()") }, stores);
    expect(graph.get("").root).toBe("/ws");
    expect(errorOf(() => graph.get("lib+")).message).toContain("nonsense");
  });

  test("a warning about a fetched file is not shown", () => {
    const marked = (folder: string) => ({ [`${folder}/MODULE.bazel`]: '\ufeffmodule(name = "lib")' });
    const warningsOf = (files: Record<string, string>) => {
      const { graph, warnings } = graphOf(files, stores);
      graph.get("lib+");
      return warnings;
    };
    expect(warningsOf({ "MODULE.bazel": DEP, ...marked("/v/lib+") })).toEqual([]);
    expect(warningsOf({ "MODULE.bazel": local, ...marked("local") })).toEqual([expect.stringContaining("byte-order")]);
  });

  test("@bazel_tools sees its dependencies, even one that is the root", () => {
    const { mapping } = graphOf({ "MODULE.bazel": 'module(name = "rules_cc")' }).graph.get("bazel_tools");
    const names = ["rules_cc", "rules_java", "com_google_protobuf"];
    expect(names.map((name) => mapping.canonicalName(name))).toEqual(["", "rules_java+", "protobuf+"]);
  });

  test("multiple_version_override picks the next allowed version", () => {
    const text = `${DEP}multiple_version_override(module_name = "lib", versions = ["2.0", "1.2", "0.9"])`;
    expect(graphOf({ "MODULE.bazel": text }).graph.mainMapping().canonicalName("lib")).toBe("lib+1.2");
  });

  test("an edit to MODULE.bazel is followed", () => {
    const { read, edit } = graphOf({ "MODULE.bazel": DEP, ...contents }, stores);
    expect(read("@lib//:where")).toBe("/v/lib+");
    edit("MODULE.bazel", local);
    expect(read("@lib//:where")).toBe("local");
  });
});

describe("MODULE.bazel", () => {
  test.each([
    [8, []],
    [9, ["a //:own", "b @@lib+//:b"]],
  ] as const)("flag_alias in Bazel %d gives %j", (bazelVersion, expected) => {
    const alias = (name: string, flag: string) => `flag_alias(name = "${name}", starlark_flag = "${flag}")\n`;
    const files = {
      "MODULE.bazel": DEP + alias("a", "//:own"),
      ...lib("/v/lib+", alias("a", "//:a") + alias("b", "//:b")),
    };
    const { graph, warnings } = graphOf(files, { vendorDir: "/v", bazelVersion });
    expect([...graph.flagAliases()].map((pair) => pair.join(" "))).toEqual(expected);
    expect(warnings).toEqual([]);
  });

  test("registrations are in breadth-first order, without others' dev dependencies", () => {
    const contents = {
      "MODULE.bazel": `${DEP}include("//:more.MODULE.bazel")\nregister_toolchains("//:dev", dev_dependency = True)`,
      "more.MODULE.bazel": 'register_toolchains("//:a", "//:b")\nregister_execution_platforms("//:p")',
      ...lib("/v/lib+", 'register_toolchains("//:c")\nregister_toolchains("//:d", dev_dependency = True)\nprint(1)'),
    };
    const listed = (ignoreDevDependency: boolean) =>
      graphOf(contents, { vendorDir: "/v", ignoreDevDependency })
        .graph.registeredToolchains()
        .filter(({ mapping }) => mapping.owner !== "bazel_tools")
        .map(({ pattern, mapping }) => mapping.owner + pattern);
    expect(listed(false)).toEqual(["//:a", "//:b", "//:dev", "lib+//:c"]);
    expect(listed(true)).toEqual(["//:a", "//:b", "lib+//:c"]);
    const { graph, printed } = graphOf(contents, { vendorDir: "/v" });
    expect(graph.registeredExecutionPlatforms()).toMatchObject([{ pattern: "//:p" }]);
    expect(printed).toEqual([]);
  });

  test.each([
    ['module(name = "a")\nmodule(name = "a")', "can only be called once"],
    [`${DEP}module(name = "a")`, "must be called before any other functions"],
    ['\nmodule(name = "A")', "invalid module name 'A'"],
    ['\nmodule(bazel_compatibility = ["7"])', "invalid version argument"],
    ['\nbazel_dep(name = "a", version = "1..2")', "Invalid version"],
    [`${DEP}bazel_dep(name = "b", repo_name = "lib")`, "already being used by a bazel_dep"],
    [`${DEP}use_repo(use_extension("//:e.bzl", "e"), "lib")`, "already being used"],
    ['\nregister_toolchains(":a")', "Expected absolute target patterns"],
    ['\nuse_extension("//a//b:e.bzl", "e")', "invalid label for module extension"],
    ['\ninclude("//:other.bzl")', "ending in '.MODULE.bazel'"],
    ['\ninclude("//:none.MODULE.bazel")', "file not found"],
    ['git_override(module_name = "a")\ngit_override(module_name = "a")', "multiple overrides for dep a"],
    ['\noverride_repo(use_extension("//:e.bzl", "e"), "a")', "no repo is visible under this name"],
    ['\nload("//:a.bzl", "a")', "load"],
    ['\nmodule(version = "1.99999999999999999999")', "segment is too large"],
    ['\nuse_extension("@nope//:e.bzl", "e")', "no repo visible as '@nope' here"],
    ['\nuse_repo(use_extension("//:e.bzl", "e"), "bazel_tools")', "is a built-in dependency"],
    ['use_repo(use_extension(":e.bzl", "e"), "a")\nuse_repo(use_extension("e.bzl", "e"), b = "a")', "already imported"],
    ['\n[include("//:a.MODULE.bazel")]', "directly at the top-level"],
    ['\ninclude(label = "//:a.MODULE.bazel")', "exactly one positional argument"],
    ['\ninclude("//:.a.MODULE.bazel")', "must not start with '.'"],
    ['\nflag_alias("a", "//:a")', "positional"],
    ['\nsingle_version_override(module_name = "zlib", patches = [1])', "element of type int"],
    ['bazel_dep(name = "a", repo_name = None)\ngit_override(module_name = "a")', "nonexistent module(s): a"],
    [
      'e = use_extension("//:e.bzl", "e"); use_repo(e, "a", "b", "c")\noverride_repo(e, c = "a", a = "b")',
      "is itself overridden with 'b'",
    ],
  ])("refuses %j", (text, message) => {
    const error = errorOf(() => graphOf({ "MODULE.bazel": text }).graph.get(""));
    expect(error.message).toContain(message);
    expect(error.location).toMatchObject({ file: "/ws/MODULE.bazel", line: 2 });
  });

  test("a file that includes itself is refused", () => {
    const text = 'include("//:a.MODULE.bazel")';
    const { graph } = graphOf({ "MODULE.bazel": text, "a.MODULE.bazel": text });
    expect(errorOf(() => graph.get("")).message).toContain("includes itself");
  });

  test("versions are ordered as in Bazel", () => {
    const ordered = ["1.0-1", "1.0-a", "1.0", "1.0.0", "1.2", "1.10", "1.bcr", ""];
    expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
  });
});

describe("REPO.bazel", () => {
  test("gives package defaults and ignored folders", () => {
    const main = graphOf({ "REPO.bazel": 'repo(features = ["a"])\nignore_directories(["**/gen"])' }).graph.get("");
    expect([...(main.packageDefaults?.values ?? [])]).toEqual([["features", ["a"]]]);
    expect(main.ignoredDirectories).toEqual(["**/gen"]);
  });

  test("refuses a second repo()", () => {
    const { graph } = graphOf({ "REPO.bazel": "repo(features = [])\nrepo(features = [])" });
    expect(errorOf(() => graph.get("")).message).toContain("can only be called once");
  });
});

describe("WORKSPACE", () => {
  const kits = { "a/WORKSPACE": "", "a/BUILD": "", "a/where": "a", "b/WORKSPACE": "", "b/where": "b" };

  test("is not read beside MODULE.bazel", () => {
    expect(graphOf({ "MODULE.bazel": "", WORKSPACE: "(" }).graph.get("").name).toBe("");
  });

  test("loads from the repositories above, and the first definition before a load stands", () => {
    const { graph, read } = graphOf({
      ...kits,
      WORKSPACE: `workspace(name = "ws")
local_repository(name = "kit", path = "b")
local_repository(name = "kit", path = "a", repo_mapping = {"@x": "@other"})
load("@kit//:deps.bzl", "deps")
local_repository(name = "kit", path = "b")
deps()`,
      "a/deps.bzl": `def deps():
  if native.existing_rule("kit"):
    native.local_repository(name = "other", path = "b")
  native.register_toolchains("@kit//:all")`,
    });
    expect([read("@kit//:where"), read("@other//:where"), read("@ws//a:where")]).toEqual(["a", "b", "a"]);
    expect(graph.get("kit").mapping.canonicalName("x")).toBe("other");
    expect(graph.registeredToolchains()).toMatchObject([{ pattern: "@kit//:all" }, { pattern: DEFAULT_TOOLCHAINS }]);
    expect(errorOf(() => graph.get("none"))).toMatchObject({ kind: "error" });
    expect(errorOf(() => graph.get("bazel_skylib"))).toMatchObject({ kind: "unsupported" });
  });

  test("goes on past a load that needs a download", () => {
    const { graph, read } = graphOf({
      ...kits,
      WORKSPACE: `load("@bazel_tools//tools/build_defs/repo:http.bzl", "http_archive")
http_archive(name = "far", urls = ["https://example.invalid/far.zip"])
load("@far//:deps.bzl", "deps")
deps()
local_repository(name = "kit", path = "a")`,
    });
    expect(read("@kit//:where")).toBe("a");
    expect(errorOf(() => graph.get("far")).kind).toBe("unsupported");
    expect(errorOf(() => graph.get("maybe_from_deps")).kind).toBe("unsupported");
  });

  test("an edit reaches a repository that was needed while the file ran", () => {
    const text = (path: string) => `local_repository(name = "kit", path = "${path}")\nload("@kit//:x.bzl", "x")`;
    const { read, edit } = graphOf({
      ...kits,
      "b/BUILD": "",
      "a/x.bzl": "x=1",
      "b/x.bzl": "x=2",
      WORKSPACE: text("a"),
    });
    expect(read("@kit//:where")).toBe("a");
    edit("WORKSPACE", text("b"));
    expect(read("@kit//:where")).toBe("b");
  });
});
