export const FILES = {
  "MODULE.bazel": 'NAME = "demo"\nmodule(name = NAME)\n',
  "defs.bzl": `Info = provider(fields = ["names"])

def _to_opt(settings, attr):
    mode = "opt"  # in the transition
    return {"//command_line_option:compilation_mode": mode}

to_opt = transition(implementation = _to_opt, inputs = [], outputs = ["//command_line_option:compilation_mode"])

def _visit(target, ctx):
    kind = ctx.rule.kind  # in the aspect
    return []

visit = aspect(_visit)

def _shout(word):
    return word.upper()  # in the helper

def _node(ctx):
    names = depset([ctx.label.name], transitive = [dep[Info].names for dep in ctx.attr.deps])
    args = ctx.actions.args().add_all(names)
    loud = _shout(ctx.label.name)  # before the helper
    if ctx.attr.fails:  # after the helper
        fail("asked to fail: " + loud)  # the failure
    script = ctx.actions.declare_file(loud + ".sh")
    ctx.actions.write(script, args)
    return [Info(names = names), DefaultInfo(executable = script)]

node = rule(_node, executable = True, attrs = {"deps": attr.label_list(cfg = to_opt, aspects = [visit]), "fails": attr.bool()})

def pair(name):
    inner = name + "_inner"  # in the macro
    node(name = inner)
    node(name = name, deps = [inner])
`,
  BUILD: `load(":defs.bzl", "node", "pair")

pair(  # the call
    name = "top",  # inside the call
)

node(name = "bad", fails = True)
`,
  "tests/BUILD": 'load(":tests.bzl", "suite")\n\nsuite("all_tests")\n',
  "tests/tests.bzl": `load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _sum_test(env):
    total = 1 + 1
    env.expect.that_int(total).equals(3)  # the assertion

def suite(name):
    test_suite(name = name, basic_tests = [_sum_test])
`,
  "slow/BUILD": 'load(":slow.bzl", "spin")\n\nspin()\n',
  "slow/slow.bzl": "def spin():\n    for i in range(100000000):\n        if i < 0:\n            break\n",
};

/** The number of the line that ends with a comment. */
export function lineOf(file: keyof typeof FILES, comment: string): number {
  const line = FILES[file].split("\n").findIndex((text) => text.endsWith(`# ${comment}`)) + 1;
  expect(line).toBeGreaterThan(0);
  return line;
}
