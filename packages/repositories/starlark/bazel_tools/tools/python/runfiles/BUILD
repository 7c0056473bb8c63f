load("//internal:native.bzl", "has_package", "symbol_of")
load("//internal:targets.bzl", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

symbol_of("@rules_python//python:defs.bzl", "py_library")(
    name = "runfiles",
    srcs = ["runfiles.py"],
    deps = ["@rules_python//python/runfiles"],
) if has_package("@rules_python//python/runfiles") else unsupported_tools("runfiles")
