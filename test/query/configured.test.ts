import { queriesOn } from "./test-support/workspace";

const BIN = "bazel-out/k8-fastbuild/bin";
const { cquery, aquery } = queriesOn({
  "defs.bzl": `def _aspect_impl(target, ctx):
    ctx.actions.write(ctx.actions.declare_file(ctx.label.name + ".note"), "seen")
    return []
noting = aspect(implementation = _aspect_impl)

def _impl(ctx):
    params, out, filled = [ctx.actions.declare_file(name) for name in ["params", "out", "filled"]]
    ctx.actions.write(params, ctx.actions.args().add("p").add("q"))
    ctx.actions.run(
        outputs = [out, ctx.actions.declare_directory("tree")],
        inputs = depset([params], transitive = [depset(ctx.files.template)]),
        executable = "cc",
        arguments = ["a=b", ""],
        mnemonic = "Compile",
        env = {"A": "1"},
        execution_requirements = {"no-cache": ""},
    )
    ctx.actions.expand_template(output = filled, template = ctx.file.template, substitutions = {"X": "y"})
    return [DefaultInfo(files = depset([out])), OutputGroupInfo(extra = [filled])]

maker = rule(implementation = _impl, attrs = {
    "template": attr.label(allow_single_file = True),
    "deps": attr.label_list(aspects = [noting]),
    "tool": attr.label(cfg = "exec"),
    "mode": attr.string(),
})
`,
  BUILD: `load(":defs.bzl", "maker")
config_setting(name = "opt", values = {"compilation_mode": "opt"})
maker(name = "top", template = "t.in", deps = [":lib"], tool = ":lib", mode = select({":opt": "fast", "//conditions:default": "slow"}))
filegroup(name = "lib")
`,
  "t.in": "hi X",
});
const inTop = { universeScope: ["//:top"] };

describe("cquery", () => {
  test("config() tells the versions of a target apart", () => {
    const both = cquery("//:lib", inTop).text.split(/^/m);
    const [target, exec] = ["target", "anyexec"].map((name) => cquery(`config(//:lib, ${name})`, inTop).text);
    expect([target, exec].sort()).toEqual(both.sort());
    expect(target).toBe(cquery("//:lib").text);
    expect(cquery(`config(//:lib, ${/\((\w{5})/.exec(exec)?.[1]})`, inTop).text).toBe(exec);
  });

  test("attr() and --output=build see only the chosen branch", () => {
    expect(cquery("attr(mode, fast, //:top)").labels).toEqual([]);
    expect(cquery("//:top", { output: "build" }).text).toContain('  mode = "slow",\n');
  });

  test("--output=files lists the output groups that are asked for", () => {
    const files = (...outputGroups: string[]) => cquery("//:top", { output: "files", outputGroups }).text;
    expect(files()).toBe(`${BIN}/out\n`);
    expect(files("extra")).toBe(`${BIN}/filled\n`);
    expect(files("+extra")).toBe(`${BIN}/out\n${BIN}/filled\n`);
  });

  test("--output=graph has every edge within the result", () => {
    expect(cquery("//:top + //:t.in", { output: "graph" }).text).toMatch(
      /"\/\/:top \(\w{7}\)" -> "\/\/:t.in \(null\)"/,
    );
  });

  test("--output=starlark calls a file's format()", () => {
    const starlarkSource =
      'def format(target):\n    return build_options(target)["//command_line_option:compilation_mode"]';
    expect(cquery("//:top", { output: "starlark", starlarkSource }).text).toBe("fastbuild\n");
    expect(cquery("//:top", { output: "starlark" }).text).toBe("@@//:top\n");
  });

  test.each([
    [{ starlarkSource: "x = 1" }, "invalid --starlark:file: file does not define 'format'"],
    [{ starlarkSource: "format = 1" }, "got int for 'format', want function"],
    [{ starlarkSource: "def format(): pass" }, "must take exactly 1 argument"],
    [{ starlarkSource: "", starlarkExpr: "1" }, "must not specify both"],
    [{ starlarkExpr: "target.nothing" }, "Starlark evaluation error for //:top"],
  ])("--output=starlark rejects %j", (options, message) => {
    expect(() => cquery("//:top", { output: "starlark", ...options })).toThrow(message);
  });
});

