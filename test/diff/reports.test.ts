import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { occurrences } from "../cli/test-support/temp-workspace";
import { codeBlocks } from "../typescript/test-support/documents";
import { DEFS, FILES, LOAD, Repository } from "./test-support/repository";

const withFlag = () => new Repository().edit("base/BUILD", "srcs =", 'flags = ["-O2"], srcs =');

test("the manual's example is what the command prints", async () => {
  const [command, ...shown] = codeBlocks("docs/reviewing.md")[0].trimEnd().split("\n");
  const repository = new Repository().edit("defs.bzl", ".args()", '.args().add("-Wall")');
  repository.write({ "base/log.c": "", "base/net.c": "" });
  expect((await repository.run(command.replace("$ rulesim ", ""))).stdout).toBe(`${shown.join("\n")}\n`);
});

test("version 1 of the JSON report is as it was stored", async () => {
  const stored = JSON.parse(readFileSync(join(__dirname, "stored/diff-1.json"), "utf8"));
  expect(stored.formatVersion).toBe(1);
  expect(JSON.parse((await withFlag().run("diff HEAD //... --output=json")).stdout)).toMatchObject(stored);
});

test.each([
  ["a comment", "def _library", "# A comment.\n\ndef _library"],
  [
    "a new nesting of a depset",
    "depset(ctx.files.srcs, transitive = [dep[Info].sources for dep in ctx.attr.deps])",
    "depset([f for dep in ctx.attr.deps for f in dep[Info].sources.to_list()] + ctx.files.srcs)",
  ],
  ["another way to the same arguments", "add_all(ctx.attr.flags)", "add_all(ctx.attr.flags, map_each = str)"],
])("%s affects nothing", async (_, before, after) => {
  const { code, stdout } = await new Repository().edit("defs.bzl", before, after).run("diff HEAD //... --exit_code");
  expect([code, stdout]).toEqual([0, "No target is affected.\n"]);
});

test("a comment does not affect a test that expects a failure, whose traceback it moves", async () => {
  const defs = `def _bad(ctx):
    fail("no")
bad = rule(_bad)
def _fails_test(ctx):
    return [AnalysisTestResultInfo(success = True, message = "")]
fails_test = rule(_fails_test, analysis_test = True, attrs = {"subject": attr.label(
    cfg = analysis_test_transition(settings = {"//command_line_option:allow_analysis_failures": "True"}))})
`;
  const build =
    'load(":defs.bzl", "bad", "fails_test")\nbad(name = "bad", tags = ["manual"])\nfails_test(name = "t", subject = ":bad")\n';
  const repository = new Repository({ "MODULE.bazel": "", "defs.bzl": defs, BUILD: build });
  expect(await repository.edit("defs.bzl", "def _bad", "# Moved.\ndef _bad").affected()).toEqual([]);
  expect(await repository.edit("defs.bzl", '"no"', '"never"').affected()).toEqual(["//:t"]);
});

test("--exit_code fails on a change", async () => {
  expect((await withFlag().run("diff HEAD //... --exit_code")).code).toBe(1);
});

test("environment and written content show as differences, as do added and removed targets", async () => {
  const write =
    'ctx.actions.write(ctx.actions.declare_file(ctx.label.name + ".txt"), "one\\ntwo")\n    return [Default';
  const repository = new Repository({ ...FILES, "defs.bzl": DEFS.replace("return [Default", write) });
  repository.edit("defs.bzl", "two", "three").edit("defs.bzl", "mnemonic =", 'env = {"LANG": "C"}, mnemonic =');
  const { stdout } = await repository.edit("other/BUILD", '"other"', '"renamed"').run("diff HEAD //...");
  expect(stdout).toMatch(/base\.txt: content \(likewise in 1 more target\)\n {4}- two\n {4}\+ three\n/);
  expect(stdout).toMatch(/base\.o: environment .*\n {4}\+ LANG=C\n/);
  expect(stdout).toContain("Added: 1\n  //other:renamed\n\nRemoved: 1\n  //other:other\n");
});

test("one change that reaches many targets is told once", async () => {
  const chain = `${LOAD}[library(name = "t%d" % i, srcs = ["s%d.c" % i], deps = [":t%d" % (i - 1) if i else "//base"]) for i in range(500)]\n`;
  const repository = new Repository({ ...FILES, "chain/BUILD": chain });
  repository.write({ "base/new.c": "" });
  const { stdout } = await repository.run("diff HEAD //chain:all");
  expect(stdout).toMatch(/^\/\/base:base \(library rule\)/);
  expect(stdout).toContain("arguments (likewise in 500 more targets)");
  expect(stdout.split("\n").length).toBeLessThan(25);
});

test("flags are compared without git, and a new output folder is told once", async () => {
  const repository = new Repository().edit(
    "base/BUILD",
    "srcs =",
    'flags = select({":opt": ["-O2"], "//conditions:default": []}), srcs =',
  );
  repository.write({
    "base/BUILD": `${repository.read("base/BUILD")}config_setting(name = "opt", values = {"compilation_mode": "opt"})\n`,
  });
  repository.remove(".git");
  const { stdout } = await repository.run(["diff", "--flags_after=-c opt", "//base"]);
  expect(stdout).toMatch(/^Options\n {4}- --compilation_mode=fastbuild\n {4}\+ --compilation_mode=opt\n/);
  expect(stdout).toContain("base.o: arguments\n    + -O2\n");
  expect(occurrences(stdout, "k8-opt")).toBe(1);
});

test("two versions of Bazel are compared", async () => {
  const repository = new Repository().edit(
    "defs.bzl",
    ".args()",
    '.args().add(hasattr(ctx, "package_relative_label"))',
  );
  const { stdout } = await repository.run(
    "diff --flags_before=--bazel_version=8 --flags_after=--bazel_version=9 //other",
  );
  expect(stdout).toMatch(/other\.o: arguments\n {4}- false\n {4}\+ true\n/i);
});

test("a name with a space, a quote or Markdown in it stays text", async () => {
  const name = 'a b "c" *d* `e` <img> [f](g).c';
  const repository = new Repository({ ...FILES, [`base/${name}`]: "" });
  repository.write({ [`base/${name}`]: "changed" });
  repository.edit("base/BUILD", "srcs =", 'flags = ["```\\n# <b>x</b>"], srcs =');
  const { stdout: input } = await repository.run("diff HEAD //... --output=markdown");
  // The library is an ES module, which Jest cannot load.
  const html = execFileSync(join(__dirname, "../../node_modules/.bin/marked"), { input, encoding: "utf8" });
  expect(new Set(html.match(/(?<=<)\w+/g))).toEqual(new Set(["h4", "p", "code", "pre"]));
  expect(html).toContain("<code>//base:a b &quot;c&quot; *d* `e` &lt;img&gt; [f](g).c</code>");
  expect(await repository.affected("HEAD //base:*")).toContain(`//base:${name}`);
});
