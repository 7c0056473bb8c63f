import {
  AnalysisFailureInfo,
  attr,
  DefaultInfo,
  depset,
  type Depset,
  ExecutionInfo,
  fail,
  type File,
  InstrumentedFilesInfo,
  native,
  OutputGroupInfo,
  provider,
  rule,
  RunEnvironmentInfo,
  struct,
  subrule,
  load,
  TemplateVariableInfo,
  toPlain,
  workspace,
} from "rulesim";
import { analysisTest, helperTarget, matching } from "rulesim/testing";
import { inspect, is, paths } from "./test-support/inspect";

const BIN = "bazel-out/k8-fastbuild/bin";

const program = rule("program", {
  executable: true,
  attrs: { data: attr.labelList({ allowFiles: true }) },
  implementation(ctx) {
    const executable = ctx.actions.declareFile(`${ctx.label.name}.sh`);
    ctx.actions.write(executable, "#!/bin/sh", { isExecutable: true });
    const own = ctx.runfiles({
      files: ctx.files.data,
      symlinks: { link: executable },
      rootSymlinks: { top: executable },
    });
    const runfiles = own.mergeAll(ctx.attr.data.map((dep) => dep.get(DefaultInfo).defaultRunfiles));
    return [DefaultInfo({ executable, runfiles }), RunEnvironmentInfo({ environment: { MODE: "run" } })];
  },
});
const TOOL = attr.label({ default: "//:tool", executable: true, cfg: "exec" });
const before = () => program({ name: "tool", data: ["tool.cfg"] });

describe("providers", () => {
  const SizeInfo = provider("SizeInfo", {
    init({ width, height = width }: { width: number; height?: number }) {
      if (width < 0) fail("negative width");
      return { area: width * height, shape: struct({ isSquare: width === height }) };
    },
  });
  const sized = rule("sized", {
    attrs: { width: attr.int() },
    provides: [SizeInfo],
    implementation: (ctx) => [SizeInfo({ width: ctx.attr.width })],
  });
  const user = inspect({ dep: attr.label({ mandatory: true, providers: [SizeInfo] }) }, (ctx) =>
    ctx.attr.dep.get(SizeInfo),
  );

  test("init makes the fields from the arguments", () => {
    const { area, shape } = user.of({ dep: ":s" }, { before: () => sized({ name: "s", width: 3 }) });
    expect([is<number>(area), is<boolean>(shape.isSquare)]).toEqual([9, true]);
    expect(() => user.of({ dep: ":s" }, { before: () => sized({ name: "s", width: -1 }) })).toThrow("negative width");
  });

  test("an attribute can require one, and a rule can promise one", () => {
    expect(() => user.of({ dep: ":tool" }, { before })).toThrow("does not have mandatory providers: 'SizeInfo'");
    const liar = rule("liar", { provides: [SizeInfo], implementation() {} });
    expect(() => user.of({ dep: ":s" }, { before: () => liar({ name: "s" }) })).toThrow(
      "advertised the 'SizeInfo' provider",
    );
  });

  test("Starlark calls one with keywords", () => {
    const ws = workspace({
      "size.ts": { SizeInfo },
      "defs.bzl": 'load(":size.ts", "SizeInfo")\nr = rule(lambda ctx: [SizeInfo(width = 2, height = 5)])',
      BUILD: 'load(":defs.bzl", "r")\nr(name = "x")',
    });
    expect(ws.analyze("//:x").get(SizeInfo).area).toBe(10);
  });
});

test.each([
  ["default", "a b c d"],
  ["postorder", "a b c d"],
  ["preorder", "d b a c"],
  ["topological", "d b c a"],
] as const)("a diamond of depsets in the order %s is %s", (order, expected) => {
  const over = (item: string, ...transitive: Depset<string>[]) => depset([item], { transitive, order });
  const a = over("a");
  expect(over("d", over("b", a), over("c", a)).toList().join(" ")).toBe(expected);
});

