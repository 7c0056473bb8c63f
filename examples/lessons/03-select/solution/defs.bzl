def _banner_impl(ctx):
    out = ctx.actions.declare_file(ctx.label.name + ".txt")
    ending = "!!!" if ctx.attr.loud else "."
    ctx.actions.write(out, ctx.attr.text + ending)
    return [DefaultInfo(files = depset([out]))]

_banner = rule(
    implementation = _banner_impl,
    attrs = {"text": attr.string(), "loud": attr.bool()},
)

def banner(name, text, loud, visibility = None):
    _banner(name = name, text = text, loud = loud, visibility = visibility)
