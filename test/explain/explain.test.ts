import { MemoryFileSystem } from "@rulesim/model";
import { Explainer } from "@rulesim/explain";
import { Engine } from "@rulesim/workspace";
import { DirectedGraph } from "graphology";
import { occurrences, tempWorkspace } from "../cli/test-support/temp-workspace";
import { build, FILES } from "./test-support/workspace";

const folder = tempWorkspace(FILES);

/** The sections of each chapter by title, without the places at the ends of lines. */
async function explain(words: string, where = folder) {
  const outcome = await where.run(`explain ${words}`);
  const [head, ...texts] = outcome.stdout.replace(/ {2}\(\S+:\d+:\d+\)$/gm, "").split(/^== .* ==\n/m);
  const [loading, ...analyses] = texts.map((text): Record<string, string[]> => {
    const sections = text.trim().split(/\n(?=\S)/);
    return Object.fromEntries(
      sections.map((section) => section.split(/\n */)).map(([title, ...lines]) => [title, lines]),
    );
  });
  return { ...outcome, head, loading, analyses };
}

describe("loading", () => {
  test("gives the chain of macros, each call with its place and its line", async () => {
    const { stdout, stderr, code } = await explain("//lib:x");
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("  BUILD calls the macro outer  (lib/BUILD:3:6)\n");
    expect(stdout).toContain("  outer calls the macro _inner  (defs.bzl:27:11)\n    _inner(name, **kwargs)\n");
    expect(stdout).toContain("  _inner calls the rule lib  (defs.bzl:24:8)\n");
  });

  test("calls a symbolic macro by its name, and not its implementation's", async () => {
    expect((await explain("//lib:sym_part")).loading.Declared).toEqual(
      expect.arrayContaining(["BUILD calls the symbolic macro symbolic", "symbolic calls the macro _inner"]),
    );
  });

  test("leaves select() undecided, and marks a default", async () => {
    expect((await explain("//lib:x")).loading["Attributes as loaded"].slice(1, -1)).toEqual([
      'srcs = ["//lib:x.c"]',
      'opts = ["-W"] + select({',
      '"//conf:opt": ["-O2"],',
      '"//conf:opt_mint": ["-O3"],',
      '"//conditions:default": [],',
      "})",
      "level = 2  # default",
    ]);
  });

  test("cuts a long list short, but not under --full", async () => {
    expect((await explain("//lib:wide")).stdout).toContain('"9", ... 20 more]');
    expect((await explain("//lib:wide --full")).stdout).toContain('"29",');
  });
});

