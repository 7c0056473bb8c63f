// Workspaces that are large in one way each. `//:top` is the target that reaches all the rest.

type Shape = (size: number) => Record<string, string>;

const times = (count: number, part: (i: number) => string, separator = ""): string =>
  Array.from({ length: count }, (_, i) => part(i)).join(separator);

const files = (count: number, file: (i: number) => [path: string, text: string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => file(i)));

/** `count` is the length of the longest path down from a target, and `top` prints its own. */
const COUNTING_RULES = `
Info = provider(fields = ["count"])
Seen = provider(fields = ["count"])

def _node(ctx):
    count = max([0] + [dep[Info].count for dep in ctx.attr.deps if Info in dep]) + 1
    if ctx.label.name == "top":
        print("count", count, "deps", len(ctx.attr.deps))
    return [Info(count = count)]

node = rule(_node, attrs = {"deps": attr.label_list(allow_files = True), "words": attr.string_list()})

def _walk(target, ctx):
    return [Seen(count = max([0] + [dep[Seen].count for dep in getattr(ctx.rule.attr, "deps", []) if Seen in dep]) + 1)]

walk = aspect(_walk, attr_aspects = ["deps"])

def _walker(ctx):
    print("seen", ctx.attr.dep[Seen].count)

walker = rule(_walker, attrs = {"dep": attr.label(aspects = [walk])})

def _pass(ctx):
    return [AnalysisTestResultInfo(success = True, message = "")]

pass_test = rule(_pass, analysis_test = True, attrs = {"deps": attr.label_list()})
`;

const LOAD_RULES = 'load("//:rules.bzl", "node", "pass_test", "walker")\n';

const withRules = (build: string, more: Record<string, string> = {}): Record<string, string> => ({
  "rules.bzl": COUNTING_RULES,
  BUILD: LOAD_RULES + build,
  ...more,
});

const chain = (n: number) =>
  `node(name = "n0")\n[node(name = "n%d" % (i + 1), deps = ["n%d" % i]) for i in range(${n})]\n`;

/** One rule, used once, whose implementation is these lines. */
export const inRule = (body: string, before = ""): Record<string, string> => ({
  "defs.bzl": `${before}\ndef _impl(ctx):\n${body.replace(/^/gm, "    ")}\nr = rule(_impl)\n`,
  BUILD: 'load(":defs.bzl", "r")\nr(name = "top")\n',
});

