load("//internal:targets.bzl", "bzl_sources")

package(default_visibility = ["//visibility:public"])

bzl_sources()

filegroup(
    name = "action_names",
    srcs = ["action_names.bzl"],
)

filegroup(
    name = "action_names_test_files",
    srcs = [
        "BUILD",
        "action_names.bzl",
    ],
)
