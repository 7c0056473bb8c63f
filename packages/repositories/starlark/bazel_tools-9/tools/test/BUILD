load("//internal:test_tools.bzl", "test_tools")
load(":default_test_toolchain.bzl", "bool_flag", "empty_toolchain")

package(default_visibility = ["//visibility:public"])

test_tools()

toolchain_type(
    name = "default_test_toolchain_type",
    no_match_error = "A test runs on the first execution platform that has all the constraints of its target platform. " +
                     "Register such an execution platform, or a toolchain of this type.",
)

empty_toolchain(name = "empty_toolchain")

bool_flag(
    name = "incompatible_use_default_test_toolchain",
    build_setting_default = True,
    visibility = ["//internal/toolchains/test:__pkg__"],
)
