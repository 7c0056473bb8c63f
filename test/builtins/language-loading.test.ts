import { languageSupport } from "@rulesim/languages";
import { asRulesimError, MemoryFileSystem } from "@rulesim/model";
import { Engine } from "@rulesim/workspace";
import { DirectedGraph } from "graphology";
import { outcome } from "./test-support/workspace";

function open(bazelVersion: 8 | 9, files: Record<string, string>, flags: Record<string, string | boolean> = {}) {
  const languages = jest.fn(languageSupport);
  const printed: string[] = [];
  const engine = new Engine({
    root: "/ws",
    fileSystem: new MemoryFileSystem("/ws", Object.entries({ "MODULE.bazel": "", ...files })),
    bazelVersion,
    profileFlags: new Map(Object.entries(flags)),
    languages,
    createGraph: () => new DirectedGraph(),
    onPrint: (text) => printed.push(text),
  });
  const analyze = (label: string) => engine.analyzer.analyze(engine.parseLabel(label), engine.configure());
  return { languages, printed, analyze };
}

test.each([8, 9] as const)("Bazel %d loads no language for a workspace that uses none", (version) => {
  const { languages, analyze } = open(version, {
    "r.bzl": `def _impl(ctx):
    ctx.actions.write(ctx.outputs.executable, str(ctx.fragments.platform.platform))
r_test = rule(_impl, test = True, toolchains = ["@bazel_tools//tools/cpp:toolchain_type"], attrs = {"dep": attr.label()})`,
    BUILD: 'load(":r.bzl", "r_test")\nr_test(name = "t", dep = ":g")\ngenrule(name = "g", outs = ["o"], cmd = "")',
  });
  expect(analyze("//:t").files.toList()).toHaveLength(1);
  expect(languages).not.toHaveBeenCalled();
});

test("Bazel 8's C++ rules say how to have them analysed", () => {
  const { analyze } = open(8, { BUILD: 'cc_library(name = "a")' });
  expect.assertions(2);
  try {
    analyze("//:a");
  } catch (error) {
    expect(asRulesimError(error).kind).toBe("unsupported");
    expect(asRulesimError(error).hint).toContain("--bazel_version=9");
  }
});

test("Bazel 9 autoloads a rule from its ruleset, if it is told to", () => {
  const files = {
    "MODULE.bazel": 'bazel_dep(name = "rules_cc")\nlocal_path_override(module_name = "rules_cc", path = "rules")',
    "rules/MODULE.bazel": 'module(name = "rules_cc")',
    "rules/cc/BUILD": "",
    "rules/cc/cc_library.bzl": 'cc_library = rule(lambda ctx: print("the ruleset\'s"))',
    BUILD: 'cc_library(name = "a")',
  };
  expect(outcome(() => open(9, files).analyze("//:a"))).toMatch(/^error: .*This rule has been removed/s);
  const flags = { incompatible_autoload_externally: "@rules_cc", incompatible_disable_autoloads_in_main_repo: false };
  const { analyze, printed } = open(9, files, flags);
  analyze("//:a");
  expect(printed).toEqual(["the ruleset's"]);
});

test("rules_cc is loaded for the libraries of @bazel_tools//tools/cpp, and not for its toolchain types", () => {
  const { analyze, printed } = open(9, {
    "MODULE.bazel": 'bazel_dep(name = "rules_cc")\nlocal_path_override(module_name = "rules_cc", path = "rules")',
    "rules/MODULE.bazel": 'module(name = "rules_cc")',
    "rules/cc/BUILD": "",
    "rules/cc/cc_library.bzl":
      'print("loaded")\ncc_library = rule(lambda ctx: print(ctx.label), attrs = {"deps": attr.label_list()})',
  });
  analyze("@bazel_tools//tools/cpp:toolchain_type");
  expect(printed).toEqual([]);
  analyze("@bazel_tools//tools/cpp:malloc");
  expect(printed).toEqual(["loaded", "@bazel_tools//tools/cpp:malloc"]);
});

test.each([
  ["cc_autoconf", "ok", ["/usr/bin/gcc 0"]],
  ["another_rule", "unsupported: looking for programs on the host", []],
])("the simulated gcc, asked by %s", (name, expected, output) => {
  const { analyze, printed } = open(9, {
    "MODULE.bazel": `use_repo_rule("//cc/private/toolchain:cc_configure.bzl", "${name}")(name = "host")`,
    "cc/private/toolchain/BUILD": "",
    "cc/private/toolchain/cc_configure.bzl": `def _impl(ctx):
    gcc = ctx.which("gcc")
    print(gcc, ctx.execute([gcc, "-v"]).return_code)
    ctx.file("BUILD", "filegroup(name = 'host')")
${name} = repository_rule(_impl)`,
  });
  expect(outcome(() => analyze("@host"))).toBe(expected);
  expect(printed).toEqual(output);
});
