import { tempWorkspace } from "../cli/test-support/temp-workspace";

const folder = tempWorkspace({
  "defs.bzl": `def _to_opt(settings, attr):
    return {"//command_line_option:compilation_mode": "opt"}

to_opt = transition(implementation = _to_opt, inputs = [], outputs = ["//command_line_option:compilation_mode"])

def _node(ctx):
    out = ctx.actions.declare_file(ctx.label.name)
    ctx.actions.write(out, out.path + (ctx.var["COMPILATION_MODE"] if ctx.attr.reads_mode else ""))

ATTRS = {"reads_mode": attr.bool(), "deps": attr.label_list()}
node = rule(_node, attrs = ATTRS | {"fast": attr.label_list(cfg = to_opt), "tools": attr.label_list(cfg = "exec")})
fast_node = rule(_node, attrs = ATTRS, cfg = to_opt)
`,
  BUILD: `load(":defs.bzl", "fast_node", "node")
node(name = "app", deps = [":lib"], fast = [":lib"], tools = [":leaf"])
node(name = "lib", deps = [":leaf"], reads_mode = True)
node(name = "leaf")
fast_node(name = "release", deps = [":leaf"])
`,
});

test("it lists the configurations, and blames a transition for each repeated target", async () => {
  const { code, stdout } = await folder.run("config //:app");
  expect(code).toBe(0);
  expect(stdout).toMatch(
    / \(k8-opt\): 2 targets, from the transition at defs\.bzl:4:\d+, on the attribute 'fast' of \/\/:app\n/,
  );
  expect(stdout).toMatch(
    /\/\/:lib, 2 times: its actions differ\n {4}\w+: the command line\n {4}\w+: the transition at/,
  );
  expect(stdout).toContain("//:leaf, 3 times: its actions are the same but for their output folder");
  expect(stdout).toContain("the exec transition, on the attribute 'tools' of //:app");
});

test("a rule's own transition is blamed on the rule", async () => {
  expect((await folder.run("config //:release //:leaf")).stdout).toMatch(
    /defs\.bzl:4:\d+, on the rule of \/\/:release/,
  );
  expect((await folder.run("config //:leaf")).stdout).toContain("No target is analysed more than once.");
});

test("it shows the options in which two differ", async () => {
  const { stdout } = await folder.run("config");
  const [plain, fast] = ["k8-fastbuild", "k8-opt"].map((name) => new RegExp(`(\\w+) \\(${name}\\)`).exec(stdout)?.[1]);
  expect((await folder.run(`config ${fast} ${plain}`)).stdout).toContain(
    "1 option differs.\n  --compilation_mode: opt -> fastbuild\n",
  );
  expect((await folder.run(`config ${fast}`)).stdout).toContain("fastbuild -> opt");
  expect(await folder.run("config 0000000")).toMatchObject({ code: 2, stderr: expect.stringContaining("'0000000'") });
});
