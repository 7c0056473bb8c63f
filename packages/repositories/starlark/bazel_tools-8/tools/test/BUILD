load("//internal:test_tools.bzl", "test_tools")

package(default_visibility = ["//visibility:public"])

test_tools()

# Bazel 8 lacks it. Rulesets that support both versions name it, and rulesim has always had it.
toolchain_type(name = "default_test_toolchain_type")
