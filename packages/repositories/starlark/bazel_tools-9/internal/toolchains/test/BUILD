[
    config_setting(
        name = name,
        flag_values = {"//tools/test:incompatible_use_default_test_toolchain": value},
    )
    for name, value in {
        "by_default": "true",
        "switched_off": "false",
    }.items()
]

# A test runs on the first execution platform that has the constraints of its target platform, unless a flag lifts that.
[
    toolchain(
        name = setting + "_toolchain",
        target_settings = [setting],
        toolchain = "//tools/test:empty_toolchain",
        toolchain_type = "//tools/test:default_test_toolchain_type",
        use_target_platform_constraints = setting == "by_default",
    )
    for setting in [
        "by_default",
        "switched_off",
    ]
]
