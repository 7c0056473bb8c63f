bool_flag = rule(lambda ctx: [], build_setting = config.bool(flag = True))

empty_toolchain = rule(lambda ctx: [platform_common.ToolchainInfo()])
