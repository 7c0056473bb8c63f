import { errorOf, graphOf } from "./test-support/graph";

const EXTENSION = `
def _text(ctx):
    print("fetch", ctx.original_name)
    if ctx.attr.text == "far":
        ctx.download("https://example.invalid/a")
    ctx.file("BUILD")
    ctx.file("text", ctx.attr.text + "".join([str(dep) for dep in ctx.attr.deps]))

text = repository_rule(_text, attrs = {"text": attr.string(), "deps": attr.label_list()})

def _impl(ctx):
    seen = []
    for module in ctx.modules:
        for tag in module.tags.add:
            seen.append("%s %s %s %s" % (module.name, module.is_root, ctx.is_dev_dependency(tag), tag.label))
            text(name = tag.name, text = tag.text, deps = ["@hub//:text", "//:own"] if tag.text == "deps" else [])
    text(name = "hub", text = "|".join(seen))
    return ctx.extension_metadata(reproducible = True)

add = tag_class({"name": attr.string(mandatory = True), "text": attr.string(default = "plain"), "label": attr.label()})
ext = module_extension(_impl, tag_classes = {"add": add})

def _run(ctx):
    ctx.execute(["ls"])

runs = module_extension(_run)
circular = module_extension(lambda ctx: ctx.read(Label("@@lib++circular+a//:text")))
`;

function using(text: string, more: Record<string, string> = {}) {
  return graphOf(
    {
      "MODULE.bazel": `module(name = "app")\nbazel_dep(name = "lib", version = "1")\next = use_extension("@lib//:ext.bzl", "ext")\n${text}`,
      "/v/lib+/MODULE.bazel":
        'module(name = "lib")\nuse_extension("//:ext.bzl", "ext").add(name = "own", label = "//:l")',
      "/v/lib+/BUILD": "",
      "/v/lib+/ext.bzl": EXTENSION,
      ...more,
    },
    { vendorDir: "/v", profileFlags: new Map([["experimental_isolated_extension_usages", true]]) },
  );
}

test("an extension sees every module's tags, and only the needed repository is fetched", () => {
  const { graph, read, printed } = using(`
use_extension("@lib//:ext.bzl", "ext", dev_dependency = True).add(name = "a", label = "//:l")
use_repo(ext, "a", index = "hub")`);
  expect(graph.mainMapping().canonicalName("index")).toBe("lib++ext+hub");
  expect(printed).toEqual([]);
  expect(read("@index//:text")).toBe("app True True @@//:l|lib False False @@lib+//:l");
  expect(printed).toEqual(["fetch hub"]);
});

test("a generated repository sees its siblings and its extension's module", () => {
  const { graph, read } = using('ext.add(name = "a", text = "deps")\nuse_repo(ext, "a")');
  expect(read("@a//:text")).toBe("deps@@lib++ext+hub//:text@@lib+//:own");
  const { mapping } = graph.get("lib++ext+a");
  expect(["own", "lib", "app"].map((name) => mapping.canonicalName(name))).toEqual(["lib++ext+own", "lib+", undefined]);
});

test("a repository that downloads is unsupported, and its siblings are not", () => {
  const { read } = using('ext.add(name = "far", text = "far")\nuse_repo(ext, "far", "own")');
  const error = errorOf(() => read("@far//:text"));
  expect(error).toMatchObject({ kind: "unsupported", location: { file: "/v/lib+/ext.bzl", line: 5 } });
  expect(error.hint).toContain("--override_repository=lib++ext+far=DIR");
  expect(read("@own//:text")).toBe("plain");
});

test("what is on disk serves only where simulation cannot", () => {
  const { graph, read } = using(
    `ext.add(name = "far", text = "far")\nuse_repo(ext, "far", "own")
use_repo(use_extension("@lib//:ext.bzl", "runs"), "ran")`,
    { "/v/lib++ext+far/text": "fetched", "/v/lib++ext+own/text": "stale", "/v/lib++runs+ran/text": "ran" },
  );
  expect([read("@far//:text"), read("@own//:text"), read("@ran//:text")]).toEqual(["fetched", "plain", "ran"]);
  expect(graph.get("lib++runs+ran").mapping.canonicalName("other")).toBe("lib++runs+other");
  expect(errorOf(() => graph.get("lib++runs+other")).kind).toBe("unsupported");
});

test("override_repo and inject_repo change what the extension's repositories see", () => {
  const { graph } = using(`
use_repo_rule("@lib//:ext.bzl", "text")(name = "mine")
use_repo(ext, "hub", "own")
override_repo(ext, own = "mine")
inject_repo(ext, extra = "mine")`);
  const { mapping } = graph.get("lib++ext+hub");
  const names = [
    graph.mainMapping().canonicalName("own"),
    mapping.canonicalName("own"),
    mapping.canonicalName("extra"),
  ];
  expect(names).toEqual(Array(3).fill("+_repo_rules+mine"));
});

test("an isolated usage sees only its own tags", () => {
  const { read } = using(`
alone = use_extension("@lib//:ext.bzl", "ext", isolate = True)
alone.add(name = "a")
use_repo(alone, "hub")`);
  expect(read("@hub//:text")).toBe("app True False None");
});

test.each([
  ['ext.addd(name = "a")', "does not have a tag class named addd"],
  ["ext.add()", "mandatory attribute 'name' isn't being specified"],
  ['ext.add(name = "a", txet = "")', "unknown attribute 'txet'"],
  ["ext.add(name = 1)", "expected value of type 'string'"],
  ['use_repo(ext, "none")', 'does not generate repository "none"'],
  ['override_repo(ext, none = "lib")', "Use inject_repo() instead"],
  ['inject_repo(ext, own = "lib")', "Use override_repo() instead"],
])("%s is refused at its line", (text, message) => {
  const error = errorOf(() => using(`${text}\nuse_repo(ext, "hub")`).read("@hub//:text"));
  expect(error.message).toContain(message);
  expect(error).toMatchObject({ kind: "error", location: { file: "/ws/MODULE.bazel", line: 4 } });
});

test.each([
  ['ext.add(name = "own")\nuse_repo(ext, a = "hub")', "A repo named own is already generated"],
  ['use_repo(use_extension("@lib//:ext.bzl", "add"), "a")', "does not export a module extension called add"],
  ['use_repo(use_extension("@lib//:ext.bzl", "circular"), "a")', "Circular definition"],
])("%s is refused", (text, message) => {
  expect(errorOf(() => using(text).read("@a//:text")).message).toContain(message);
});

test("an extension's facts are those of the lockfile", () => {
  const { graph, printed } = graphOf({
    "MODULE.bazel": 'use_repo(use_extension("//:e.bzl", "e"), "r")',
    "MODULE.bazel.lock": '{"facts": {"//:e.bzl%e": {"latest": [1, "a"]}}}',
    "e.bzl": `r = repository_rule(lambda ctx: ctx.file("BUILD"))
e = module_extension(lambda ctx: print(ctx.facts["latest"], ctx.facts.get("none", 0)) or r(name = "r"))`,
  });
  graph.get("+e+r");
  expect(printed).toEqual(['[1, "a"] 0']);
});
