import { open } from "../builtins/test-support/workspace";
import { type Dict, universe as universeNames, type Value } from "@rulesim/starlark";
import { RulesimError, workspace } from "rulesim";
import { exerciseStarlark, Findings } from "./test-support/exerciser";
import { SCALE, SEED } from "./test-support/settings";

const TRIES = 6 * SCALE;

// Most calls throw, and a finding names only the top of its stack.
Error.stackTraceLimit = 4;

const entries = (names: readonly string[]) => names.map((name) => `"${name}": ${name}`).join(", ");
const universe = [...universeNames.keys()];
const bzl = open()
  .engine.evaluator.predeclared.bzl.keys()
  .filter((name) => name !== "py_internal");

const HEADER = `
load("//:exercise.ts", "exercise")
load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:truth.bzl", "matching", "subjects", "truth")
load("@rules_testing//lib:util.bzl", "util")
load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rules_testing//lib:unit_test.bzl", "unit_test")

def echo(*args, **kwargs):
    return args[0] if args else kwargs

VALUES = {"depset": depset, "echo": echo, "label": Label("//:a"), "struct": struct(a = 1), "choice": select({"//conditions:default": []})}
GLOBALS = {${entries([...universe, ...bzl])}, "text": "a b".elems, "a list": [1], "a dict": {1: 2}, "a set": set([1])} | VALUES
TESTING = {${entries(["matching", "subjects", "truth", "util", "analysis_test", "unit_test", "test_suite"])}} | VALUES

def _subject(ctx):
    out = ctx.actions.declare_file("out")
    ctx.actions.run_shell(outputs = [out], command = "true", arguments = [ctx.actions.args().add("a")], mnemonic = "a")
    return [DefaultInfo(files = depset([out]), runfiles = ctx.runfiles([out])), OutputGroupInfo(a = depset([out]))]

subject = rule(_subject)
ATTRS = {"dep": attr.label(default = "//:a"), "src": attr.label(default = "//:a.txt", allow_single_file = True)}
`;

/** Each place's .bzl text, which defines `main`, and a function that it must get to call. */
const PLACES: Record<string, [source: string, reached: string]> = {
  "a .bzl file's top level": ["exercise(GLOBALS)\nmain = subject", "attr.label_list"],
  "a macro": ["def main(name):\n    exercise(GLOBALS | TESTING)", "native.glob"],
  "a rule": [
    'main = rule(lambda ctx: exercise({"ctx": ctx, "dep": ctx.attr.dep, "src": ctx.file.src} | GLOBALS), attrs = ATTRS)',
    "ctx.actions.args().add_joined",
  ],
  "an aspect": [
    `visit = aspect(lambda target, ctx: exercise({"ctx": ctx, "target": target} | VALUES), attr_aspects = ["*"])
main = rule(echo, attrs = {"dep": attr.label(default = "//:a", aspects = [visit])})`,
    "ctx.expand_location",
  ],
  "an analysis test": [
    `def _check(env, target):
    exercise({"env": env, "that": env.expect.that_target(target), "target": target} | TESTING)
def main(name):
    analysis_test(name = name, target = "a", impl = _check)`,
    "that.output_group",
  ],
  "a module extension": [
    `extension = module_extension(lambda ctx: exercise({"ctx": ctx} | VALUES))
def main(name):
    native.alias(name = name, actual = "@from_extension//:a")`,
    "ctx.read",
  ],
  "a repository rule": [
    `repository = repository_rule(lambda ctx: exercise({"ctx": ctx} | VALUES))
def main(name):
    native.alias(name = name, actual = "@from_rule//:a")`,
    "ctx.template",
  ],
};

const MODULE_FILES: Record<string, string> = {
  "a module extension": 'use_repo(use_extension("//:defs.bzl", "extension"), "from_extension")',
  "a repository rule": 'use_repo_rule("//:defs.bzl", "repository")(name = "from_rule")',
};

test.each(Object.keys(PLACES))("in %s, no argument gets anything but a value or a located error", (place) => {
  const [source, reached] = PLACES[place];
  const findings = new Findings();
  const files = {
    "MODULE.bazel": MODULE_FILES[place] ?? "",
    "exercise.ts": { exercise: (roots: Dict<string, Value>) => exerciseStarlark(roots, findings, SEED, TRIES) },
    "defs.bzl": HEADER + source,
    "a.txt": "",
    BUILD: 'load(":defs.bzl", "main", "subject")\nsubject(name = "a")\nmain(name = "main")',
  };
  try {
    workspace(files, { onPrint() {}, onWarning() {} }).analyze("//:main");
  } catch (error) {
    // What the calls left behind, such as a file that no action makes, is usually an error too.
    if (!(error instanceof RulesimError) || findings.called.size === 0) throw error;
  }
  expect([...findings.bugs.values()].join("\n\n")).toBe("");
  expect([...findings.called]).toContain(reached);
});
