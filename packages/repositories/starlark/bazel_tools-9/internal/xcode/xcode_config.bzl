"""The Xcode of a machine that has none. Every C++ toolchain of rules_cc asks for it, on Linux too."""

load("//internal:native.bzl", "has_package", "symbol_of")

_DEFAULT_SDKS = {"ios": "8.4", "macos": "10.11", "tvos": "9.0", "visionos": "1.0", "watchos": "2.0"}

def _no_xcode_impl(ctx):
    apple = ctx.fragments.apple
    versions = {}
    for system, default in _DEFAULT_SDKS.items():
        sdk = getattr(apple, system + "_sdk_version_flag", None) or default
        versions[system + "_sdk_version"] = str(sdk)
        versions[system + "_minimum_os_version"] = str(getattr(apple, system + "_minimum_os_flag", None) or sdk)
    return [apple_common.XcodeVersionConfig(
        availability = "UNKNOWN",
        include_xcode_execution_info = apple.include_xcode_exec_requirements,
        xcode_version = apple.xcode_version_flag,
        xcode_version_flag = apple.xcode_version_flag,
        **versions
    )]

_no_xcode = rule(_no_xcode_impl, fragments = ["apple"])

_FILE = "@apple_support//xcode:xcode_config.bzl"

xcode_config = symbol_of(_FILE, "xcode_config") if has_package(_FILE) else _no_xcode
