import type { Probe } from "./question";

/** What every probe may use. */
const HELPERS = `
def noop(ctx):
    return []

def visit(target, ctx):
    return []

def function(*args, **kwargs):
    return None

Info = provider()
plain = rule(noop)
walker = aspect(visit)
helper = subrule(implementation = function)
same = transition(implementation = lambda settings, attr: {}, inputs = [], outputs = [])

def _done(ctx):
    print("DONE", ctx.label.package)

done = rule(_done, attrs = {"deps": attr.label_list(allow_files = True)})

def _made(ctx):
    ctx.actions.write(ctx.outputs.out, "")
    return [Info()]

made = rule(_made, attrs = {"out": attr.output()})
`;

const HELPER_NAMES = ["noop", "visit", "function", "Info", "plain", "walker", "helper", "same", "made"];

const ROOT_BUILD = `
load(":helpers.bzl", "made")
package(default_visibility = ["//visibility:public"])
exports_files(["file.txt"])
filegroup(name = "group", srcs = ["file.txt"])
filegroup(name = "empty")
filegroup(name = "secret", visibility = ["//visibility:private"])
made(name = "made", out = "made.txt")
config_setting(name = "opt", values = {"compilation_mode": "opt"})
constraint_setting(name = "setting")
constraint_value(name = "value", constraint_setting = ":setting")
toolchain_type(name = "type")
package_group(name = "nobody")
`;

export const SHARED_FILES: Readonly<Record<string, string>> = {
  "MODULE.bazel": "",
  BUILD: ROOT_BUILD,
  "helpers.bzl": HELPERS,
  "file.txt": "",
};

const RULE_ATTRIBUTES = `{
    "_file": attr.label(default = "//:file.txt", allow_single_file = True),
    "_made": attr.label(default = "//:made"),
    "_value": attr.label(default = "//:value"),
}`;

function sourcesOf({ place, code, show = "type(V)" }: Probe): { bzl: string; build: string } {
  const body = `    V = ${code}\n    print(${show})`;
  switch (place) {
    case "file":
      return { bzl: `V = ${code}\nprint(${show})`, build: "" };
    case "macro":
      return { bzl: `def run():\n${body}`, build: "run()" };
    case "rule": {
      const bzl = `def _run(ctx):\n    file = ctx.file._file\n${body}\nrun = rule(_run, attrs = ${RULE_ATTRIBUTES})`;
      return { bzl, build: 'run(name = "x")' };
    }
    case "aspect": {
      const attributes = '{"_made": attr.label(default = "//:made", aspects = [look])}';
      const bzl = `def _look(target, ctx):\n${body}\n    return []\nlook = aspect(_look)\nrun = rule(noop, attrs = ${attributes})`;
      return { bzl, build: 'run(name = "x")' };
    }
    case "package": {
      const [bzl, build = ""] = code.split(/^---$/m);
      return { bzl, build };
    }
  }
}

function loadOf(file: string, names: readonly string[]): string {
  return names.length === 0 ? "" : `load("${file}", ${names.map((name) => `"${name}"`).join(", ")})\n`;
}

/** The package of one probe. It was accepted if its target `done` can be analysed. */
export function filesOf(probe: Probe, folder: string): Record<string, string> {
  const { bzl, build } = sourcesOf(probe);
  const helpersIn = (text: string) => HELPER_NAMES.filter((name) => new RegExp(`(?<![:"])\\b${name}\\b`).test(text));
  const defined = [...bzl.matchAll(/(?<=^def )[A-Za-z]\w*|^[A-Za-z]\w*(?= = )/gm)].map(([name]) => name);
  const deps = probe.place !== "macro" && /name = "x"/.test(build) ? '[":x"]' : "[]";
  return {
    [`${folder}/defs.bzl`]: `${loadOf("//:helpers.bzl", helpersIn(bzl))}${bzl}\nLOADED = True\n`,
    [`${folder}/BUILD`]:
      loadOf("//:helpers.bzl", ["done", ...helpersIn(build)]) +
      loadOf(":defs.bzl", ["LOADED", ...defined]) +
      `${build}\ndone(name = "done", deps = ${deps}, testonly = True)\n`,
  };
}