test("a program has its runfiles, those of its data, and its environment", () => {
  const BUILD = () => {
    before();
    program({ name: "x", data: [":tool"] });
  };
  const target = workspace({ BUILD }).analyze("//:x");
  const { defaultRunfiles, filesToRun } = target.get(DefaultInfo);
  expect(paths(defaultRunfiles.files).sort()).toEqual(["tool.cfg", "tool.sh", "x.sh"]);
  expect(
    defaultRunfiles.rootSymlinks.toList().map(({ path, targetFile }) => `${path}=${targetFile.basename}`),
  ).toContain("top=x.sh");
  expect([filesToRun.executable?.path, target.get(RunEnvironmentInfo).environment.get("MODE")]).toEqual([
    `${BIN}/x.sh`,
    "run",
  ]);
});

describe("actions", () => {
  const ATTRS = { srcs: attr.labelList({ allowFiles: true }), _tool: TOOL };
  const given = { srcs: ["a.c", "d/b.c"] };

  test("run, with every form of Args", () => {
    const [action] = inspect(ATTRS, (ctx) => {
      const out = ctx.actions.declareFile("out");
      const args = ctx.actions
        .args()
        .add("-o", out)
        .add(3, { format: "-O%s" })
        .addAll(ctx.files.srcs, { mapEach: (file) => file.basename, beforeEach: "-i" })
        .addAll("--dirs", depset(["x", "y"]), { formatEach: "%s/", terminateWith: "--" })
        .addAll("--none", [])
        .addAll(["p", "p", "skip"], { uniquify: true, mapEach: (word) => (word === "skip" ? null : [word, "q"]) })
        .addJoined("--all", ctx.files.srcs, { joinWith: ",", formatJoined: "[%s]" });
      ctx.actions.run({
        executable: ctx.executable._tool,
        arguments: ["first", args],
        inputs: ctx.files.srcs,
        outputs: [out],
        mnemonic: "Compile",
        progressMessage: "Compiling %{label}",
        env: { LANG: "C" },
        executionRequirements: { "no-remote": "1" },
      });
    }).analyze(given, { before }).actions;
    expect(action.argv?.slice(1).join(" ")).toBe(
      `first -o ${BIN}/out -O3 -i a.c -i b.c --dirs x/ y/ -- p q --all [a.c,d/b.c]`,
    );
    expect(action.argv?.[0]).toMatch(/-exec-.*\/tool.sh$/);
    expect(paths(action.inputs)).toEqual(expect.arrayContaining(["a.c", "d/b.c", "tool.sh"]));
    expect([action.progressMessage, toPlain(action.env), toPlain(action.executionRequirements)]).toEqual([
      "Compiling //:x",
      { LANG: "C" },
      { "no-remote": "1" },
    ]);
  });

  test("runShell, with a param file and a directory", () => {
    const [action] = inspect(ATTRS, (ctx) => {
      const args = ctx.actions
        .args()
        .addAll(ctx.files.srcs)
        .useParamFile("@%s", { useAlways: true })
        .setParamFileFormat("multiline");
      const tools = [ctx.attr._tool.get(DefaultInfo).filesToRun];
      ctx.actions.runShell({
        command: "pack $@",
        arguments: [args],
        tools,
        outputs: [ctx.actions.declareDirectory("tree")],
      });
    }).analyze(given, { before }).actions;
    expect(action.argv).toContain("pack $@");
    expect(action.paramFiles).toEqual([
      { argument: `@${BIN}/tree-0.params`, path: `${BIN}/tree-0.params`, content: "a.c\nd/b.c\n", always: true },
    ]);
    expect([action.outputs.toList()[0].isDirectory, paths(action.tools)[0]]).toEqual([true, "tool.sh"]);
  });

  test("write, expandTemplate, symlink and doNothing", () => {
    const { actions } = inspect(ATTRS, ({ actions, files }) => {
      const list = actions.declareFile("sub/list");
      actions.write({ output: list, content: actions.args().addAll(["a b", "c"]) });
      actions.expandTemplate({
        template: files.srcs[0],
        output: actions.declareFile("filled", { sibling: list }),
        substitutions: { "{who}": "you" },
        computedSubstitutions: actions
          .templateDict()
          .addJoined("{all}", depset(files.srcs), { joinWith: "+", mapEach: (file) => file.extension }),
      });
      actions.symlink({ output: actions.declareFile("copy"), targetFile: list });
      actions.symlink({ output: actions.declareSymlink("dangling"), targetPath: "../nowhere" });
      actions.doNothing({ mnemonic: "Idle", inputs: [list] });
    }).analyze(given, { before, files: { "a.c": "hi {who} {all}" } });
    expect(actions.map(({ mnemonic }) => mnemonic)).toEqual([
      "FileWrite",
      "TemplateExpand",
      "Symlink",
      "UnresolvedSymlink",
      "Idle",
    ]);
    expect(actions.slice(0, 2).map(({ content }) => content)).toEqual(["'a b'\nc\n", "hi you c+c"]);
    expect([paths(actions[1].outputs), paths(actions[2].inputs)]).toEqual([["sub/filled"], ["sub/list"]]);
  });

  test("a file needs exactly one", () => {
    expect(() => inspect({}, (ctx) => ctx.actions.declareFile("orphan")).of({})).toThrow("no generating action");
    const twice = inspect({}, ({ actions }) => ["a", "b"].map((text) => actions.write(actions.declareFile("f"), text)));
    expect(() => twice.of({})).toThrow("conflicting actions");
  });
});

