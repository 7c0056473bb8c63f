import type { Outside } from "./outside/outside";
import { errorOf, graphOf, repositoryFrom } from "./test-support/graph";

const valueOf = (expression: string, before = "") =>
  repositoryFrom(
    `${before}\nctx.file("out", str(${expression}))`,
    { "data/a.txt": "A", "data/sub/b.txt": "B" },
    { repoEnv: new Map([["SET", "1"]]) },
  ).read("@r//:out");

test.each([
  ["ctx.name, ctx.attr.name, ctx.original_name", '("+_repo_rules+r", "+_repo_rules+r", "r")'],
  ["ctx.os.name, ctx.os.arch, ctx.os.environ", '("linux", "amd64", {"SET": "1"})'],
  ['ctx.getenv("SET"), ctx.getenv("HOME"), ctx.getenv("HOME", "d")', '("1", None, "d")'],
  ['ctx.read(Label("//:data/a.txt")), ctx.path(Label("//:data")).is_dir', '("A", True)'],
  ['[p.basename for p in ctx.workspace_root.get_child("data").readdir()], 0', '(["a.txt", "sub"], 0)'],
  ['ctx.path("none").exists, ctx.path("a/../b") == ctx.path("b")', "(False, True)"],
  ['str(ctx.which("bash")), ctx.delete("none")', '("/bin/bash", False)'],
])("%s", (expression, expected) => {
  expect(valueOf(`(${expression})`)).toBe(expected);
});

test("template, rename, delete and patch edit the repository's files", () => {
  const steps = String.raw`
    ctx.file("in", "{x} $& {x}\n")
    ctx.template("d/one", "in", {"{x}": "$1"})
    ctx.rename("d", "e")
    ctx.file("fix", "--- a/e/one\n+++ b/e/one\n@@ -1 +1,2 @@\n $1 $& $1\n+more\n")
    ctx.patch("fix", 1)
    ctx.delete("in")`;
  expect(valueOf('[ctx.read("e/one"), ctx.path("in").exists, ctx.path("d").exists]', steps)).toBe(
    String.raw`["$1 $& $1\nmore\n", False, False]`,
  );
});

test("a write through a link changes only the repository, and edits behind the link are followed", () => {
  const { read, disk, edit } = repositoryFrom(
    `ctx.symlink(Label("//:data"), ".")
     ctx.file("sub/b.txt", "mine")`,
    { "data/a.txt": "A", "data/sub/b.txt": "B" },
  );
  expect([read("@r//:a.txt"), read("@r//sub:b.txt"), disk.readFile("/ws/data/sub/b.txt")]).toEqual(["A", "mine", "B"]);
  edit("data/a.txt", "edited");
  expect(read("@r//:a.txt")).toBe("edited");
});

test("a write through a link within the repository lands on its target", () => {
  const steps = 'ctx.symlink(".", "self")\nctx.file("self/self/d/a", "A")';
  expect(valueOf('ctx.read("d/a") + ctx.path("self/self").realpath.basename', steps)).toBe("A+_repo_rules+r");
});

test.each([
  'ctx.file("../other/x")',
  'ctx.file(Label("//:x"))',
  'ctx.symlink("a", "/ws/link")',
  "ctx.delete(ctx.workspace_root)",
])("%s may not write outside", (body) => {
  expect(errorOf(() => repositoryFrom(body).read("@r//:out")).message).toContain("Cannot write outside");
});

test.each([
  'ctx.download("https://example.invalid/a", allow_fail = True)',
  'ctx.download_and_extract("https://example.invalid/a.zip")',
  'ctx.execute(["true"])',
  'ctx.which("gcc")',
  'ctx.read("/outside/file")',
  'ctx.read("../../../outside/file")',
  'ctx.workspace_root.get_child("../outside/file").exists',
  'ctx.symlink("/outside", "link")',
  'ctx.read("../bazel_tools/tools/BUILD")',
  'ctx.os.environ["HOME"]',
  'ctx.getenv("SDK") or fail("no SDK")',
])("%s is unsupported", (body) => {
  const { read } = repositoryFrom(body, { "/outside/file": "private" });
  expect(errorOf(() => read("@r//:out"))).toMatchObject({ kind: "unsupported", location: { line: 2 } });
});

test.each([
  ['fail("no")', "no"],
  ['ctx.read("none")', "No such file"],
  ['ctx.file("a")\nctx.file("a/b")', "Not a directory"],
  ['ctx.file("a")\nctx.symlink("b", "a")', "File exists"],
  ['ctx.symlink("a", "b")\nctx.symlink("b", "a")\nctx.read("a")', "No such file"],
  ['ctx.path(Label("//none:a"))', "Unable to load package"],
  ['make(name = "nested")', "can only be called from within module extension"],
])("%s is an error, even with a fetched copy on disk", (body, message) => {
  const { read } = repositoryFrom(body, { "/v/+_repo_rules+r/out": "" }, { vendorDir: "/v" });
  const error = errorOf(() => read("@r//:out"));
  expect(error.kind).toBe("error");
  expect(error.message).toContain(message);
});

test("--override_repository replaces a rule's result", () => {
  const overrideRepository = new Map([["r", "/mine"]]);
  const { read } = repositoryFrom(
    'fail("ran")',
    { "/mine/REPO.bazel": "", "/mine/out": "mine" },
    { overrideRepository },
  );
  expect(read("@r//:out")).toBe("mine");
});

test("given answers stand in for programs and downloads", () => {
  const given = graphOf({ "/given/index": "listed" }).graph.get("").files;
  const outside: Outside = {
    which: (program) => (program === "gcc" ? "/opt/gcc" : null),
    execute: ({ arguments: words }, { repository }) => ({
      returnCode: 3,
      stdout: `${repository} ${words}`,
      stderr: "",
    }),
    supply: () => ({ files: given, path: "/given/index", sha256: "0".repeat(64) }),
  };
  const body = `ran = ctx.execute([ctx.which("gcc"), "-v"])
    ctx.download("https://example.invalid/index", "index")
    print(ctx.which("cc"), ran.return_code, ran.stdout, ctx.read("index"))`;
  const { graph, printed } = repositoryFrom(body, {}, { outside: [{}, outside] });
  graph.get("+_repo_rules+r");
  expect(printed).toEqual(["None 3 +_repo_rules+r /opt/gcc,-v listed"]);
});
