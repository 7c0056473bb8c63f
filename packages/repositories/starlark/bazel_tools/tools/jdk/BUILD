load("//internal:java.bzl", "java_tools")
load("//internal:targets.bzl", "bzl_sources")

package(default_visibility = ["//visibility:public"])

[toolchain_type(name = name) for name in [
    "toolchain_type",
    "runtime_toolchain_type",
    "bootstrap_runtime_toolchain_type",
]]

java_tools()

bzl_sources()
