import { chmodSync, readFileSync, symlinkSync, utimesSync } from "node:fs";
import { tempWorkspace } from "../cli/test-support/temp-workspace";
import { FILES, LOAD, Repository } from "./test-support/repository";

const ABOVE_BASE = ["//app:app", "//app:size", "//base:base"];
const EVERYTHING = [...ABOVE_BASE, "//other:other"];

test("an edited source affects what depends on it, and the list can be built", async () => {
  const repository = new Repository();
  repository.write({ "base/base.c": "int x;" });
  expect(await repository.affected()).toEqual(ABOVE_BASE);
  await repository.run("diff HEAD //... --output=label --output_file=affected.txt");
  expect((await repository.run("build --target_pattern_file=affected.txt")).stdout).toContain("Analyzed 3 targets");
});

test("so does a source that becomes executable", async () => {
  const repository = new Repository();
  chmodSync(repository.path("base/base.c"), 0o755);
  expect(await repository.affected()).toEqual(ABOVE_BASE);
});

test("two revisions are compared whatever the working tree holds, and the index is not written", async () => {
  const repository = new Repository();
  repository.write({ "app/app.c": "int y;" });
  repository.commit();
  repository.write({ "defs.bzl": "broken(" });
  utimesSync(repository.path("base/base.c"), 1, 1);
  const index = readFileSync(repository.path(".git/index"));
  expect(await repository.affected("HEAD~1 HEAD //...")).toEqual(["//app:app", "//app:size"]);
  await repository.affected("HEAD~1 //...");
  expect(readFileSync(repository.path(".git/index"))).toEqual(index);
});

test("a workspace may be below the repository's root, and link out of itself", async () => {
  const below = Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`a b/ws/${path}`, text]));
  const repository = new Repository({ ...below, "shared/linked.c": "" });
  symlinkSync("../../../shared/linked.c", repository.path("a b/ws/base/linked.c"));
  repository.commit();
  const run = () => repository.run("diff HEAD //... --output=label", { cwd: repository.path("a b/ws/app") });
  expect((await run()).stdout).toBe("");
  repository.write({ "shared/linked.c": "int z;" });
  expect((await run()).stdout).toBe(`${ABOVE_BASE.join("\n")}\n`);
});

test("each side reads its own .bazelrc, and both see what git ignores", async () => {
  const repository = new Repository({
    ...FILES,
    ".gitignore": "vendor/\n",
    ".bazelignore": "vendor\n",
    ".bazelrc": "common --vendor_dir=vendor\n",
    "MODULE.bazel": 'bazel_dep(name = "dep", version = "1")\n',
    "vendor/dep+/MODULE.bazel": 'module(name = "dep", version = "1")\n',
    "vendor/dep+/BUILD": 'exports_files(["d.c"])\n',
    "vendor/dep+/d.c": "",
    "other/BUILD": `${LOAD}library(name = "other", srcs = ["@dep//:d.c"])\n`,
  });
  expect(await repository.affected()).toEqual([]);
  expect(await repository.edit(".bazelrc", "\n", "\nbuild -c opt\n").affected()).toEqual(EVERYTHING);
});

test("a submodule is read at the commit that the revision names", async () => {
  const inner = new Repository({ "s.c": "" });
  const repository = new Repository({
    ...FILES,
    "other/BUILD": `${LOAD}library(name = "other", srcs = ["sub/s.c"])\n`,
  });
  repository.git("submodule", "add", inner.root, "other/sub");
  repository.commit();
  expect(await repository.affected()).toEqual([]);
  repository.write({ "other/sub/s.c": "int s;" });
  expect(await repository.affected()).toEqual(["//other:other"]);
});

test("line ends that git converts are no change", async () => {
  const repository = new Repository({ ...FILES, ".gitattributes": "*.c text eol=crlf\n", "app/app.c": "a\r\nb\r\n" });
  expect(await repository.affected()).toEqual([]);
});

test.each([
  ["a package", { "base/BUILD": "broken(" }, ABOVE_BASE],
  ["MODULE.bazel", { "MODULE.bazel": "broken(" }, EVERYTHING],
  [".bazelrc", { ".bazelrc": "import absent.rc\n" }, EVERYTHING],
])("where %s of the old revision does not load, its targets count as affected", async (_, broken, expected) => {
  const repository = new Repository({ ...FILES, ...broken });
  repository.write({ ...FILES, ".bazelrc": "" });
  expect(await repository.affected()).toEqual(expected);
  expect((await repository.run("diff HEAD //...")).stderr).toMatch(/WARNING: .*counts as affected\. In HEAD: /);
});

test("a package that loads on neither side is listed whole", async () => {
  const repository = new Repository({ ...FILES, "other/BUILD": 'load("@absent//:x.bzl", "x")\n' });
  expect(await repository.affected()).toEqual(["//other:all"]);
  expect((await repository.run("diff HEAD //... --exit_code")).code).toBe(1);
});

test("a pattern may name what only one side has", async () => {
  const repository = new Repository();
  repository.write({ "new/BUILD": `${LOAD}library(name = "new")\n` });
  repository.remove("other");
  const { stdout, stderr } = await repository.run("diff HEAD //new/... //other");
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("Added: 1\n  //new:new\n\nRemoved: 1\n  //other:other"),
    "",
  ]);
  expect((await repository.run("diff HEAD //nowhere")).stderr).toContain("no such package 'nowhere'");
});

test.each([
  ["diff nonesuch //...", "git knows no revision 'nonesuch'"],
  ["diff HEAD HEAD~9 //...", "git knows no revision 'HEAD~9'"],
  ["diff //...", "diff needs a revision"],
  ["diff HEAD", "diff needs a revision and then target patterns"],
  ["diff HEAD //... --output=lable", "did you mean 'label'"],
  ["diff //... --flags_after=opt", "--flags_after takes flags only"],
  ["diff HEAD //... --flags_before=--nonesuch", "Unrecognized option: --nonesuch"],
])("%s is refused", async (command, message) => {
  const { code, stderr } = await new Repository().run(command);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("a folder outside git is refused", async () => {
  const { code, stderr } = await tempWorkspace(FILES).run("diff HEAD //...");
  expect([code, stderr]).toEqual([2, expect.stringContaining("not a git repository")]);
});