describe("configurations", () => {
  test("finds the one that a manual target of another package causes", async () => {
    const { head, analyses } = await explain("//lib:x");
    expect(head).toContain("Analysed twice");
    expect(analyses[1].Configuration).toEqual([
      "//app:release starts in the command line's configuration",
      "//app:release has //lib:mid in dep",
      "The transition _to_release on dep changes",
      "compilation_mode: fastbuild -> opt",
      "//conf:flavour: plain -> mint",
      "//lib:mid has //lib:x in deps",
    ]);
    expect(analyses.map((each) => each["Attributes as configured"][0])).toEqual([
      'opts = ["-W"]',
      'opts = ["-W", "-O3"]',
    ]);
    expect(analyses[1].Actions[3]).toMatch(/^\$ cc -W -O3 -o bazel-out\/k8-opt-ST-\w+\/bin\/lib\/x.o$/);
    expect(analyses[0].Providers).toContain('names = depset(["x"])');
  });

  test("says why each branch of a select() won or lost", async () => {
    const [plain, release] = (await explain("//lib:x")).analyses;
    expect(plain["select()"].slice(0, 2)).toEqual([
      "opts: //conditions:default wins",
      "//conf:opt does not match: it needs compilation_mode=opt, and the value is fastbuild",
    ]);
    expect(release["select()"]).toEqual([
      "opts: //conf:opt_mint wins",
      "//conf:opt matches too (compilation_mode=opt), but the winner asks for that and more",
      "//conf:opt_mint matches: compilation_mode=opt; //conf:flavour=mint",
      "//conditions:default is not needed",
    ]);
  });

  test("is one configuration where the flags already say what the transition does", async () => {
    const { analyses } = await explain("//lib:x -c opt --//conf:flavour=mint");
    expect(analyses.map((each) => each.Configuration.slice(1))).toEqual([
      ["compilation_mode: opt", "//conf:flavour: mint"],
    ]);
  });

  test.each([
    ["//app:release", "opts: //conf:opt_mint wins", false],
    ["//lib:x", "opts: //conditions:default wins", false],
    ["//...,-//app/...", "opts: //conditions:default wins", false],
    ["//ways:all", "opts: //conditions:default wins", true],
  ])("--universe_scope=%s shows only what that needs", async (scope, winner, isAlone) => {
    const { head, analyses } = await explain(`//lib:x --universe_scope=${scope}`);
    expect(analyses.map((each) => each["select()"][0])).toEqual([winner]);
    expect(head.includes("Nothing in the scope needs it")).toBe(isAlone);
  });

  test.each([
    ["//ways:halves", 2, ['The transition _both on dep, in its branch "b", changes', "//conf:flavour: plain -> bean"]],
    ["//ways:tool", 1, ["The exec transition on tool changes", "compilation_mode: fastbuild -> opt"]],
    ["//ways:always", 0, ["The transition _to_release on the rule always_release changes"]],
    ["//ts:memo", 1, ["The transition toDebug on dep changes", "compilation_mode: fastbuild -> dbg"]],
  ])("names the transition that leads to %s", async (label, position, lines) => {
    expect((await explain(label)).analyses[position].Configuration).toEqual(expect.arrayContaining(lines));
  });

  test("shortens a long way, and keeps the step that changed the configuration", async () => {
    const chain = build('[lib(name = "n%d" % i, deps = [":n%d" % (i + 1)] if i < 300 else []) for i in range(301)]');
    const where = tempWorkspace({
      ...FILES,
      "chain/BUILD": chain,
      "app/BUILD": build('release(name = "r", dep = "//chain:n0")'),
    });
    expect((await explain("//chain:n300", where)).analyses[1].Configuration.slice(-3)).toEqual([
      "//conf:flavour: plain -> mint",
      "... 299 more in the same configuration",
      "//chain:n299 has //chain:n300 in deps",
    ]);
  });

  test("says which toolchain was chosen, and why the others were not", async () => {
    expect((await explain("//kits:user")).analyses[0].Toolchains).toEqual([
      "//kits:type",
      "//kits:b_linux is chosen, as the first that fits. It gives //kits:kit",
      "//kits:a_mac is not: the target platform @platforms//host:host lacks @platforms//os:osx",
      "//kits:c_linux is not: it fits, but one that was registered before it fits too",
      "//kits:spare is optional, and no toolchain fits",
      "Actions would run on @platforms//host:host",
    ]);
    expect((await explain("//kits:user --platforms=//conf:mac")).analyses[0].Toolchains[1]).toMatch(
      /^\/\/kits:a_mac is chosen/,
    );
  });
});

