load("//internal:targets.bzl", "forward")

package(default_visibility = ["//visibility:public"])

[forward(
    name = name,
    actual = "@protobuf//:" + name,
) for name in [
    "cc_toolchain",
    "java_toolchain",
    "javalite_toolchain",
    "protoc",
]]