export const SHAPES = {
  list: (n) => withRules(`L = [${times(n, (i) => `"w${i}",\n`)}]\nprint(len(L))\nnode(name = "top", words = L)`),
  sum: (n) => withRules(`print(${times(n, () => "1", " + ")})\nnode(name = "top")`),
  elif: (n) =>
    inRule(
      "print(f(-1))",
      `def f(n):\n  if n == 0: pass\n${times(n, (i) => `  elif n == ${i}: pass\n`)}  else: return "last"`,
    ),
  targetChain: (n) => withRules(`${chain(n)}node(name = "top", deps = ["n${n}"])`),
  loadChain: (n) =>
    withRules(
      `load(":f${n}.bzl", "x")\nprint(x)\nnode(name = "top")`,
      files(n + 1, (i) => [`f${i}.bzl`, i ? `load(":f${i - 1}.bzl", y = "x")\nx = y + 1\n` : "x = 0\n"]),
    ),
  glob: (n) =>
    withRules(
      'node(name = "top", deps = glob(["src/**/*.txt"]))',
      files(n, (i) => [`src/${i % 100}/${i}.txt`, ""]),
    ),
  depsetDiamonds: (n) =>
    inRule(`d = depset([-1])
for i in range(${n}):
    d = depset(transitive = [depset([2 * i], transitive = [d]), depset([2 * i + 1], transitive = [d])])
print(len(d.to_list()))`),
  targetDiamonds: (n) =>
    withRules(`node(name = "a0")\nnode(name = "b0")
[node(name = "%s%d" % (side, i + 1), deps = ["a%d" % i, "b%d" % i]) for i in range(${n}) for side in ["a", "b"]]
walker(name = "top", dep = "a${n}")`),
  fanOut: (n) =>
    withRules(
      `[node(name = "n%d" % i) for i in range(${n})]\nnode(name = "top", deps = ["n%d" % i for i in range(${n})])`,
    ),
  packageChain: (n) =>
    withRules(
      `node(name = "top", deps = ["//p${n}:n"])`,
      files(n + 1, (i) => [
        `p${i}/BUILD`,
        `${LOAD_RULES}node(name = "n", deps = [${i ? `"//p${i - 1}:n"` : ""}], visibility = ["//visibility:public"])`,
      ]),
    ),
  aliasChain: (n) =>
    withRules(`node(name = "a0")\n[alias(name = "a%d" % (i + 1), actual = "a%d" % i) for i in range(${n})]
walker(name = "top", dep = "a${n}")`),
  aspectChain: (n) => withRules(`${chain(n)}walker(name = "top", dep = "n${n}")`),
  suiteChain: (n) =>
    withRules(`pass_test(name = "s0")\n[test_suite(name = "s%d" % (i + 1), tests = ["s%d" % i]) for i in range(${n})]
test_suite(name = "top", tests = ["s${n}"])`),
  tests: (n) => withRules(`[pass_test(name = "t%d" % i) for i in range(${n})]\ntest_suite(name = "top")`),
  groupChain: (n) =>
    withRules(`node(name = "top", deps = ["//lib"])`, {
      "lib/BUILD": `${LOAD_RULES}package_group(name = "g0", packages = ["//"])
[package_group(name = "g%d" % (i + 1), includes = [":g%d" % i]) for i in range(${n})]
node(name = "lib", visibility = [":g${n}"])`,
    }),
  selectBranches: (n) =>
    withRules(`[config_setting(name = "c%d" % i, define_values = {"k": str(i)}) for i in range(${n})]
node(name = "top", words = select({":c%d" % i: [str(i)] for i in range(${n})} | {"//conditions:default": []}))`),
  selectSum: (n) =>
    withRules(`node(name = "top", words = ${times(n, () => 'select({"//conditions:default": ["a"]})', " + ")})`),
  conditionAliasChain: (n) =>
    withRules(`config_setting(name = "a0", values = {"compilation_mode": "fastbuild"})
[alias(name = "a%d" % (i + 1), actual = "a%d" % i) for i in range(${n})]
node(name = "top", words = select({":a${n}": []}))`),
  platformChain: (n) =>
    withRules(
      `constraint_setting(name = "s")\nconstraint_value(name = "v", constraint_setting = "s")
platform(name = "p0", constraint_values = ["v"])
[platform(name = "p%d" % (i + 1), parents = ["p%d" % i]) for i in range(${n})]
node(name = "top", target_compatible_with = ["v"])`,
      { ".bazelrc": `build --platforms=//:p${n}` },
    ),
  actions: (n) =>
    inRule(`last = []
for i in range(${n}):
    out = ctx.actions.declare_file("d/%d" % i)
    ctx.actions.run_shell(inputs = last, outputs = [out], command = "true")
    last = [out]
return [DefaultInfo(files = depset(last))]`),
  genruleChain: (n) =>
    withRules(`[genrule(name = "g%d" % i, srcs = ["o%d" % (i - 1)] if i else [], outs = ["o%d" % i], cmd = "") for i in range(${n})]
node(name = "top", deps = ["o${n - 1}"])`),
  locations: (n) => ({
    BUILD: `S = ["s%d" % i for i in range(${n})]
genrule(name = "top", srcs = S, outs = [s + ".o" for s in S], cmd = " ".join(["$(location %s)" % s for s in S]))`,
  }),
  globals: (n) =>
    inRule(
      `print(g${n - 1})`,
      times(n, (i) => `g${i} = ${i}\n`),
    ),
  locals: (n) => inRule(`${times(n, (i) => `v${i} = ${i}\n`)}for i in range(100000): v0 += 1\nprint(v0)`),
  keywords: (n) => inRule(`print(len(dir(struct(${times(n, (i) => `k${i} = 1`, ", ")}))))`),
  parameters: (n) =>
    inRule(`print(f(${times(n, (i) => `k${i} = ${i}`, ", ")}))`, `def f(${times(n, (i) => `k${i}`, ", ")}): return k1`),
  moduleChain: (n) =>
    withRules('node(name = "top", deps = ["@m0//:x"])', {
      "MODULE.bazel": `bazel_dep(name = "m0")\n${times(n, (i) => `local_path_override(module_name = "m${i}", path = "m/${i}")\n`)}`,
      ".bazelignore": "m",
      ...files(n, (i) => [
        `m/${i}/MODULE.bazel`,
        `module(name = "m${i}")\n${i + 1 < n ? `bazel_dep(name = "m${i + 1}", version = "1")` : ""}`,
      ]),
      ...files(n, (i) => [
        `m/${i}/BUILD`,
        `filegroup(name = "x", srcs = [${i + 1 < n ? `"@m${i + 1}//:x"` : ""}], visibility = ["//visibility:public"])`,
      ]),
    }),
  ignoreLines: (n) => withRules('node(name = "top")', { ".bazelignore": times(n, (i) => `folder${i}\n`) }),
} satisfies Record<string, Shape>;
