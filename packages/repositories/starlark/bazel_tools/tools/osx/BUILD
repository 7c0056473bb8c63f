load("//internal:targets.bzl", "bzl_sources", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

[config_setting(
    name = cpu,
    values = {"cpu": cpu},
) for cpu in [
    "darwin_arm64",
    "darwin_arm64e",
    "darwin_x86_64",
]]

unsupported_tools("current_xcode_config")

exports_files(["xcode_locator.m"])

bzl_sources()
