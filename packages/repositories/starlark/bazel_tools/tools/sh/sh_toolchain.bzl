def _describe_shell(ctx):
    return [platform_common.ToolchainInfo(
        path = ctx.attr.path,
        launcher = ctx.executable.launcher,
        launcher_maker = ctx.executable.launcher_maker,
    )]

sh_toolchain = rule(
    _describe_shell,
    attrs = {
        "path": attr.string(mandatory = True),
        "launcher": attr.label(cfg = "target", allow_single_file = True, executable = True),
        "launcher_maker": attr.label(cfg = "exec", allow_single_file = True, executable = True),
    },
)
