const rules = (sum: string) => `
load("//:constants.bzl", "BASE")

CountInfo = provider(fields = ["total"])

def _setting_impl(ctx):
    return [CountInfo(total = ctx.build_setting_value)]

int_flag = rule(implementation = _setting_impl, build_setting = config.int(flag = True))

def _tool_impl(ctx):
    return [platform_common.ToolchainInfo(bonus = ctx.attr.bonus)]

tool = rule(implementation = _tool_impl, attrs = {"bonus": attr.int()})

def _count_impl(ctx):
    toolchain = ctx.toolchains["//:type"]
    total = BASE + len(ctx.files.srcs) * ctx.attr._scale[CountInfo].total + (toolchain.bonus if toolchain else 0)
    for dep in ctx.attr.deps:
        total ${sum} dep[CountInfo].total
    out = ctx.actions.declare_file(ctx.attr.out or ctx.label.name + ".out")
    ctx.actions.run_shell(outputs = [out], inputs = ctx.files.srcs, command = "echo %d" % total)
    return [CountInfo(total = total), DefaultInfo(files = depset([out]))]

count = rule(
    implementation = _count_impl,
    attrs = {
        "srcs": attr.label_list(allow_files = True),
        "deps": attr.label_list(),
        "out": attr.string(),
        "_scale": attr.label(default = "//:scale"),
    },
    toolchains = [config_common.toolchain_type("//:type", mandatory = False)],
)

def _names_impl(target, ctx):
    below = [dep[OutputGroupInfo].seen for dep in ctx.rule.attr.deps]
    return [OutputGroupInfo(seen = depset(ctx.rule.files.srcs, transitive = below))]

_names = aspect(implementation = _names_impl, attr_aspects = ["deps"])

def _rescale_impl(settings, attr):
    return {"//:scale": settings["//:scale"] + BASE}

_rescale = transition(implementation = _rescale_impl, inputs = ["//:scale"], outputs = ["//:scale"])

def _report_impl(ctx):
    of = ctx.attr.of[0]
    message = "%d %s" % (of[CountInfo].total, of[OutputGroupInfo].seen.to_list())
    return [AnalysisTestResultInfo(success = ctx.attr.ok, message = message)]

report_test = rule(
    implementation = _report_impl,
    attrs = {"of": attr.label(aspects = [_names], cfg = _rescale), "ok": attr.bool()},
    analysis_test = True,
)
`;

const root = (scale: number, mode: string, friend: string) => `
load("//:rules.bzl", "int_flag", "tool")
package(default_visibility = ["//visibility:public"])
int_flag(name = "scale", build_setting_default = ${scale})
config_setting(name = "mode", values = {"compilation_mode": "${mode}"})
package_group(name = "friends", packages = ["${friend}"])
toolchain_type(name = "type")
tool(name = "tool", bonus = ${scale * 100})
toolchain(name = "toolchain", toolchain = ":tool", toolchain_type = ":type")
`;

const counting = (deps: string, visibility = "//visibility:public", more = "") => `
load("//:rules.bzl", "count", "report_test")
count(name = "n", srcs = glob(["**/*.txt"], allow_empty = True), deps = ${deps}, visibility = ["${visibility}"])
report_test(name = "report", of = ":n")
report_test(name = "pass", of = ":n", ok = True)
test_suite(name = "suite")
${more}`;

const typescript = (deps: string) => `
import { load } from "rulesim";
import { name } from "./name";
const { count, report_test } = load("//:rules.bzl");
export default () => {
  count({ name, deps: ${deps} });
  report_test({ name: "report", of: name });
};`;

const moduleFile = (lines: string) => `bazel_dep(name = "far")\n${lines}`;
const override = (path: string) => `local_path_override(module_name = "far", path = "${path}")\n`;

/** The texts that each file can have. Undefined deletes it, and the first texts together are a sound workspace. */
export const VERSIONS: Record<string, (string | undefined)[]> = {
  "MODULE.bazel": [
    moduleFile(override("far")),
    moduleFile(`${override("far")}register_toolchains("//:toolchain")`),
    moduleFile(override("absent")),
    "oops(",
  ],
  ".bazelignore": ["far", "far\na/sub", "far\nc", undefined],
  "constants.bzl": [
    "BASE = 1",
    "BASE = 7",
    'load("@far//:base.bzl", "FAR")\nBASE = FAR',
    'load(":rules.bzl", "count")',
  ],
  "rules.bzl": [rules("+="), rules("*="), rules("+= None +"), undefined],
  BUILD: [root(1, "opt", "//b"), root(3, "fastbuild", "//..."), root(1, "opt", "//c")],
  "far/MODULE.bazel": ['module(name = "far")', undefined],
  "far/base.bzl": ["FAR = 20", "FAR = 30", undefined],
  "a/BUILD": [counting("[]"), counting("[]", "//:friends"), counting('["//b:n"]'), "oops(", undefined],
  "a/one.txt": ["", "changed", undefined],
  "a/sub/two.txt": ["", undefined],
  "a/sub/BUILD": [undefined, counting("[]")],
  "a/sub": [undefined],
  "b/BUILD": [
    counting('["//a:n"]'),
    counting('select({"//:mode": ["//a:n"], "//conditions:default": []})'),
    counting('["//a/sub:n"]'),
    counting("[]", "//visibility:public", 'count(name = "clash", out = "n.out", srcs = ["BUILD"])'),
  ],
  "b/BUILD.bazel": [undefined, counting("[]")],
  "c/BUILD.ts": [typescript('["//b:n"]'), typescript("[]"), "export default (", undefined],
  "c/name.ts": ['export const name = "n";', 'export const name = "m";', 'throw new Error("no name");', undefined],
};
