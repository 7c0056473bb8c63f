import { flagsOf, VERBS } from "@rulesim/cli";
import { Engine } from "@rulesim/workspace";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { LOAD_RULES, SHOW_FLAGS, workspaceWith } from "./test-support/rules";
import { TempFolder, tempWorkspace, verdicts } from "./test-support/temp-workspace";

const projectFile = (path: string) => readFileSync(join(__dirname, "../..", path), "utf8");

describe("flags", () => {
  const workspace = workspaceWith(SHOW_FLAGS);

  test.each([
    ["build //:show -c opt --//:word=a=b", "word=a=b mode=opt"],
    ["build --compilation_mode dbg -k- --nokeep_going --keep_going=no -- //:show", "word=none mode=dbg"],
    ["build --flag_alias=w=//:word --w=short //:show", "word=short mode=fastbuild"],
    ["--batch --host_jvm_args -Xmx1g build --jobs 4 -j 2 -s --nobuild --verbose_failures //:show", "word=none"],
  ])("%s", async (command, printed) => {
    expect(await workspace.run(command)).toMatchObject({ code: 0, stderr: expect.stringContaining(printed) });
  });

  test.each([
    ["tests //...", "Command 'tests' not found (did you mean 'test'?)"],
    ["run //:show", "it runs nothing"],
    ["test --keep_goin //...", "Unrecognized option: --keep_goin (did you mean '--keep_going'?)"],
    ["test --nokeep_goin //...", "(did you mean '--nokeep_going'?)"],
    ["build --junit_output=x //...", "--junit_output is a flag of: test, coverage"],
    ["query --copt=-O2 //...", "Unrecognized option: --copt"],
    ["--keep_going build //...", "Only startup flags can come before the verb"],
    ["build //... -//:show", "Negative target patterns can only appear after the end of options marker"],
    ["build //... --vendor_dir", "Expected value after --vendor_dir"],
    ["build //... --novendor_dir", "Illegal use of 'no' prefix"],
    ["build //... --nokeep_going=1", "Unexpected value after boolean option"],
    ["build //... --keep_going=maybe", "'maybe' is not a boolean"],
    ["build //... --max_computation_steps=many", "'many' is not an int"],
    ["build //... --max_computation_steps=-1", "cannot be negative"],
    ["build //... --override_module=x", "expected the form NAME=VALUE"],
    ["build //... --//:absent=1", "//:absent"],
    ["test //... --test_output=error", "did you mean 'errors'"],
    ["query", "missing query expression"],
    ["query --query_file=absent", "no such file"],
  ])("%s exits 2", async (command, message) => {
    expect(await workspace.run(command)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("a query comes from several words or a file, and goes to stdout or a file", async () => {
    expect((await workspace.run("query //:all except //:word")).stdout).toBe("//:show\n");
    workspace.write({ "q.txt": "//:word\n" });
    expect(await workspace.run("query --query_file q.txt --output_file=out/r.txt")).toMatchObject({
      code: 0,
      stdout: "",
    });
    expect(workspace.read("out/r.txt")).toBe("//:word\n");
    expect(await workspace.run("query //:all - //:all")).toEqual({
      code: 0,
      stdout: "",
      stderr: "INFO: Empty results\n",
    });
  });

  test("cquery takes configuration flags and a Starlark file, and exits 1 where query exits 7", async () => {
    workspace.write({ "format.star": "def format(target):\n    return target.label.name.upper()\n" });
    const outcome = await workspace.run("cquery //:show -c opt --output=starlark --starlark:file=format.star");
    expect(outcome).toEqual({ code: 0, stdout: "SHOW\n", stderr: expect.stringContaining("mode=opt") });
    const codes = [];
    for (const verb of ["query", "cquery", "aquery"]) codes.push((await workspace.run(`${verb} //:absent`)).code);
    expect(codes).toEqual([7, 1, 1]);
  });
});

describe("limits", () => {
  test.each([
    ["--max_computation_steps", "[i for i in range(5000)]", "too many steps"],
    ["--max_value_size", 'X = "x" * 5000', "--max_value_size"],
    ["--max_source_size", `# ${"x".repeat(5000)}`, "--max_source_size"],
    ["--nested_set_depth_limit", 'load(":deep.bzl", "deep")\ndeep(1500)', "depth"],
  ])("%s lowers and lifts its limit", async (flag, build, message) => {
    const workspace = tempWorkspace({
      BUILD: `${build}\nfilegroup(name = "a")`,
      "deep.bzl":
        "def deep(n):\n    d = depset([-1])\n    for i in range(n):\n        d = depset([i], transitive = [d])\n    return d.to_list()\n",
    });
    const lowered = await workspace.run(`query //:a ${flag}=1000`);
    expect(lowered).toMatchObject({ code: 7, stderr: expect.stringContaining(message) });
    expect(await workspace.run(`query //:a ${flag}=0`)).toMatchObject({ code: 0, stdout: "//:a\n" });
  });
});

describe("where it runs", () => {
  const workspace = workspaceWith("", {
    "é dir/sub/BUILD": `${LOAD_RULES}print("here")\ncheck_test(name = "t")`,
    "other/BUILD": `${LOAD_RULES}check_test(name = "t")`,
  });

  test("a subfolder and a symlink give the root's result, and patterns and paths start there", async () => {
    const fromRoot = await workspace.run(["test", "//é dir/..."]);
    expect(fromRoot.stdout).toContain("//é dir/sub:t  PASSED");
    const links = new TempFolder();
    symlinkSync(workspace.root, links.path("root"));
    symlinkSync(workspace.path("é dir/sub"), links.path("sub"));
    expect(await workspace.run("test ...", { cwd: workspace.path("é dir") })).toEqual(fromRoot);
    expect(await workspace.run(["test", "é dir/sub:all"], { cwd: links.path("root") })).toEqual(fromRoot);
    expect(await workspace.run("test :t --json_output=r.json", { cwd: links.path("sub") })).toEqual(fromRoot);
    expect(JSON.parse(workspace.read("é dir/sub/r.json")).tests).toHaveLength(1);
  });

  test("outside a workspace it says how to make one", async () => {
    const outcome = await new TempFolder().run("test //...");
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(/within a workspace[^]*rulesim init/) });
  });
});

describe("help and version", () => {
  const folder = new TempFolder();

  test.each(["", "help", "--help", "-h"])("'%s' lists the verbs", async (command) => {
    const { code, stdout } = await folder.run(command);
    expect(code).toBe(0);
    for (const { name, summary } of VERBS) expect(stdout).toMatch(new RegExp(`${name} +${summary}`));
  });

  test.each(VERBS.filter((verb) => verb.sections))("$name --help lists each of its flags", async (verb) => {
    const outcome = await folder.run(`${verb.name} --help`);
    expect(outcome).toEqual(await folder.run(`help ${verb.name}`));
    for (const { name } of flagsOf(verb)) expect(outcome.stdout).toMatch(new RegExp(`--(?:\\[no\\])?${name}\\b`));
  });

  test("the manual names each verb, and each flag that is not a query's or a configuration's", () => {
    const manual = readdirSync(join(__dirname, "../../docs"))
      .filter((name) => name.endsWith(".md") && name !== "compatibility.md")
      .map((name) => projectFile(`docs/${name}`))
      .join("\n");
    const groups = VERBS.flatMap((verb) => verb.flagGroups).filter(({ title }) => !/Query|Configuration/.test(title));
    const names = [...VERBS.map(({ name }) => `\`${name}`), ...groups.flatMap((g) => g.flags.map(({ name }) => name))];
    expect(names.filter((name) => !manual.includes(name))).toEqual([]);
  });

  test.each(["version", "--version"])("%s gives the package's version", async (command) => {
    const { version } = JSON.parse(projectFile("package.json"));
    expect(await folder.run(command)).toEqual({ code: 0, stdout: `rulesim ${version}\n`, stderr: "" });
  });
});

describe("init", () => {
  test("writes BUILD.example and its companions, and their tests pass beside node_modules", async () => {
    const folder = new TempFolder({ "node_modules/x/BUILD": "not Starlark" });
    expect((await folder.run("init")).code).toBe(0);
    expect(folder.read("BUILD")).toBe(projectFile("BUILD.example"));
    const outcome = await folder.run("test //...");
    expect(outcome).toMatchObject({ code: 0, stderr: "" });
    expect(verdicts(outcome)).toEqual({ "//:format_test": "PASSED", "//:greets_deps_test": "PASSED" });
    expect((await folder.run("aquery -c opt //:everyone --include_file_write_contents")).code).toBe(0);

    folder.write({ "greeting.bzl": folder.read("greeting.bzl").replace("Hello", "Bye") });
    expect(Object.values(verdicts(await folder.run("test //...")))).toEqual(["FAILED", "FAILED"]);
  });

  test("overwrites nothing, hides no BUILD.ts and writes through no link", async () => {
    const folder = new TempFolder({ "w/BUILD.ts": "mine", "w/WORKSPACE": "mine", "w/greeting.bzl": "mine" });
    symlinkSync(folder.path("elsewhere"), folder.path("w/.bazelignore"));
    const { code, stdout } = await folder.run("init w");
    expect([code, stdout.match(/^wrote .*/gm)]).toEqual([0, ["wrote  greeting_tests.bzl"]]);
    expect(folder.read("w/greeting.bzl")).toBe("mine");
    expect(readdirSync(folder.root)).toEqual(["w"]);
  });

  test("a folder that cannot be made is a bad command line", async () => {
    const outcome = await new TempFolder({ file: "" }).run("init file/w");
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot write the starter workspace") });
  });
});

describe("the terminal", () => {
  const workspace = workspaceWith('check_test(name = "a")\ncheck_test(name = "b", ok = False)');
  const terminal = { stdoutIsTerminal: true, stderrIsTerminal: true };
  afterEach(() => jest.restoreAllMocks());

  test("colour is for a stream that is a terminal, and never under NO_COLOR", async () => {
    const coloured = async (flags: string, io: object) => {
      const { stdout, stderr } = await workspace.run(`test //... --noshow_progress ${flags}`, io);
      return [stdout.includes("\x1b["), stderr.includes("\x1b[")];
    };
    expect(await coloured("", terminal)).toEqual([true, true]);
    expect(await coloured("", { stderrIsTerminal: true })).toEqual([false, true]);
    expect(await coloured("--color=yes", { env: { FORCE_COLOR: "1" } })).toEqual([false, false]);
    expect(await coloured("--color=yes", { ...terminal, env: { NO_COLOR: "1" } })).toEqual([false, false]);
    expect(await coloured("--color=no", terminal)).toEqual([false, false]);
    expect(await coloured("", { ...terminal, env: { TERM: "dumb" } })).toEqual([false, false]);
  });

  test("a slow run shows progress on a terminal, and erases it", async () => {
    let now = 0;
    jest.spyOn(Date, "now").mockImplementation(() => (now += 1000));
    workspace.write({ "sub/BUILD": "" });
    const { stderr } = await workspace.run("test //... --test_output=summary", terminal);
    expect(stderr).toContain("Loading: ");
    expect(stderr.endsWith("Analyzing: 1 of 2 targets\r\x1b[K")).toBe(true);
    expect((await workspace.run("test //... --test_output=summary")).stderr).toBe("");
  });

  test("output comes in few writes", async () => {
    const chatty = workspaceWith('[(print(i), check_test(name = "t%d" % i)) for i in range(300)]');
    const [stdout, stderr] = [jest.fn(), jest.fn()];
    await chatty.run("test //...", { stdout, stderr });
    expect([stdout.mock.calls.length, stderr.mock.calls.length]).toEqual([1, 1]);
  });

  test("a bug exits 37 and says so, with a stack only if asked", async () => {
    jest.spyOn(Engine.prototype, "test").mockImplementation(() => {
      throw new TypeError("oops");
    });
    const { code, stderr } = await workspace.run("test //...");
    expect([code, stderr]).toEqual([37, expect.stringMatching(/a bug in rulesim[^]*oops/)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect((await workspace.run("test //... --stack_trace")).stderr).toMatch(/^\s+at /m);
  });
});
