import { cpSync } from "node:fs";
import { join } from "node:path";
import { TempFolder, verdicts } from "../cli/test-support/temp-workspace";
import { runStarlark, said } from "./test-support/run";

const DEFINITIONS = `
load("@bazel_tools//tools/build_defs/repo:git.bzl", "git_repository")
load("@bazel_tools//tools/build_defs/repo:http.bzl", "http_archive")

def _unpack(ctx):
    ctx.download("https://a.test/x.zip", "x.zip")
    ctx.extract("x.zip", "out")
    ctx.delete("x.zip")

def _generate(ctx):
    ctx.execute(["gen", ctx.path("in")], environment = {"A": "1"}, working_directory = "sub")
    ctx.file("copy", ctx.read("sub/made"))

_BODIES = {
    "download": lambda ctx: ctx.download(["https://a.test/f", "https://b.test/f"], "f", allow_fail = True),
    "later": lambda ctx: [ctx.download("https://a.test/f", "f", block = False), fail("boom")],
    "archive": lambda ctx: ctx.download_and_extract("https://a.test/x.zip"),
    "execute": lambda ctx: ctx.execute(["uname", "-m"]),
    "which": lambda ctx: ctx.file("f", str(ctx.which("bash"))),
    "host": lambda ctx: ctx.file("f", ctx.read("/etc/os") + str(ctx.path("/bin/sh").exists)),
    "environ": lambda ctx: fail("boom", ctx.getenv("A"), ctx.getenv("B")),
    "sibling": lambda ctx: ctx.file("f", ctx.read(ctx.attr.src)),
    "unpack": _unpack,
    "generate": _generate,
}
repo = repository_rule(lambda ctx: _BODIES[ctx.attr.body](ctx) and None, attrs = {"body": attr.string(), "src": attr.label()})

def _impl(ctx):
    for module in ctx.modules:
        for tag in module.tags.make:
            repo(name = tag.name, body = tag.body, src = tag.src)
    http_archive(name = "archive", url = "https://a.test/x.zip", sha256 = "a" * 64, build_file_content = "# built")
    git_repository(name = "clone", remote = "https://a.test/r.git", tag = "v1")
    repo(name = "reader", body = "sibling", src = "@archive//:data")

ext = module_extension(_impl, tag_classes = {"make": tag_class({"name": attr.string(), "body": attr.string(), "src": attr.label()})})

def _describe(ctx):
    fail([(m.name, m.version, m.is_root, [ctx.is_dev_dependency(t) for t in m.tags.t]) for m in ctx.modules], ctx.root_module_has_non_dev_dependency)

describes = module_extension(_describe, tag_classes = {"t": tag_class()})
`;

const HEADER = `load("@rulesim//:testing.bzl", "expect_that_call", "module_extension_test", "repository_rule_test")
load(":defs.bzl", "describes", "ext", "repo")
def rule_test(body, **kwargs): repository_rule_test("t", repo, attrs = {"body": body}, **kwargs)
def ext_test(extension = ext, **kwargs): module_extension_test("t", extension, **kwargs)
def making(**tag): return [{"name": "app", "tags": {"make": [dict(name = "r", **tag)]}}]
ZIP = {"https://a.test/x.zip": {"data": "text"}}
`;

const run = (statement: string) =>
  runStarlark(`${HEADER}def main(): ${statement}`, { "pkg/defs.bzl": DEFINITIONS, "pkg/in.txt": "source" });

