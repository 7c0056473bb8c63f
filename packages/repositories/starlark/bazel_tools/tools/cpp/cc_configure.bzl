load("//internal:native.bzl", "unsupported_function")

cc_configure = unsupported_function("//tools/cpp:cc_configure.bzl", "cc_configure")
