import { DefaultInfo, type Depset, type File, type Rule, RunEnvironmentInfo } from "@rulesim/model";
import { open, outcome, printedBy } from "./test-support/workspace";

const paths = (files: Depset<File>) =>
  files
    .toList()
    .map(({ shortPath }) => shortPath)
    .sort();

describe("language rules", () => {
  const { rules } = open().engine.environment.languages.namesOf(true);
  test.each(rules.names.filter((name) => !/^sh_|^genquery$|^cc_libc_top_alias$|^java_plugins_flag_alias$/.test(name)))(
    "%s loads, and analysing it is unsupported",
    (kind) => {
      const samples: Record<string, string> = {
        label: '"f"',
        label_list: '["f"]',
        string: '"s"',
        string_list: '["s"]',
      };
      const mandatory = (rules.get(kind) as Rule).definition.schema.list.filter(
        ({ name, mandatory }) => mandatory && name !== "name",
      );
      const { query, analyze } = open({
        BUILD: `${kind}(name = "x", ${mandatory.map(({ name, type }) => `${name} = ${samples[type]}`).join(", ")})`,
      });
      expect(query(`kind(${kind}, //:all)`)).toEqual(["//:x"]);
      expect(outcome(() => analyze("//:x"))).toBe(`unsupported: the rule ${kind}`);
    },
  );

  test("query sees their edges and implicit outputs", () => {
    const { query } = open({
      BUILD: `config_setting(name = "opt", values = {"compilation_mode": "opt"})
cc_library(name = "lib", hdrs = ["a.h"], copts = select({":opt": ["-O2"], "//conditions:default": []}))
cc_binary(name = "bin", srcs = ["a.cc"], deps = [":lib"], stamp = 0)
java_library(name = "j")`,
    });
    expect(query("deps(//:bin)")).toEqual(["//:a.cc", "//:a.h", "//:bin", "//:lib", "//:opt"]);
    expect(query('kind("generated file", //:*)')).toEqual([
      "//:bin.dwp",
      "//:bin.stripped",
      "//:libj-src.jar",
      "//:libj.jar",
    ]);
  });
});

describe("language globals", () => {
  test("serve a file while it loads", () => {
    expect(
      printedBy(`attr.label_list(providers = [[CcInfo], [JavaInfo], [cc_common.CcToolchainInfo], [apple_common.Objc]])
print(type(CcInfo()), java_common.provider == JavaInfo, hasattr(cc_common, "link"), hasattr(cc_common, "lnik"))
print(apple_common.platform.ios_simulator.is_device)`),
    ).toEqual(["CcInfo True True False", "False"]);
  });

  test.each([
    ["java_common.compile(None)", "java_common.compile"],
    ["cc_common.merge_linking_contexts()", "cc_common.merge_linking_contexts"],
    ["JavaInfo(output_jar = None)", "constructing JavaInfo"],
    ["CcInfo().compilation_context", "CcInfo.compilation_context"],
    ["CcInfo() == CcInfo()", "comparing instances of CcInfo"],
  ])("%s is unsupported", (expression, feature) => {
    expect(outcome(() => printedBy(expression))).toBe(`unsupported: ${feature}`);
  });

  test("a rule may provide an empty CcInfo", () => {
    const { analyze, printed } = open({
      "r.bzl": `r = rule(lambda ctx: [CcInfo()])
user = rule(lambda ctx: print(CcInfo in ctx.attr.dep, PyInfo in ctx.attr.dep), attrs = {"dep": attr.label(providers = [CcInfo])})`,
      BUILD: 'load(":r.bzl", "r", "user")\nr(name = "r")\nuser(name = "user", dep = ":r")',
    });
    analyze("//:user");
    expect(printed).toEqual(["True False"]);
  });
});

describe("shell rules", () => {
  const { analyze } = open({
    "p/BUILD": `sh_library(name = "lib", srcs = ["lib.sh"], data = ["lib.txt"])
genrule(name = "gen", outs = ["made"], cmd = "true")
sh_binary(name = "bin", srcs = ["bin.sh"], deps = [":lib"], data = [":made"], env = {"A": "$(location :made) $(COMPILATION_MODE)"})
sh_test(name = "two", srcs = ["a.sh", "b.sh"])
sh_test(name = "wrong_dep", srcs = ["a.sh"], deps = [":gen"])
platform(name = "windows", constraint_values = ["@platforms//os:windows"])`,
  });

  test("a library gathers its files", () => {
    expect(paths(analyze("//p:lib").files)).toEqual(["p/lib.sh", "p/lib.txt"]);
  });

  test("a program links to its script, and carries its runfiles and environment", () => {
    const program = analyze("//p:bin");
    const { filesToRun, defaultRunfiles } = program.get(DefaultInfo);
    expect(filesToRun.executable?.shortPath).toBe("p/bin");
    expect(paths(program.files)).toEqual(["p/bin", "p/bin.sh"]);
    expect(paths(defaultRunfiles.files)).toEqual(["p/bin", "p/bin.sh", "p/lib.sh", "p/lib.txt", "p/made"]);
    expect([...program.get(RunEnvironmentInfo).environment]).toEqual([["A", "p/made fastbuild"]]);
  });

  test("mistakes are errors, and Windows is unsupported", () => {
    expect(outcome(() => analyze("//p:two"))).toContain("you must specify exactly one file in 'srcs'");
    expect(outcome(() => analyze("//p:wrong_dep"))).toMatch(/^error: .*sh_library/s);
    expect(outcome(() => analyze("//p:bin", { platforms: "//p:windows" }))).toMatch(/^unsupported: .*Windows/);
  });
});