test("locations and Make variables expand", () => {
  const variables = rule("variables", { implementation: () => [TemplateVariableInfo({ vars: { CC: "clang" } })] });
  const expand = inspect({ data: attr.labelList({ allowFiles: true }), cmd: attr.string() }, (ctx) =>
    ctx.tokenize(ctx.expandMakeVariables("cmd", ctx.expandLocation(ctx.attr.cmd, ctx.attr.data), { OWN: "'o w n'" })),
  );
  const setting = {
    flags: { define: "USER=me" },
    before() {
      variables({ name: "vars" });
      native.genrule({ name: "gen", outs: ["1.h", "2.h"], cmd: "touch $(OUTS)" });
    },
  };
  const cmd = "$(CC) $(location a.c) $(execpaths :gen) $(rootpaths :gen) $(USER) $(OWN) $$HOME $(COMPILATION_MODE)";
  expect(expand.of({ cmd, data: ["a.c", ":gen"], toolchains: [":vars"] }, setting)).toEqual([
    "clang",
    "./a.c",
    `${BIN}/1.h`,
    `${BIN}/2.h`,
    "./1.h",
    "./2.h",
    "me",
    "o w n",
    "$HOME",
    "fastbuild",
  ]);
  expect(() => expand.of({ cmd: "$(NOPE)" })).toThrow("$(NOPE) not defined");
});

test("ctx tells of the target and the configuration", () => {
  const facts = inspect({}, (ctx) => [
    ctx.binDir.path,
    ctx.buildFilePath,
    ctx.workspaceName,
    ctx.features,
    ctx.disabledFeatures,
    ctx.configuration.coverageEnabled,
  ]);
  expect(facts.of({ features: ["a", "-b"] })).toEqual([BIN, "BUILD", "_main", ["a"], ["b"], false]);
});

test("output groups, coverage and execution requirements are providers", () => {
  const docsTest = rule("docs_test", {
    test: true,
    attrs: { srcs: attr.labelList({ allowFiles: true }) },
    implementation(ctx) {
      const [executable, html] = ["run", "html"].map((name) => ctx.actions.declareFile(name));
      ctx.actions.runShell({ command: "make", outputs: [executable, html] });
      return [
        DefaultInfo({ executable }),
        OutputGroupInfo({ html: [html], sources: depset(ctx.files.srcs) }),
        ctx.instrumentedFilesInfo({ sourceAttributes: ["srcs"], extensions: ["md"] }),
        ExecutionInfo({ requirements: { local: "1" } }),
      ];
    },
  });
  const ws = workspace({
    BUILD() {
      docsTest({ name: "docs", srcs: ["a.md", "b.png"], size: "small" });
      native.filegroup({ name: "pages", srcs: [":docs"], outputGroup: "html", testonly: true });
    },
  });
  const docs = ws.analyze("//:docs", { flags: { collect_code_coverage: true, instrument_test_targets: true } });
  expect(paths(docs.get(OutputGroupInfo).sources)).toEqual(["a.md", "b.png"]);
  expect(paths(docs.get(InstrumentedFilesInfo).instrumentedFiles)).toEqual(["a.md"]);
  expect(docs.get(ExecutionInfo).requirements.has("local")).toBe(true);
  expect(paths(ws.analyze("//:pages").files)).toEqual(["html"]);
  expect(ws.test("//:docs")[0].status).toBe("NOT RUN");
});

