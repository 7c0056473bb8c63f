import { type Files, tempWorkspace } from "./temp-workspace";

const DEFS = `
def _check_impl(ctx):
    return [AnalysisTestResultInfo(success = ctx.attr.ok, message = ctx.attr.message)]

check_test = rule(
    implementation = _check_impl,
    attrs = {"ok": attr.bool(default = True), "message": attr.string(), "deps": attr.label_list()},
    analysis_test = True,
)

def _script_impl(ctx):
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    ctx.actions.write(script, "grep -q x missing.txt", is_executable = True)
    return [DefaultInfo(executable = script)]

script_test = rule(implementation = _script_impl, test = True)

def _broken_impl(ctx):
    fail("bent " + ctx.label.name)

broken = rule(implementation = _broken_impl)

def _jar_impl(ctx):
    return [java_common.compile(ctx)]

jar = rule(implementation = _jar_impl)

WordInfo = provider(fields = ["value"])

def _word_impl(ctx):
    return [WordInfo(value = ctx.build_setting_value)]

word_flag = rule(implementation = _word_impl, build_setting = config.string(flag = True))

def _show_impl(ctx):
    print("word=%s mode=%s" % (ctx.attr.word[WordInfo].value, ctx.var["COMPILATION_MODE"]))

show = rule(implementation = _show_impl, attrs = {"word": attr.label()})
`;

export const LOAD_RULES = 'load("//:defs.bzl", "broken", "check_test", "jar", "script_test", "show", "word_flag")\n';

/** A workspace whose root package is `build`, with small rules for each outcome loaded on its first line. */
export function workspaceWith(build: string, files: Files = {}) {
  return tempWorkspace({ "defs.bzl": DEFS, BUILD: LOAD_RULES + build, ...files });
}

/** `build //:show` prints the value of `//:word` and the compilation mode. */
export const SHOW_FLAGS =
  'word_flag(name = "word", build_setting_default = "none")\nshow(name = "show", word = ":word")\n';
