# Every toolchain resolution loads this package, so it must load nothing of rules_cc. BUILD.deferred does.

load("//internal:targets.bzl", "bzl_sources", "forward", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

[toolchain_type(name = name) for name in [
    "toolchain_type",
    "cc_runtimes_toolchain_type",
    "test_runner_toolchain_type",
]]

[
    forward(
        name = name,
        actual = "@rules_cc//cc/private/toolchain:" + name,
    )
    for name in [
        "cc_compiler",
        "cc_flags",
        "clang",
        "clang-cl",
        "compiler",
        "gcc",
        "grep-includes",
        "interface_library_builder",
        "lib_cc_configure",
        "link_dynamic_library",
        "mingw",
        "msvc",
        "msys",
    ]
]

[forward(
    name = name,
    actual = "@rules_cc//cc:" + name,
) for name in [
    "current_cc_toolchain",
    "current_libc_top",
    "optional_current_cc_toolchain",
]]

[filegroup(
    name = name,
    srcs = ["//tools/cpp/modules_tools:%s-bin" % name],
) for name in [
    "aggregate-ddi",
    "generate-modmap",
]]

filegroup(name = "empty")

alias(
    name = "host_xcodes",
    actual = "//internal/xcode:host_xcodes",
)

unsupported_tools("toolchain")

bzl_sources()
