print("defs.bzl loads")

def _tally_impl(ctx):
    print("the rule runs for", ctx.label.name)
    out = ctx.actions.declare_file(ctx.label.name + ".txt")
    ctx.actions.write(out, "files: %d" % ctx.attr.count)
    return [DefaultInfo(files = depset([out]))]

_tally = rule(
    implementation = _tally_impl,
    attrs = {
        "srcs": attr.label_list(allow_files = True),
        "count": attr.int(),
    },
)

def tally(name, srcs, visibility = None):
    print("the macro runs for", name)
    _tally(name = name, srcs = srcs, count = len(srcs), visibility = visibility)
