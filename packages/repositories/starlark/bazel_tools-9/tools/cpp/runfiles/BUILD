load("@rules_cc//cc:cc_library.bzl", "cc_library")

package(default_visibility = ["//visibility:public"])

cc_library(
    name = "runfiles",
    hdrs = ["runfiles.h"],
    deps = ["@rules_cc//cc/runfiles"],
)
