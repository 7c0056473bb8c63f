load("//internal:targets.bzl", "bzl_sources", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

[toolchain_type(name = name) for name in [
    "toolchain_type",
    "cc_runtimes_toolchain_type",
    "test_runner_toolchain_type",
]]

constraint_setting(name = "cc_compiler")

[constraint_value(
    name = name,
    constraint_setting = ":cc_compiler",
) for name in [
    "clang",
    "clang-cl",
    "gcc",
    "mingw",
    "msvc",
    "msys",
]]

filegroup(name = "empty")

filegroup(
    name = "grep-includes",
    srcs = ["grep-includes.sh"],
)

filegroup(
    name = "interface_library_builder",
    srcs = ["build_interface_so"],
)

filegroup(
    name = "link_dynamic_library",
    srcs = ["link_dynamic_library.sh"],
)

label_flag(
    name = "link_extra_libs",
    build_setting_default = ":empty_lib",
)

unsupported_tools(
    "cc_flags",
    "compiler",
    "current_cc_toolchain",
    "empty_lib",
    "link_extra_lib",
    "malloc",
    "optional_current_cc_toolchain",
    "toolchain",
)

bzl_sources()