/** A statement with `%` in it, what passes there, and what fails. */
test.each([
  ['ext_test(impl = lambda env, e: e.repositories().contains_exactly(["archive", "clone", %]))', '"reader"', '"x"'],
  ['ext_test(impl = lambda env, e: e.repository("clone").kind().equals(%))', '"git_repository"', '"repo"'],
  ['ext_test(impl = lambda env, e: e.repository("clone").attrs().contains_at_least({"tag": %}))', '"v1"', '"v2"'],
  [
    'ext_test(downloads = ZIP, impl = lambda env, e: e.repository("reader").fetch().file("f").equals(%))',
    '"text"',
    '""',
  ],
  [
    'ext_test(downloads = ZIP, impl = lambda env, e: e.repository("archive").fetch().download("https://a.test/x.zip").contains_at_least({"sha256": % * 64}))',
    '"a"',
    '"b"',
  ],
  [
    'ext_test(downloads = {"*.git": {"BUILD": ""}}, impl = lambda env, e: e.repository("clone").fetch().download("https://a.test/r.git").contains_exactly({"revision": %}))',
    '"refs/tags/v1"',
    '"HEAD"',
  ],
  [
    'ext_test(modules = making(body = "sibling", src = "//pkg:in.txt"), impl = lambda env, e: e.repository("r").fetch().file("f").equals(%))',
    '"source"',
    '""',
  ],
  ['ext_test(modules = making(body = %), fails_with = "expected value of type")', "1", '"x"'],
  [
    'ext_test(downloads = {"*": %}, impl = lambda env, e: expect_that_call(env, e.repository("archive").fetch).fails_with("404"))',
    "None",
    '{"a": ""}',
  ],
  [
    'ext_test(describes, modules = [{"name": "a", "dev_tags": {"t": [{}]}}, {"name": "b", "version": "1", "tags": {"t": [{}]}, "dev_tags": {"t": [{}]}}], fails_with = \'[("a", "", True, [True]), ("b", "1", False, [False])] %\')',
    "False",
    "True",
  ],
  ['ext_test(describes, modules = [{"name": "a", "is_root": %}], fails_with = \'("a", "", False\')', "False", "True"],
  [
    'rule_test("download", downloads = {"https://a.test/f": %, "*": "x"}, impl = lambda env, r: r.downloads().contains_exactly(["https://b.test/f"]))',
    "None",
    '"y"',
  ],
  [
    'rule_test("unpack", downloads = ZIP, impl = lambda env, r: r.files().contains_exactly([%]))',
    '"out/data"',
    '"data"',
  ],
  [
    'rule_test("generate", programs = {"gen */in": {"files": {"made": %}}}, impl = lambda env, r: r.file("copy").equals("x"))',
    '"x"',
    '"y"',
  ],
  [
    'rule_test("execute", programs = {"*": ""}, impl = lambda env, r: r.command("uname -m").contains_at_least({"arguments": %}))',
    '["uname", "-m"]',
    '["uname -m"]',
  ],
  ['rule_test("which", which = {"bash": %}, impl = lambda env, r: r.file("f").equals("None"))', "None", '"/bash"'],
  [
    'rule_test("host", host_files = {"/etc/os": "x", "/bin/sh": %}, impl = lambda env, r: r.file("f").equals("xFalse"))',
    "None",
    '""',
  ],
  ['rule_test("host", host_files = {%"/*": None}, fails_with = "cannot read /etc/os")', "", '"/etc/os": "", '],
  ['rule_test("environ", environ = {"A": %}, fails_with = "boom 1 None")', '"1"', '"2"'],
])("%s", (statement, good, bad) => {
  const [passing, failing] = [good, bad].map((value) => run(statement.replace("%", value)));
  expect([passing.errors, said(passing.results.t), passing.statuses.t]).toEqual(["", "", "PASSED"]);
  expect(failing.statuses.t).toBe("FAILED");
});

test.each([
  ['rule_test("download", fails_with = "")', "the download of https://a.test/f"],
  [
    'rule_test("download", downloads = {"https://a.test/f": None}, fails_with = "")',
    "the download of https://b.test/f",
  ],
  ['rule_test("later", fails_with = "boom")', "the download of https://a.test/f"],
  ['rule_test("archive", downloads = {"*": "text"}, fails_with = "")', "the files in https://a.test/x.zip"],
  ['rule_test("unpack", downloads = {"*": "text"}, fails_with = "")', "the files in a file that it downloaded"],
  ['rule_test("execute", programs = {"uname": "", "uname..m": ""}, fails_with = "")', "the command `uname -m`"],
  ['rule_test("which", impl = lambda env, r: None)', 'which("bash")'],
  [
    'ext_test(impl = lambda env, e: expect_that_call(env, e.repository("reader").fetch).fails_with(""))',
    "the download",
  ],
])("a call with no answer fails %s", (statement, request) => {
  const { t } = run(statement).results;
  expect([t.status, t.failures.length]).toEqual(["FAILED", 1]);
  expect(said(t)).toContain(`no answer was given for ${request}`);
});

