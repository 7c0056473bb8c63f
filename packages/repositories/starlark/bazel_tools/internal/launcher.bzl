_TYPE = "//tools/launcher:launcher_toolchain_type"

binary_toolchain = rule(
    lambda ctx: [platform_common.ToolchainInfo(binary = ctx.file.binary)],
    attrs = {"binary": attr.label(allow_single_file = True)},
)

def _link_to_launcher(ctx):
    link = ctx.actions.declare_file(ctx.label.name)
    ctx.actions.symlink(output = link, target_file = ctx.toolchains[_TYPE].binary)
    return [DefaultInfo(executable = link)]

current_launcher_binary = rule(_link_to_launcher, executable = True, toolchains = [_TYPE])
