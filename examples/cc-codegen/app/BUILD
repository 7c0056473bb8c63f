load("@rules_cc//cc:cc_binary.bzl", "cc_binary")
load("//embed:defs.bzl", "cc_embed_library")

cc_embed_library(
    name = "greeting",
    src = "greeting.txt",
    symbol = "greeting",
    visibility = ["//visibility:public"],
)

cc_binary(
    name = "greeter",
    srcs = ["main.cc"],
    deps = [":greeting"],
)
