package(default_visibility = ["//visibility:public"])

filegroup(
    name = "zipper",
    srcs = ["zipper/zipper"],
)

alias(
    name = "unzip_fdo",
    actual = ":zipper",
)
