const DEFS = `Info = provider(fields = ["names", "extra"])
SeenInfo = provider(fields = ["labels"])

def _lib_impl(ctx):
    print("noise")
    if ctx.attr.fails_in == ctx.var["COMPILATION_MODE"]:
        fail("not in this mode")
    out = ctx.outputs.out or ctx.actions.declare_file(ctx.label.name + ".o")
    args = ctx.actions.args().add_all(ctx.attr.opts).add("-o", out)
    ctx.actions.run(executable = "cc", arguments = [args], inputs = ctx.files.srcs, outputs = [out], mnemonic = "Compile")
    names = depset([ctx.label.name], transitive = [dep[Info].names for dep in ctx.attr.deps])
    return [DefaultInfo(files = depset([out])), Info(names = names, extra = struct(label = ctx.label))]

lib = rule(_lib_impl, attrs = {
    "srcs": attr.label_list(allow_files = True),
    "deps": attr.label_list(),
    "opts": attr.string_list(),
    "level": attr.int(default = 2),
    "fails_in": attr.string(),
    "out": attr.output(),
})

def _inner(name, **kwargs):
    lib(name = name, **kwargs)

def outer(name, **kwargs):
    _inner(name, **kwargs)

def _symbolic_impl(name, visibility):
    _inner(name + "_part", visibility = visibility)

symbolic = macro(_symbolic_impl)

flag = rule(lambda ctx: [], build_setting = config.string(flag = True))

def _to_release(settings, attr):
    return {"//command_line_option:compilation_mode": "opt", "//conf:flavour": "mint"}

to_release = transition(implementation = _to_release, inputs = [], outputs = ["//command_line_option:compilation_mode", "//conf:flavour"])
release = rule(lambda ctx: [], attrs = {"dep": attr.label(cfg = to_release), "others": attr.label_list()})
always_release = rule(lambda ctx: [], cfg = to_release, attrs = {"dep": attr.label()})

def _both(settings, attr):
    return {"a": {"//conf:flavour": "apple"}, "b": {"//conf:flavour": "bean"}}

split = rule(lambda ctx: [], attrs = {"dep": attr.label(cfg = transition(implementation = _both, inputs = [], outputs = ["//conf:flavour"]))})
with_tool = rule(lambda ctx: [], attrs = {"tool": attr.label(cfg = "exec")})

kit = rule(lambda ctx: [platform_common.ToolchainInfo()])
needs_kit = rule(lambda ctx: [], toolchains = ["//kits:type", config_common.toolchain_type("//kits:spare", mandatory = False)])

def _seen_impl(target, ctx):
    if target.label.name == "allergic":
        fail("the aspect refuses")
    return [SeenInfo(labels = [target.label])]

seen = aspect(_seen_impl, attr_aspects = ["deps"])
looks = rule(lambda ctx: [], attrs = {"at": attr.label(aspects = [seen])})
`;

const TESTS = `load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _good_test(env):
    env.expect.that_int(1).equals(1)

def _bad_test(env):
    env.expect.that_int(1).equals(2)

def suite(name):
    test_suite(name = name, basic_tests = [_good_test, _bad_test])
`;

