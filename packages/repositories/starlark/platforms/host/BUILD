load(":constraints.bzl", "HOST_CONSTRAINTS")

package(default_visibility = ["//visibility:public"])

platform(
    name = "host",
    constraint_values = HOST_CONSTRAINTS,
)

exports_files([
    "constraints.bzl",
    "extension.bzl",
])

filegroup(
    name = "constraints_lib",
    srcs = [
        "constraints.bzl",
        "@host_platform//:constraints.bzl",
    ],
)

filegroup(
    name = "extension_lib",
    srcs = ["extension.bzl"],
)

filegroup(
    name = "srcs",
    srcs = glob(["**"]),
)
