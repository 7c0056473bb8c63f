LinkInfo = provider(fields = ["libraries", "flags"])

def _library_impl(ctx):
    libraries = depset(
        [ctx.label.name],
        transitive = [dep[LinkInfo].libraries for dep in ctx.attr.deps],
        order = "postorder",
    )
    flags = depset(ctx.attr.flags)
    return [LinkInfo(libraries = libraries, flags = flags)]

library = rule(
    implementation = _library_impl,
    attrs = {
        "deps": attr.label_list(providers = [LinkInfo]),
        "flags": attr.string_list(),
    },
)
