load("//internal:targets.bzl", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

unsupported_tools("Main")