describe("aquery", () => {
  const mnemonics = (expression: string, options = {}) =>
    [...aquery(expression, options).text.matchAll(/Mnemonic: (\w+)/g)].map(([, mnemonic]) => mnemonic);

  test("shows an action as Bazel does", () => {
    const { text } = aquery("mnemonic(Compile, //:top)", { includeParamFiles: true });
    expect(text.replace(/^.*(# Configuration|Execution platform): .*\n/gm, "")).toBe(`action 'Compile out'
  Mnemonic: Compile
  Target: //:top
  Configuration: k8-fastbuild
  Inputs: [${BIN}/params, t.in]
  Outputs: [${BIN}/out, ${BIN}/tree (TreeArtifact)]
  Environment: [A=1]
  Command Line: (exec cc \\
    'a=b' \\
    '')
  Params File Content (${BIN}/params):
    p \\
    q
  ExecutionInfo: {no-cache: ''}

`);
  });

  test("shows a template and its substitutions", () => {
    expect(aquery("//:top").text).toContain("  Template: hi X\n  Substitutions: [\n    {X: y}\n  ]\n");
  });

  test("filters match whole strings, and all must hold", () => {
    expect(mnemonics('inputs("t.in", //:top)')).toEqual(["Compile", "TemplateExpand"]);
    expect(mnemonics('outputs(".*/out", inputs("t.in", //:top))')).toEqual(["Compile"]);
    expect(mnemonics("outputs(out, //:top)")).toEqual([]);
  });

  test("a filter inside an operation has no effect, and says so", () => {
    const { text, warnings } = aquery("mnemonic(Compile, //:top) + //:top");
    expect(text).toBe(aquery("//:top").text);
    expect(warnings).toHaveLength(1);
  });

  test("an aspect's actions belong to the target that it visits", () => {
    const { text } = aquery("//:lib", { ...inTop, includeFileWriteContents: true });
    expect(text).toContain("action 'Writing file lib.note'");
    expect(text).toContain("  AspectDescriptors: [//:defs.bzl%noting()]\n");
    expect(text).toContain(`  FileWriteContents: [${btoa("seen")}]\n`);
    expect(mnemonics("//:lib", { ...inTop, includeAspects: false })).toEqual([]);
  });

  test("jsonproto's ids lead back to the action's files", () => {
    type Row = Record<string, never>;
    const graph = JSON.parse(aquery("mnemonic(Compile, //:top)", { output: "jsonproto" }).text) as Record<
      string,
      Row[]
    >;
    const row = (table: string, id: number) => graph[table].find((each) => each.id === id) as Row;
    const path = (id: number): string => {
      const { parentId, label } = row("pathFragments", id);
      return parentId ? `${path(parentId)}/${label}` : label;
    };
    const file = (id: number) => path(row("artifacts", id).pathFragmentId);
    const files = (id: number): string[] => {
      const { transitiveDepSetIds = [], directArtifactIds = [] } = row("depSetOfFiles", id) as Record<string, number[]>;
      return [...transitiveDepSetIds.flatMap(files), ...directArtifactIds.map(file)];
    };
    const [action] = graph.actions;
    expect(action).toMatchObject({ arguments: ["cc", "a=b", ""], executionInfo: [{ key: "no-cache" }] });
    expect((action.inputDepSetIds as number[]).flatMap(files)).toEqual(["t.in", `${BIN}/params`]);
    expect(file(action.primaryOutputId)).toBe(`${BIN}/out`);
    expect(row("ruleClasses", row("targets", action.targetId).ruleClassId).name).toBe("maker");
  });

  test("commands and summary", () => {
    expect(aquery("//:top", { output: "commands" }).text).toBe("cc 'a=b' ''\n");
    expect(aquery("//:top", { output: "summary" }).text).toMatch(/^3 total actions.\n\nMnemonics:\n {2}FileWrite: 1\n/);
  });
});
