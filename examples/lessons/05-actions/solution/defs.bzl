def _spell_check_impl(ctx):
    src = ctx.file.src
    out = ctx.actions.declare_file(ctx.label.name + ".txt")
    ctx.actions.run(
        executable = "no-such-program",
        arguments = [src.path, "--words", ctx.file.dictionary.path, "--report", out.path],
        inputs = [src, ctx.file.dictionary],
        outputs = [out],
        mnemonic = "SpellCheck",
    )
    return [DefaultInfo(files = depset([out]))]

spell_check = rule(
    implementation = _spell_check_impl,
    attrs = {
        "src": attr.label(allow_single_file = True),
        "dictionary": attr.label(allow_single_file = True),
    },
)
