load(":xcode_config.bzl", "xcode_config")

xcode_config(
    name = "host_xcodes",
    visibility = ["//visibility:public"],
)
