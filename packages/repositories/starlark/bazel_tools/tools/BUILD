load("//internal:native.bzl", "has_package")

package(default_visibility = ["//visibility:public"])

# A copy of @platforms on disk may be older than its //host.
alias(
    name = "host_platform",
    actual = "@platforms//host" if has_package("@platforms//host") else "//internal/host",
)

filegroup(
    name = "bzl_srcs",
    srcs = ["//tools/%s:bzl_srcs" % folder for folder in [
        "build_defs/cc",
        "build_defs/repo",
        "build_rules",
        "cpp",
        "jdk",
        "osx",
        "python",
        "sh",
    ]],
)
