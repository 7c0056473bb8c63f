load("//internal:targets.bzl", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

unsupported_tools("host_xcodes")

exports_files([
    "dummy.c",
    "objc_dummy.mm",
])
