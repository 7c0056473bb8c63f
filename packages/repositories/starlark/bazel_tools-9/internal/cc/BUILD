load("//internal:native.bzl", "symbol_of")

package(default_visibility = ["//visibility:public"])

cc_library = symbol_of("@rules_cc//cc:cc_library.bzl", "cc_library")

TAGS = ["__DONT_DEPEND_ON_DEF_PARSER__"]

cc_library(
    name = "empty_lib",
    tags = TAGS,
)

cc_library(
    name = "link_extra_lib",
    tags = TAGS,
    deps = ["//tools/cpp:link_extra_libs"],
)

cc_library(
    name = "malloc",
    tags = TAGS,
)