test("what is unsupported is not the expected failure", () => {
  expect(run('rule_test("host", fails_with = "")').statuses.t).toBe("UNSUPPORTED");
});

test("a failure that was not expected points at the line that failed", () => {
  const { t } = run('rule_test("environ", impl = lambda env, r: None)').results;
  expect([t.status, t.failures[0].location?.file]).toEqual(["FAILED", "/ws/pkg/defs.bzl"]);
  expect(said(t)).toContain("boom");
});

test.each([
  ["ext_test()", "Exactly one of fails_with and impl"],
  ['ext_test(repo, fails_with = "")', "want 'ModuleExtension'"],
  ['ext_test(modules = [], fails_with = "")', "modules is empty"],
  ['ext_test(modules = [{"name": "a", "tag": {}}], fails_with = "")', "did you mean 'tags'"],
  ['ext_test(modules = [{"name": "a", "tags": {"make": {}}}], fails_with = "")', "must be a list of dicts"],
  ['ext_test(modules = [{"name": "a"}, {"name": "b", "is_root": True}], fails_with = "")', "cannot be the root"],
  ['ext_test(downloads = {"u": 1}, fails_with = "")', 'downloads["u"] must be a string'],
  ['ext_test(downloads = {"u": {"../a": ""}}, fails_with = "")', "must be a plain relative path"],
  ['ext_test(host_files = {"a": ""}, fails_with = "")', "must be absolute"],
])("%s is refused", (statement, message) => {
  const { errors, statuses } = run(statement);
  expect(statuses).toEqual({});
  expect(errors).toContain(message);
  expect(errors).toMatch(/pkg\/tests\.bzl:\d+/);
});

describe("the example", () => {
  function copy(): TempFolder {
    const folder = new TempFolder();
    cpSync(join(__dirname, "../../examples/toolchain-extension"), folder.root, { recursive: true });
    return folder;
  }

  test("passes, and covers every line of the extension and the rule", async () => {
    const outcome = await copy().run("coverage //...");
    expect(outcome.stderr).not.toMatch(/WARNING|ERROR/);
    expect(Object.values(verdicts(outcome))).toEqual(Array(5).fill("PASSED"));
    expect(outcome.stdout).toMatch(/quill\/extensions\.bzl .*100/);
    expect(outcome.stdout).toMatch(/quill\/repository\.bzl .*100/);
  });

  test.each([
    ['"arm64"', '"x64"', "//tests:mac_test"],
    ['["1.0"])[0]', '["1.0"])[-2]', "//tests:mac_test"],
    ['"windows": "windows"', '"windows": "linux"', "//typescript:windows_test"],
    ["[0])\n    if not", '[0], "linux")\n    if not', "//tests:unknown_host_test"],
  ])("fails when the extension has %j broken", async (sound, broken, label) => {
    const folder = copy();
    folder.write({ "quill/extensions.bzl": folder.read("quill/extensions.bzl").replace(sound, broken) });
    const outcome = await folder.run(["test", label]);
    expect([outcome.code, verdicts(outcome)]).toEqual([3, { [label]: "FAILED" }]);
  });

  test("cannot be exported", async () => {
    const { code, stderr } = await copy().run(["export", "--output", new TempFolder().root]);
    expect(code).not.toBe(0);
    expect(stderr).toMatch(/typescript\/BUILD\.ts:\d+:\d+.*only rulesim has moduleExtensionTest/);
    expect(stderr).toContain("only rulesim has repositoryRuleTest");
  });
});
