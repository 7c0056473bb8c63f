load("@rules_cc//cc:cc_library.bzl", "cc_library")

cc_library(name = "zlib", visibility = ["//visibility:public"])