describe("what the language rulesets need of Bazel", () => {
  test("Apple's versions compare by their components", () => {
    expect(
      printedBy(`v = apple_common.dotted_version
print(v("10.0"), v("10.0") == v("10"), v("9.3") < v("10"), v("7.3beta2") < v("7.3"), v("7.3alpha9").compare_to(v("7.3beta1")))`),
    ).toEqual(["10.0 True True True -1"]);
    expect(outcome(() => printedBy('apple_common.dotted_version("x.1")'))).toMatch(/^error: Dotted version/);
  });

  test.each([
    ["", "False"],
    ['module(name = "rules_python")', "True"],
  ])("under '%s', native.legacy_globals exists: %s", (module, expected) => {
    const { load, printed } = open({ "MODULE.bazel": module, "a.bzl": 'print(hasattr(native, "legacy_globals"))' });
    load("//:a.bzl");
    expect(printed).toEqual([expected]);
  });

  test("exec groups and toolchain types print as their Java classes", () => {
    expect(printedBy('print(exec_group())\nprint(config_common.toolchain_type("//:t"))')).toEqual([
      expect.stringContaining("ExecGroup"),
      expect.stringContaining("ToolchainType"),
    ]);
  });

  test("py_internal answers about labels and depsets", () => {
    const { load, printed } = open({
      "tools/build_defs/python/BUILD": "",
      "tools/build_defs/python/a.bzl": `path = py_internal.get_label_repo_runfiles_path
print(path(Label("//a/b:c")), path(Label("@@r+//a:c")), py_internal.is_singleton_depset(depset([1, 1])))`,
    });
    load("//tools/build_defs/python:a.bzl");
    expect(printed).toEqual(["a/b ../r+/a True"]);
  });

  test("a toolchain configuration is checked, and can be returned", () => {
    const { analyze } = open({
      "r.bzl": `load("@bazel_tools//tools/cpp:cc_toolchain_config_lib.bzl", "feature")
def _impl(ctx):
    features = [feature(name = "f")] + ctx.attr.more
    return cc_common.create_cc_toolchain_config_info(ctx = ctx, features = features, toolchain_identifier = "t", compiler = "c")
r = rule(_impl, attrs = {"more": attr.string_list()}, provides = [CcToolchainConfigInfo])`,
      BUILD: 'load(":r.bzl", "r")\nr(name = "good")\nr(name = "bad", more = ["g"])',
    });
    expect(outcome(() => analyze("//:good"))).toBe("ok");
    expect(outcome(() => analyze("//:bad"))).toMatch(/^error: .*'features' parameter/s);
  });

  test("an initializer gets the attributes in _legacy_any_type_attrs as they were written", () => {
    const { analyze, printed } = open({
      "r.bzl": `r = rule(
    lambda ctx: print(ctx.attr.level),
    initializer = lambda name, level: {"level": level[0]},
    attrs = {"level": attr.int(), "_legacy_any_type_attrs": attr.string_list(default = ["level"])},
)`,
      BUILD: 'load(":r.bzl", "r")\nr(name = "r", level = [3])',
    });
    analyze("//:r");
    expect(printed).toEqual(["3"]);
  });

  test("a macro can set a private attribute by its name inside Bazel", () => {
    const { analyze, printed } = open({
      "r.bzl":
        'r = rule(lambda ctx: print(ctx.attr._x), attrs = {"_x": attr.int()})\ndef m(): r(name = "r", **{"$x": 2})',
      BUILD: 'load(":r.bzl", "m")\nm()',
    });
    analyze("//:r");
    expect(printed).toEqual(["2"]);
  });

  test("what cannot be analysed still lets its package load", () => {
    const { analyze } = open({
      "r.bzl": 'r = rule(lambda ctx: [], cfg = config_common.config_feature_flag_transition("flags"))',
      BUILD: `load(":r.bzl", "r")
load("@bazel_tools//tools/build_rules:test_rules.bzl", "rule_test")
r(name = "r")
rule_test(name = "t", rule = ":empty", generates = ["out"])
genrule(name = "empty", outs = ["out"], cmd = "")`,
    });
    expect(["//:r", "//:t", "//:empty"].map((label) => outcome(() => analyze(label)))).toEqual([
      "unsupported: config_common.config_feature_flag_transition",
      expect.stringMatching(/^unsupported: .*test_rules.bzl/),
      "ok",
    ]);
  });

  test("starlark_doc_extract needs every load among its deps", () => {
    const { analyze } = open({
      "a.bzl": 'load(":b.bzl", "b")',
      "b.bzl": 'load(":c.bzl", "c")\nb = c',
      "c.bzl": "c = 1",
      BUILD: `starlark_doc_extract(name = "whole", src = "a.bzl", deps = ["b.bzl", "c.bzl"])
starlark_doc_extract(name = "part", src = "a.bzl", deps = ["b.bzl"])`,
    });
    expect(paths(analyze("//:whole").files)).toEqual(["whole.binaryproto"]);
    expect(outcome(() => analyze("//:part"))).toMatch(/^error: .*missing bzl_library targets .* \/\/:c.bzl$/s);
  });
});