test.each([
  ["lib/x.c", "Needed by", "//lib:x has //lib:x.c in srcs"],
  ["//lib:mid.a", "The action of //lib:mid that would make it", "$ cc -o bazel-out/k8-fastbuild/bin/lib/mid.a"],
  ["//lib:nick", "Alias", "It stands for //lib:sym_part"],
  ["//lib:friends", "Providers", "PackageSpecificationInfo"],
  [
    "//lib:needs_mac",
    "Incompatible",
    "//lib:mac_only asks for @platforms//os:osx, which the target platform @platforms//host:host lacks",
  ],
  ["//conf:flavour --//conf:flavour=lime", "In this configuration", "Its value is lime"],
  ["//conf:opt -c opt", "In this configuration", "It matches: compilation_mode=opt"],
  ["//kits:kit", "Needed by", "//kits:user gets //kits:kit as its toolchain"],
  ["@platforms//os:linux", "Providers", "ConstraintValueInfo"],
  ["//ways:stem", "Aspect //:defs.bzl%seen", "//ways:looks asks for it on at"],
  ["//ways:leaf", "Aspect //:defs.bzl%seen", "It spreads here from //ways:stem, along deps"],
  ["//lib:nick --aspects=//:defs.bzl%seen", "Alias", "It stands for //lib:sym_part"],
  ["//lib:wide --aspects=//:defs.bzl%seen", "Aspect //:defs.bzl%seen", 'labels = ["//lib:wide"]'],
  ["//:defs.bzl%seen", "Runs on", "It spreads here from //ways:stem, along deps"],
  ["//tests:good_test", "Verdict", "PASSED"],
  ["//tests:bad_test", "Verdict", "- expected: 2"],
  ["//tests:suite", "Tests", "//tests:bad_test FAILED"],
  ["//ts:memo", "Providers", 'sizes = {"a": 1.5}'],
])("%s has, under %s: %s", async (words, title, line) => {
  const { code, analyses } = await explain(words);
  expect(analyses[0][title]).toContain(line);
  expect(code).toBe(0);
});

test("a test has every suite that holds it, and a unit test its stub", async () => {
  const { loading, analyses } = await explain("//tests:good_test");
  expect(loading.Suites).toEqual(["//tests:suite", "//ci:everything"]);
  expect(analyses[0].Verdict[1]).toContain("stub target");
});

test("TypeScript's macros are in the chain", async () => {
  expect((await explain("//ts:memo")).stdout).toContain(
    '  BUILD.ts calls the macro noted  (ts/BUILD.ts:3:3)\n    noted("memo");\n  noted calls the rule note  (ts/rules.ts:13:3)\n',
  );
});

test("so are its symbolic macros, and a finalizer that runs after them", async () => {
  const where = tempWorkspace({
    "defs.ts": `import { macro, native } from "rulesim";
export const inner = macro("inner", { implementation: ({ name }) => native.filegroup({ name }) });
export const last = macro("last", { finalizer: true, implementation: ({ name }) => inner({ name }) });`,
    "BUILD.ts": 'import { last } from "./defs";\nexport default () => last({ name: "x" });',
  });
  expect((await explain("//:x", where)).loading.Declared.filter((line) => line.includes(" calls "))).toEqual([
    "BUILD.ts calls the finalizer last",
    "last calls the symbolic macro inner",
    "inner calls the rule filegroup",
  ]);
});

