import { readdirSync, symlinkSync } from "node:fs";
import { TempFolder, tempWorkspace } from "../cli/test-support/temp-workspace";

/** Uses `NAME` wherever a user chooses a name. */
const FILES = {
  "defs.bzl": `
load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:truth.bzl", "subjects")

NAME = struct(NAME = {"NAME": 1})
Info = provider(fields = ["NAME"])
Empty = provider()

def _flag(ctx):
    return [Info(NAME = ctx.build_setting_value)]

flag = rule(_flag, build_setting = config.string(flag = True))

def _split(settings, attr):
    return {"NAME": {"//:setting": "split"}}

split = transition(implementation = _split, inputs = [], outputs = ["//:setting"])

def _impl(ctx):
    out = ctx.actions.declare_file("NAME.out")
    ctx.actions.run_shell(outputs = [out], command = "NAME", env = {"NAME": "x"}, execution_requirements = {"NAME": "y"}, exec_group = "NAME")
    print(ctx.attr.words, ctx.split_attr.dep, ctx.var["NAME"], ctx.expand_make_variables("x", "$(NAME)", {}), "{NAME}".format(NAME = 1))
    print(json.encode(NAME), json.decode('{"NAME": {"a": 1}}'), proto.encode_text(struct(NAME = 1)), dict(NAME = 1), dir(NAME), NAME + struct(zzz = 1))
    values = [ctx, ctx.attr, ctx.files, ctx.outputs, ctx.fragments, ctx.label, ctx.actions, out, [], "", {}, 1, None, len, struct(), Empty(), Info(), depset(), DefaultInfo(), OutputGroupInfo(), platform_common.ToolchainInfo(), json]
    print([hasattr(value, "OTHER") for value in values], "OTHER" in ctx.var, "OTHER" in ctx.exec_groups, "OTHER" in OutputGroupInfo())
    return [
        Info(NAME = 1),
        OutputGroupInfo(NAME = depset([out])),
        DefaultInfo(runfiles = ctx.runfiles(symlinks = {"NAME": out})),
        platform_common.ToolchainInfo(NAME = 2),
        platform_common.TemplateVariableInfo({"NAME": "z"}),
    ]

r = rule(_impl, attrs = {"words": attr.string_dict(), "dep": attr.label(cfg = split)}, exec_groups = {"NAME": exec_group()})

def _attribute(ctx):
    print(ctx.attr.NAME, ctx.files.NAME, ctx.file.NAME)

with_attribute = rule(_attribute, attrs = {"NAME": attr.label(default = "//NAME:NAME", allow_single_file = True)})

def _check(env, target):
    env.expect.that_target(target).output_group("NAME").contains("NAME.out")
    env.expect.that_struct(NAME, attrs = {"NAME": subjects.dict}).NAME().contains_exactly({"NAME": 1})
    env.expect.where(NAME = 1).that_str(env.expect.meta.derive(format_str_kwargs = {"NAME": "a"}).format_str("{NAME}")).equals("b")

def declare(**kwargs):
    print(kwargs, native.existing_rule("OTHER"), native.existing_rules().keys(), hasattr(native, "OTHER"))
    analysis_test(name = "NAME_test", target = "NAME", impl = _check)
`,
  BUILD: `load(":defs.bzl", "declare", "flag", "r", "with_attribute")
flag(name = "setting", build_setting_default = "")
config_setting(name = "on", define_values = {"NAME": "1"})
r(name = "NAME", dep = "setting", words = select({":on": {"NAME": "NAME"}}), tags = ["NAME"])
with_attribute(name = "zz")
declare(NAME = 1)`,
  "NAME/BUILD": 'exports_files(["NAME"])',
  ".bazelrc": "build:NAME --define=NAME=1\nbuild --config=NAME",
};

const COMMANDS = [
  "test //... --test_tag_filters=-OTHER",
  "query //:NAME --output=build",
  "query deps(//:zz) --output=graph",
  "cquery //:NAME --output=starlark --starlark:expr=providers(target)['OutputGroupInfo']",
  "aquery //:NAME --output=jsonproto",
  "explain //:NAME",
];

/** All that the commands say, less what depends on a name's length, order or hash. */
async function transcript(name: string, other: string): Promise<string[]> {
  const fill = (text: string) => text.replaceAll("NAME", name).replaceAll("OTHER", other);
  const folder = tempWorkspace(
    Object.fromEntries(Object.entries(FILES).map(([path, text]) => [fill(path), fill(text)])),
  );
  const said = [];
  for (const command of COMMANDS) {
    const { code, stdout, stderr } = await folder.run(fill(command));
    said.push(`exit ${code}`, ...`${stdout}${stderr}`.replaceAll(folder.root, "").replaceAll(name, "NAME").split("\n"));
  }
  return said.map((line) => line.replace(/\b[0-9a-f]{7,}\b/g, "HASH")).sort();
}

