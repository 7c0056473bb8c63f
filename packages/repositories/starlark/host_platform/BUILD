package(default_visibility = ["//visibility:public"])

alias(
    name = "host",
    actual = "@platforms//host",
)

exports_files(["constraints.bzl"])
