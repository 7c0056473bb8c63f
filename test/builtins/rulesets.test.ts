import { open, outcome } from "./test-support/workspace";

/** A workspace whose rules_java is these files. */
function withRulesJava(files: Record<string, string>, main: Record<string, string>, major: 8 | 9 = 8) {
  const module = Object.entries({ "MODULE.bazel": 'module(name = "rules_java")', ...files });
  return open(
    {
      "MODULE.bazel": 'bazel_dep(name = "rules_java")\nlocal_path_override(module_name = "rules_java", path = "rj")',
      ...Object.fromEntries(module.map(([path, text]) => [`rj/${path}`, text])),
      ...main,
    },
    major,
  );
}

describe("Bazel 8's autoloads", () => {
  const BUILD = 'java_library(name = "lib")';
  const library = (text: string) => ({ "java/BUILD": "", "java/java_library.bzl": text });

  test("come from the ruleset on disk", () => {
    const ruleset = library('java_library = rule(lambda ctx: print("of rules_java"))');
    const { analyze, printed } = withRulesJava(ruleset, { BUILD });
    analyze("//:lib");
    expect(printed).toEqual(["of rules_java"]);
  });

  test.each([
    ["lacks the file", {}],
    ["loads what is unsupported", library('load("@bazel_tools//tools/nowhere:x.bzl", "x")\njava_library = x')],
  ])("are outlines where the ruleset %s", (_, ruleset) => {
    const { analyze, query } = withRulesJava(ruleset, { BUILD });
    expect(query("kind(java_library, //:all)")).toEqual(["//:lib"]);
    expect(outcome(() => analyze("//:lib"))).toBe("unsupported: the rule java_library");
  });

  test("show the ruleset's own mistakes", () => {
    const { query } = withRulesJava(library('fail("broken")'), { BUILD });
    expect(outcome(() => query("//:all"))).toMatch(/^error: .*broken/s);
  });
});

describe("@bazel_tools//tools/jdk:java_plugins_flag_alias", () => {
  const ruleset = {
    "toolchains/BUILD": "",
    "java/private/BUILD": "",
    "java/private/java_info.bzl": "JavaPluginInfo = provider()",
  };
  const main = {
    "defs.bzl": `load("@rules_java//java/private:java_info.bzl", "JavaPluginInfo")
def _plugin(ctx):
    data = struct(processor_classes = depset([ctx.label.name]), processor_jars = depset(), processor_data = depset())
    return [JavaPluginInfo(plugins = data, api_generating_plugins = data)]
plugin = rule(_plugin)
user = rule(
    lambda ctx: print(ctx.attr._plugins[JavaPluginInfo].plugins.processor_classes.to_list()),
    attrs = {"_plugins": attr.label(default = "@bazel_tools//tools/jdk:java_plugins_flag_alias")},
)`,
    BUILD: 'load(":defs.bzl", "plugin", "user")\nplugin(name = "a")\nplugin(name = "b")\nuser(name = "user")',
  };

  test.each([
    [[], "[]"],
    [["//:a", "//:b"], '["a", "b"]'],
  ])("gathers --plugin=%j", (plugin, classes) => {
    const { analyze, printed } = withRulesJava(ruleset, main, 9);
    analyze("//:user", { plugin });
    expect(printed).toEqual([classes]);
  });

  test("refuses a target that is no plugin", () => {
    const { analyze } = withRulesJava(ruleset, { ...main, "x/BUILD": 'filegroup(name = "x")' }, 9);
    expect(outcome(() => analyze("//:user", { plugin: ["//x"] }))).toMatch(/^error: .*JavaPluginInfo/s);
  });
});

test.each([
  ['java_library(name = "x")', 'load("@rules_java//java:java_library.bzl", "java_library")'],
  ['java_runtime(name = "x")', 'load("@rules_java//java/toolchains:java_runtime.bzl", "java_runtime")'],
  ['java_binary(name = "x", srcs = [])', "no such attribute 'srcs' in 'java_binary' rule"],
])("in Bazel 9, %s fails without a load()", (BUILD, message) => {
  const result = outcome(() => open({ BUILD }, 9).analyze("//:x"));
  expect(result).toMatch(/^error: /);
  expect(result).toContain(message);
});