test.each([
  ["__proto__", "__plain__", "constructor"],
  ["constructor", "containment", "toString"],
  ["toString", "toSticks", "__proto__"],
  ["hasOwnProperty", "hasOddPlumbing", "valueOf"],
])("%s is as ordinary a name as %s, and nothing has %s", async (name, ordinary, other) => {
  const expected = await transcript(ordinary, "absent");
  expect(expected.filter((line) => line.startsWith("exit "))).toEqual([...Array(5).fill("exit 0"), "exit 3"]);
  expect(await transcript(name, other)).toEqual(expected);
});

describe("nothing climbs out of its repository, runs or writes", () => {
  const inRepositoryRule = (body: string) => ({
    "MODULE.bazel": 'use_repo_rule("//:r.bzl", "r")(name = "r")',
    "r.bzl": `def _impl(ctx):\n    ${body}\n    ctx.file("BUILD", "filegroup(name = 'x')")\nr = repository_rule(_impl)`,
    BUILD: 'alias(name = "x", actual = "@r//:x")',
  });

  test.each<[string, Record<string, string>, RegExp]>([
    ["a source label", { BUILD: 'filegroup(name = "x", srcs = ["../secret.bzl"])' }, /up-level/],
    ["a package", { BUILD: 'filegroup(name = "x", srcs = ["//..:secret.bzl"])' }, /only '\.'/],
    ["a repository name", { BUILD: 'filegroup(name = "x", srcs = ["@@..//:secret.bzl"])' }, /not allowed/],
    ["load()", { BUILD: 'load(":../secret.bzl", "WORD")\nprint(WORD)' }, /up-level/],
    ["a glob", { BUILD: 'print(glob(["../*"]))' }, /'\.\.' not permitted/],
    ["include()", { "MODULE.bazel": 'include("//:../x.MODULE.bazel")', BUILD: "" }, /up-level/],
    ["ctx.read", inRepositoryRule('print(ctx.read(str(ctx.workspace_root) + "/../secret.bzl"))'), /outside/],
    ["ctx.file", inRepositoryRule('ctx.file(str(ctx.workspace_root) + "/new")'), /outside/],
    ["ctx.symlink", inRepositoryRule('ctx.symlink("../../..", "up"); print(ctx.path("up").readdir())'), /outside/],
    ["ctx.execute", inRepositoryRule('ctx.execute(["touch", str(ctx.workspace_root) + "/new"])'), /UNSUPPORTED/],
    ["ctx.download", inRepositoryRule('ctx.download("file:///absent", "new")'), /UNSUPPORTED/],
  ])("%s", async (kind, files, refusal) => {
    const inside = Object.entries({ "MODULE.bazel": "", ...files }).map(([path, text]) => [`ws/${path}`, text]);
    const folder = new TempFolder({ BUILD: "", "secret.bzl": 'WORD = "hunter2"', ...Object.fromEntries(inside) });
    const listing = () => readdirSync(folder.root, { recursive: true }).sort();
    const before = listing();
    const { code, stderr } = await folder.run("build //:x", { cwd: folder.path("ws") });
    expect([code, stderr, listing()]).toEqual([kind === "include()" ? 48 : 1, expect.stringMatching(refusal), before]);
    expect(stderr).not.toMatch(/hunter2|DEBUG/);
  });
});

test("under --notypescript, a workspace cannot choose what a report overwrites", async () => {
  const home = new TempFolder({ profile: "mine" });
  const folder = tempWorkspace({ BUILD: "", ".bazelrc": `query --output_file=${home.path("profile")} --typescript` });
  symlinkSync(home.path("profile"), folder.path("coverage.lcov"));
  for (const [command, refusal] of [
    ["query //...", ".bazelrc:1:1: the workspace's .bazelrc may not set --output_file"],
    ["coverage //...", "will not write through the link"],
  ]) {
    const { code, stderr } = await folder.run(`${command} --notypescript`);
    expect([code, stderr, home.read("profile")]).toEqual([2, expect.stringContaining(refusal), "mine"]);
  }
  await folder.run("query //...");
  expect(home.read("profile")).toBe("");
});
