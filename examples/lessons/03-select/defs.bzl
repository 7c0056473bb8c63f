def _banner_impl(ctx):
    out = ctx.actions.declare_file(ctx.label.name + ".txt")
    ctx.actions.write(out, ctx.attr.text)
    return [DefaultInfo(files = depset([out]))]

_banner = rule(
    implementation = _banner_impl,
    attrs = {"text": attr.string()},
)

def banner(name, text, loud, visibility = None):
    ending = "!!!" if loud else "."
    _banner(name = name, text = text + ending, visibility = visibility)
