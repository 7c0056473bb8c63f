def _library_impl(ctx):
    mode = ctx.var["COMPILATION_MODE"]
    print("the rule runs for", ctx.label.name, "in", mode)
    out = ctx.actions.declare_file("%s.%s" % (ctx.label.name, mode))
    ctx.actions.write(out, "")
    return [DefaultInfo(files = depset([out], transitive = [depset(ctx.files.deps)]))]

library = rule(
    implementation = _library_impl,
    attrs = {"deps": attr.label_list()},
)

def _release_impl(settings, attr):
    return {"//command_line_option:compilation_mode": "opt"}

_release = transition(
    implementation = _release_impl,
    inputs = [],
    outputs = ["//command_line_option:compilation_mode"],
)

def _bundle_impl(ctx):
    return [DefaultInfo(files = depset(ctx.files.plain + ctx.files.release))]

bundle = rule(
    implementation = _bundle_impl,
    attrs = {
        "plain": attr.label(),
        "release": attr.label(cfg = _release),
    },
)
