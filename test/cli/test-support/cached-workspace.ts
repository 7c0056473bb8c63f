/** Makes a file long enough to get an outline. */
const PADDING = `${"# ".padEnd(99, "-")}\n`.repeat(30);

const rules = (unused: string, top = "") => `${PADDING}
def _tool_impl(ctx):
    return [platform_common.ToolchainInfo(name = str(ctx.label), text = ctx.attr.text)]

tool = rule(implementation = _tool_impl, attrs = {"text": attr.string()})

def offer(name, type, text = "", **kwargs):
    tool(name = name + "_tool", text = text, visibility = ["//visibility:public"])
    native.toolchain(name = name, toolchain = name + "_tool", toolchain_type = type, **kwargs)

def _never_called():
    return ${unused}

def _check_impl(ctx):
    found = ctx.toolchains[Label("//:wanted")]
    print(found and (found.name, found.text), ctx.attr.text)
    return [AnalysisTestResultInfo(success = found != None, message = "no toolchain")]

check_test = rule(
    implementation = _check_impl,
    attrs = {"text": attr.string()},
    toolchains = [config_common.toolchain_type(Label("//:wanted"), mandatory = False)],
    analysis_test = True,
)
${top}`;

const extension = (inRule: string, inExtension: string) => `${PADDING}
def _made_impl(ctx):
    ${inRule}
    kind = "wanted" if ctx.path(Label("//data:BUILD")).dirname.get_child("mark").exists else "other"
    text = ctx.read(Label("//data:value.txt")) + ctx.attr.word + ctx.getenv("WORD", "")
    ctx.file("text.bzl", "TEXT = %r" % text)
    ctx.symlink(Label("//data:linked.bzl"), "linked.bzl")
    ctx.file("BUILD", """load("@@//:rules.bzl", "offer")
load("@sibling//:text.bzl", "TEXT")
offer("made", "@@//:%s", TEXT)""" % kind)

_made = repository_rule(_made_impl, attrs = {"word": attr.string()})

def _make_impl(ctx):
    word = ctx.modules[0].tags.say[0].word
    _made(name = "made", word = word)
    ${inExtension}

make = module_extension(_make_impl, tag_classes = {"say": tag_class({"word": attr.string()})})
`;
const SIBLING = '_made(name = "sibling", word = word + "!")';

const moduleFile = (word: string, first = "", last = "") => `module(name = "root")
bazel_dep(name = "far")
local_path_override(module_name = "far", path = "far")
make = use_extension("//:make.bzl", "make")
make.say(word = "${word}")
use_repo(make, "made")
${first}
register_toolchains("@far//:all", "//tools/...", "@made//:all", "//:last")
${last}`;
const DOWNLOAD = `use_repo_rule("@bazel_tools//tools/build_defs/repo:http.bzl", "http_archive")(name = "remote", url = "http://127.0.0.1:1/a.zip")
register_toolchains("@remote//:all")`;

const checks = (text: string) => `load("@made//:text.bzl", "TEXT")
load("@made//:linked.bzl", "LINKED")
load("//:rules.bzl", "check_test")
check_test(name = "check", text = ${text})`;

const types = (more = "") => `load(":rules.bzl", "offer")
package(default_visibility = ["//visibility:public"])
toolchain_type(name = "wanted")
toolchain_type(name = "other"${more})
config_setting(name = "opt", values = {"compilation_mode": "opt"})
offer("last", ":wanted")`;

const offering = (lines: string) => `load("@@//:rules.bzl", "offer")\n${lines}`;
const OTHER = 'offer("a", "@@//:other")';
const OFFERS = [
  offering(OTHER),
  offering('offer("a", "@@//:wanted")'),
  offering(`${OTHER}\nprint("offering")`),
  offering('offer("a", "@@//:wanted", target_settings = ["@@//:opt"])'),
  offering('offer("a", "@@//:wanted" if glob(["*.txt"], allow_empty = True) else "@@//:other")'),
  offering(`load(":kind.bzl", "KIND")\noffer("a", KIND)`),
  offering('offer("a", "@@//:absent")'),
  "oops(",
];
const KINDS = [
  'KIND = "@@//:other"',
  'KIND = "@@//:wanted"',
  'KIND = "@@//:other"\nprint("kind")',
  '\ufeffKIND = "@@//:other"',
];

/** The texts that each file can have. Undefined deletes it, and the first texts together are a sound workspace. */
export const VERSIONS: Record<string, (string | undefined)[]> = {
  "MODULE.bazel": [
    moduleFile("a"),
    moduleFile("b"),
    moduleFile("a", DOWNLOAD),
    moduleFile("a", "", DOWNLOAD),
    moduleFile("a", 'print("module")'),
  ],
  ".bazelignore": ["far"],
  ".bazelrc": ["", "build -c opt", "common --repo_env=WORD=env", "common --deleted_packages=tools/sub"],
  ".bazelversion": [undefined, "8.7.0", "9.0.0"],
  BUILD: [types(), types(', deprecation = "old"')],
  "rules.bzl": [
    rules("1"),
    rules("undefined"),
    rules("attr.label_list_dict"),
    rules("1", 'print("rules")'),
    rules("CcInfo"),
  ],
  "make.bzl": [
    extension("", SIBLING),
    extension('print("rule")', SIBLING),
    extension("", `${SIBLING}; print("extension")`),
    extension("attr.label_list_dict", SIBLING),
    extension('ctx.execute(["true"])', SIBLING),
    extension("", ""),
  ],
  "checks/BUILD": [checks("TEXT + LINKED"), checks('"plain"')],
  "data/BUILD": [""],
  "data/value.txt": ["1", "2", undefined],
  "data/linked.bzl": ['LINKED = "x"', 'LINKED = "y"', undefined],
  "data/mark": [undefined, ""],
  "tools/BUILD": [OFFERS[5], ...OFFERS],
  "tools/kind.bzl": KINDS,
  "tools/sub/BUILD": [undefined, ...OFFERS.slice(0, 2)],
  "tools/script/BUILD.ts": [undefined, 'import { print } from "rulesim";\nexport default () => print("script");'],
  "far/MODULE.bazel": ['module(name = "far")'],
  "far/BUILD": [OFFERS[4], ...OFFERS],
  "far/kind.bzl": KINDS,
  "far/a.txt": [undefined, ""],
};
