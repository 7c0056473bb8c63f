load("//internal:native.bzl", "unsupported_function")

_FILE = "//tools/osx:xcode_configure.bzl"

run_xcode_locator = unsupported_function(_FILE, "run_xcode_locator")
xcode_configure = unsupported_function(_FILE, "xcode_configure")
