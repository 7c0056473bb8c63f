load("//internal:targets.bzl", "declare_with")

package(default_visibility = ["//visibility:public"])

declare_with(
    "@rules_python//python:defs.bzl",
    "py_library",
    name = "runfiles",
    srcs = ["runfiles.py"],
    deps = ["@rules_python//python/runfiles"],
)
