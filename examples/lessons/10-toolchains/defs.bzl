def _shell_impl(ctx):
    return [platform_common.ToolchainInfo(extension = ctx.attr.extension)]

# What a toolchain hands to the rules that use it.
shell = rule(
    implementation = _shell_impl,
    attrs = {"extension": attr.string()},
)

def _script_impl(ctx):
    name = ctx.label.name + ctx.toolchains["//:shell_type"].extension
    print("the script is", name)
    out = ctx.actions.declare_file(name)
    ctx.actions.write(out, "echo Hello")
    return [DefaultInfo(files = depset([out]))]

# It names the type of toolchain, and leaves the choice to Bazel.
script = rule(
    implementation = _script_impl,
    toolchains = ["//:shell_type"],
)