/** A BUILD file whose calls start on line 3. */
export function build(...calls: string[]): string {
  const names = [...DEFS.matchAll(/^(?:def )?([a-z]\w*)(?: =|\()/gm)].map((match) => `"${match[1]}"`);
  return [
    `load("//:defs.bzl", ${names.join(", ")})`,
    'package(default_visibility = ["//visibility:public"])',
    ...calls,
  ].join("\n");
}

export const FILES = {
  "MODULE.bazel":
    'bazel_dep(name = "platforms", version = "0.0.11")\nbazel_dep(name = "rules_testing", version = "0.9.0")\nregister_toolchains("//kits:all")',
  BUILD: "",
  "defs.bzl": DEFS,
  "conf/BUILD": build(
    'flag(name = "flavour", build_setting_default = "plain")',
    'config_setting(name = "opt", values = {"compilation_mode": "opt"})',
    'config_setting(name = "opt_mint", values = {"compilation_mode": "opt"}, flag_values = {":flavour": "mint"})',
    'config_setting(name = "mint", flag_values = {":flavour": "mint"})',
    'platform(name = "mac", constraint_values = ["@platforms//os:macos"])',
    'platform(name = "bare")',
  ),
  "kits/BUILD": build(
    'toolchain_type(name = "type")',
    'toolchain_type(name = "spare")',
    'kit(name = "kit")',
    'toolchain(name = "a_mac", toolchain = ":kit", toolchain_type = ":type", target_compatible_with = ["@platforms//os:macos"])',
    'toolchain(name = "b_linux", toolchain = ":kit", toolchain_type = ":type", target_compatible_with = ["@platforms//os:linux"])',
    'toolchain(name = "c_linux", toolchain = ":kit", toolchain_type = ":type", target_compatible_with = ["@platforms//os:linux"])',
    'needs_kit(name = "user")',
  ),
  "lib/BUILD": build(
    'outer(name = "x", srcs = ["x.c"], opts = ["-W"] + select({"//conf:opt": ["-O2"], "//conf:opt_mint": ["-O3"], "//conditions:default": []}))',
    'lib(name = "mid", deps = [":x"], out = "mid.a")',
    'symbolic(name = "sym")',
    'alias(name = "nick", actual = ":sym_part")',
    'lib(name = "mac_only", target_compatible_with = ["@platforms//os:macos"])',
    'lib(name = "needs_mac", deps = [":mac_only"])',
    'package_group(name = "friends", packages = ["//app/..."])',
    'lib(name = "wide", opts = [str(n) for n in range(30)])',
  ),
  "app/BUILD": build('release(name = "release", dep = "//lib:mid", tags = ["manual"])'),
  "ways/BUILD": build(
    'lib(name = "halves")',
    'split(name = "split", dep = ":halves")',
    'lib(name = "tool")',
    'with_tool(name = "uses_tool", tool = ":tool")',
    'always_release(name = "always")',
    'lib(name = "leaf")',
    'lib(name = "stem", deps = [":leaf"])',
    'looks(name = "looks", at = ":stem")',
  ),
  "bad/BUILD": build(
    'lib(name = "fails", fails_in = "fastbuild", opts = select({"//conf:opt": [], "//conditions:default": ["-g"]}), deps = [":fine"])',
    'lib(name = "fine")',
    'lib(name = "victim", deps = [":fine", ":fails"])',
    'lib(name = "unmatched", opts = select({"//conf:opt": []}))',
    'lib(name = "ambiguous", opts = select({"//conf:opt": ["a"], "//conf:mint": ["b"], "//conditions:default": []}))',
    'lib(name = "only_fast", fails_in = "opt")',
    'release(name = "broken_release", dep = ":only_fast", others = [":fails"])',
    'lib(name = "ring", deps = [":round"])',
    'lib(name = "round", deps = [":ring"])',
    'lib(name = "dangling", deps = [":nothing"])',
    'lib(name = "allergic")',
    'lib(name = "no_file", out = "never.a", fails_in = "fastbuild")',
    'always_release(name = "always_fails", dep = ":only_fast")',
    'lib(name = "clash")',
    'lib(name = "clashes", out = "clash.o", opts = ["-other"], deps = [":clash"])',
    'cc_library(name = "cc", srcs = ["a.c"])',
  ),
  "tests/tests.bzl": TESTS,
  "tests/BUILD": 'load(":tests.bzl", "suite")\nsuite(name = "suite")',
  "ci/BUILD": 'test_suite(name = "everything", tests = ["//tests:suite"])',
  "ts/rules.ts": `import { attr, provider, rule, transition } from "rulesim";
export const NoteInfo = provider("NoteInfo");
export const note = rule("note", {
  attrs: { text: attr.string() },
  implementation: (ctx) => [NoteInfo({ loud: \`\${ctx.attr.text}!\`, sizes: new Map([["a", 1.5]]), more: { on: true } })],
});
function toDebug() {
  return { "//command_line_option:compilation_mode": "dbg" };
}
const cfg = transition({ inputs: [], outputs: ["//command_line_option:compilation_mode"], implementation: toDebug });
export const debug = rule("debug", { attrs: { dep: attr.label({ cfg }) }, implementation() {} });
export function noted(name: string) {
  note({ name, text: "hi" });
  debug({ name: \`\${name}_debug\`, dep: name });
}`,
  "ts/BUILD.ts": 'import { noted } from "./rules";\nexport default () => {\n  noted("memo");\n};',
};
