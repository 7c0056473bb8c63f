"""Joins text files into one."""

BundleInfo = provider(doc = "What went into a bundle.", fields = ["sources"])

def bundle_name(name, version = None):
    """The file name of a bundle."""
    if "/" in name:
        fail("a bundle's name cannot hold a slash: " + name)
    return "%s-%s.txt" % (name, version) if version else name + ".txt"

def _bundle_impl(ctx):
    sources = depset(ctx.files.srcs, transitive = [dep[BundleInfo].sources for dep in ctx.attr.deps])
    out = ctx.actions.declare_file(bundle_name(ctx.label.name, ctx.attr.version))
    ctx.actions.run_shell(
        mnemonic = "Bundle",
        command = 'out="$1"; shift; cat "$@" > "$out"',
        arguments = [ctx.actions.args().add(out).add_all(sources)],
        inputs = sources,
        outputs = [out],
    )
    return [DefaultInfo(files = depset([out])), BundleInfo(sources = sources)]

bundle = rule(
    implementation = _bundle_impl,
    attrs = {
        "srcs": attr.label_list(allow_files = [".txt"]),
        "deps": attr.label_list(providers = [BundleInfo]),
        "version": attr.string(),
    },
)
