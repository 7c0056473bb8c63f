"""A rule with one of everything that a subject can look at."""

NoteInfo = provider(fields = ["text"])
AbsentInfo = provider()

def _sample_impl(ctx):
    if ctx.attr.word == "bad":
        fail("a bad word")
    name = ctx.label.name
    exe = ctx.actions.declare_file(name)
    out = ctx.actions.declare_file(name + ".out")
    page = ctx.actions.declare_file(name + ".html")
    ctx.actions.write(exe, ctx.attr.word, is_executable = True)
    ctx.actions.expand_template(template = ctx.files.srcs[0], output = page, substitutions = {"%w": ctx.attr.word})
    args = ctx.actions.args().add("--level=3").add("--out", out).add("--fast")
    args.use_param_file("@%s").set_param_file_format("multiline")
    ctx.actions.run(
        executable = "cook",
        arguments = [args],
        inputs = ctx.files.srcs,
        tools = [exe],
        outputs = [out],
        mnemonic = "Cook",
        env = {"HEAT": "high"},
        execution_requirements = {"no-cache": "1"},
    )
    return [
        DefaultInfo(
            executable = exe,
            files = depset([out, page]),
            default_runfiles = ctx.runfiles([out], root_symlinks = {"top": page}),
            data_runfiles = ctx.runfiles([page]),
        ),
        NoteInfo(text = ctx.attr.word + " " + ctx.var["COMPILATION_MODE"]),
        OutputGroupInfo(pages = [page]),
        RunEnvironmentInfo(environment = {"A": "1"}, inherited_environment = ["HOME"]),
        testing.ExecutionInfo({"local": ""}, exec_group = "test"),
        platform_common.TemplateVariableInfo({"V": "x"}),
        coverage_common.instrumented_files_info(ctx, source_attributes = ["srcs"]),
    ]

sample = rule(
    implementation = _sample_impl,
    executable = True,
    attrs = {"srcs": attr.label_list(allow_files = True, default = ["a.txt", "b.md"]), "word": attr.string(default = "hi")},
)