test("a failure becomes AnalysisFailureInfo where that is allowed", () => {
  const broken = rule("broken", { implementation: (ctx) => fail("no good:", ctx.label.name) });
  const ws = workspace({
    BUILD() {
      helperTarget(broken, { name: "cause" });
      helperTarget(program, { name: "victim", data: [":cause"] });
      analysisTest({
        name: "fails_test",
        target: ":victim",
        expectFailure: true,
        impl: (env, target) => env.expect.thatTarget(target).failures().containsPredicate(matching.contains("no good")),
      });
    },
  });
  expect(() => ws.analyze("//:victim")).toThrow("no good: cause");
  const { causes } = ws.analyze("//:victim", { flags: { allow_analysis_failures: true } }).get(AnalysisFailureInfo);
  expect(causes.toList().map(({ label, message }) => [label.name, message.includes("no good")])).toEqual([
    ["cause", true],
  ]);
  expect(ws.test("//...")).toEqual([{ label: "//:fails_test", status: "PASSED", failures: [] }]);
});

describe("a subrule", () => {
  const stamp = subrule("stamp", { implementation: (ctx) => `${ctx.label.name}.min` });
  const minify = subrule("minify", {
    attrs: { _tool: TOOL },
    subrules: [stamp],
    implementation(ctx, { src }: { src: File }, { _tool }) {
      const out = ctx.actions.declareFile(stamp());
      ctx.actions.run({ executable: _tool, arguments: [src.path], inputs: [src], outputs: [out] });
      return out;
    },
  });
  const analyze = (subrules: (typeof minify)[]) => {
    const site = rule("site", {
      attrs: { src: attr.label({ mandatory: true, allowSingleFile: true }) },
      subrules,
      implementation: (ctx) => DefaultInfo({ files: depset([is<File>(minify({ src: ctx.file.src }))]) }),
    });
    return workspace({ BUILD: () => (before(), site({ name: "x", src: "a.js" })) }).analyze("//:x");
  };

  test("registers actions for its rule, with a tool of its own", () => {
    const { files, actions } = analyze([minify]);
    expect([paths(files), actions[0].argv]).toEqual([["x.min"], [expect.stringMatching(/tool.sh$/), "a.js"]]);
  });

  test("can be called from the other language", () => {
    const ws = workspace(
      {
        "parts.ts": { minify },
        "defs.bzl": `load(":parts.ts", "minify")
site = rule(lambda ctx: [DefaultInfo(files = depset([minify(src = ctx.file.src)]))], subrules = [minify], attrs = {"src": attr.label(allow_single_file = True)})
def _join(ctx, parts):
    return ctx.label.name + json.encode(parts)
join = subrule(implementation = _join)`,
        "joined.ts": `import { load, print, rule } from "rulesim";
        const { join } = load(":defs.bzl");
        export const joined = rule("joined", { subrules: [join], implementation: () => print(join({ parts: { a: [1] } })) });`,
        BUILD() {
          before();
          load(":defs.bzl").site({ name: "x", src: "a.js" });
          load(":joined.ts").joined({ name: "y" });
        },
      },
      { onPrint: (text) => printed.push(text) },
    );
    const printed: string[] = [];
    ws.analyze("//:y");
    expect([paths(ws.analyze("//:x").files), printed]).toEqual([["x.min"], ['y{"a":[1]}']]);
  });

  test("must be declared by the rule that calls it", () => {
    expect(() => analyze([])).toThrow("must declare");
  });
});
