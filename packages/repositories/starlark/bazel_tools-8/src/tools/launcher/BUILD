load("//internal:targets.bzl", "program", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

unsupported_tools("launcher")

# Every py_binary depends on it, for any platform.
program(name = "launcher_maker")
