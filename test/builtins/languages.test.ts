import { DefaultInfo, type Depset, type File, RunEnvironmentInfo } from "@rulesim/model";
import { languageRule, languageRuleNames } from "@rulesim/rules";
import { open, outcome, printedBy } from "./test-support/workspace";

const paths = (files: Depset<File>) =>
  files
    .toList()
    .map(({ shortPath }) => shortPath)
    .sort();

describe("language rules", () => {
  test.each(languageRuleNames)("%s loads, and analysing it is unsupported", (kind) => {
    const samples: Record<string, string> = { label: '"f"', label_list: '["f"]', string: '"s"', string_list: '["s"]' };
    const mandatory = languageRule(kind).definition.schema.list.filter(
      ({ name, mandatory }) => mandatory && name !== "name",
    );
    const { query, analyze } = open({
      BUILD: `${kind}(name = "x", ${mandatory.map(({ name, type }) => `${name} = ${samples[type]}`).join(", ")})`,
    });
    expect(query(`kind(${kind}, //:all)`)).toEqual(["//:x"]);
    expect(outcome(() => analyze("//:x"))).toBe(`unsupported: the rule ${kind}`);
  });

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
    ["cc_common.merge_cc_infos()", "cc_common.merge_cc_infos"],
    ["JavaInfo(output_jar = None)", "constructing JavaInfo"],
    ["CcInfo(linking_context = None)", "constructing CcInfo"],
    ["CcInfo().linking_context", "CcInfo.linking_context"],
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