describe("a target that fails", () => {
  test.each([
    ["//bad:fails", "Attributes as configured", 'opts = ["-g"]', "not in this mode"],
    ["//bad:victim", "Dependencies", "deps: //bad:fails, which failed", "It needs //bad:fails"],
    ["//bad:unmatched", "select()", "opts: no branch wins", "Would a default condition help?"],
    [
      "//bad:ambiguous -c opt --//conf:flavour=mint",
      "select()",
      "//conf:mint matches: //conf:flavour=mint",
      "ambiguous match",
    ],
    ["//bad:always_fails", "Configuration", "compilation_mode: fastbuild -> opt", "It needs //bad:only_fast"],
    ["//bad:ring", "Dependencies", "deps: //bad:round, which failed", "cycle in dependency graph"],
    ["//bad:never.a", "Error", "It needs //bad:no_file, where analysis fails", "not in this mode"],
    ["//bad:clashes", "Actions", "Compile", "conflicting actions"],
    ["//bad:allergic --aspects=//:defs.bzl%seen", "Actions", "Compile", "the aspect refuses"],
    ["//bad:cc", "Configuration", "//bad:cc starts in the command line's configuration", "UNSUPPORTED"],
    ["//kits:user --platforms=//conf:bare", "Configuration", "platforms: [//conf:bare]", "//kits:a_mac was rejected"],
  ])("%s is told up to its error", async (words, title, line, error) => {
    const { code, stdout, analyses } = await explain(words);
    expect(analyses[0][title]).toContain(line);
    expect(stdout.slice(stdout.indexOf("\nError"))).toContain(error);
    expect(code).toBe(1);
  });

  test("is found in a configuration that only a failing target reaches", async () => {
    const { head, analyses } = await explain("//bad:only_fast");
    expect(head).toContain("fails in 1 of them");
    expect(analyses.map((each) => "Error" in each)).toEqual([false, true]);
    expect(analyses[1]["Needed by"]).toContain("//bad:broken_release has //bad:only_fast in dep");
  });

  test("with its package is told as far as loading got", async () => {
    const where = tempWorkspace({ ...FILES, "torn/BUILD": build('outer(name = "early")', 'fail("stop")') });
    const { code, loading, analyses } = await explain("//torn:early", where);
    expect([code, loading.Declared[0], analyses]).toEqual([1, "BUILD calls the macro outer", []]);
    expect(loading.Error[0]).toBe("torn/BUILD:4:5: Error in fail: stop");
  });

  test("elsewhere in the workspace costs only a warning", async () => {
    const { code, stderr, analyses } = await explain("//lib:x", tempWorkspace({ ...FILES, "torn/BUILD": "lib(" }));
    expect([code, analyses.length]).toEqual([0, 2]);
    expect(stderr).toMatch(/^WARNING: part of the workspace did not load.*\n {2}torn\/BUILD:1:/);
  });
});

test.each([
  ["", 2, "missing label"],
  ["//lib:all", 2, "'//lib:all' is a pattern"],
  ["//lib:wid", 1, "did you mean"],
  ["//:defs.bzl%lib", 1, "is not an aspect"],
  ["//lib:x --universe_scope=//nowhere", 1, "no such package 'nowhere'"],
  ["//lib:x -c fast", 2, "fast"],
])("explain %s is refused", async (words, code, message) => {
  const outcome = await folder.run(`explain ${words}`);
  expect([outcome.code, outcome.stdout]).toEqual([code, ""]);
  expect(outcome.stderr).toContain(message);
});

test("a section that two configurations share is shown once, but under --full", async () => {
  expect(occurrences((await explain("//ts:memo")).stdout, 'loud = "hi!"')).toBe(1);
  expect(occurrences((await explain("//ts:memo --full")).stdout, 'loud = "hi!"')).toBe(2);
});

describe("as data", () => {
  const explainer = (files: Record<string, string>) => {
    const fileSystem = new MemoryFileSystem("/ws", Object.entries(files));
    return new Explainer(new Engine({ root: "/ws", fileSystem, createGraph: () => new DirectedGraph() }));
  };

  test("a story can be sent to another thread, and can be of one configuration", () => {
    const stories = explainer(FILES);
    const whole = stories.explain("//lib:x");
    expect(JSON.parse(JSON.stringify(whole))).toEqual(whole);
    expect(stories.explain("//lib:x", whole.chapters[2].configuration).chapters).toEqual([
      whole.chapters[0],
      whole.chapters[2],
    ]);
  });

  test("a provider that holds itself, or that shares its parts, stays small", () => {
    const defs = `P = provider()
def _impl(ctx):
    ring = []
    ring.append(ring)
    wide = [1]
    for _ in range(60):
        wide = [wide] * 10
    return [P(ring = ring, wide = wide)]
r = rule(_impl)`;
    const story = explainer({
      "MODULE.bazel": "",
      "defs.bzl": defs,
      BUILD: 'load(":defs.bzl", "r")\nr(name = "x")',
    }).explain("//:x");
    const text = JSON.stringify(story);
    expect(text).toContain("ring = [...]");
    expect(text.length).toBeLessThan(50_000);
  });
});
