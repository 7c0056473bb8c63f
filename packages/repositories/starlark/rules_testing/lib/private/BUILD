package(default_visibility = ["//visibility:public"])

exports_files(glob(["*.bzl"]))

[filegroup(
    name = file.replace(".", "_"),
    srcs = [file],
) for file in glob(["*.bzl"])]
