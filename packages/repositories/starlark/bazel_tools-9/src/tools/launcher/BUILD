load("@rules_cc//cc:cc_binary.bzl", "cc_binary")

package(default_visibility = ["//visibility:public"])

cc_binary(
    name = "launcher",
    srcs = ["launcher_main.cc"],
)

cc_binary(
    name = "launcher_maker",
    srcs = ["launcher_maker.cc"],
)
