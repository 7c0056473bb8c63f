FLAG = "//tools/test:incompatible_use_default_test_toolchain"

config_setting(
    name = "by_default",
    flag_values = {FLAG: "true"},
    values = {"use_target_platform_for_tests": "false"},
)

config_setting(
    name = "switched_off",
    flag_values = {FLAG: "false"},
)

config_setting(
    name = "on_target_platform",
    values = {"use_target_platform_for_tests": "true"},
)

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
        "on_target_platform",
    ]
]
