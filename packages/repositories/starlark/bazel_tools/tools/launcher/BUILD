load("//internal:launcher.bzl", "binary_toolchain", "current_launcher_binary")
load("//internal:targets.bzl", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

toolchain_type(name = "launcher_toolchain_type")

toolchain_type(name = "launcher_maker_toolchain_type")

# Only Windows needs a launcher, which Bazel compiles. Every other platform gets an empty script.
binary_toolchain(
    name = "for_platform",
    binary = select({
        "@platforms//os:windows": ":launcher_windows",
        "//conditions:default": "empty.sh",
    }),
)

current_launcher_binary(name = "launcher")

unsupported_tools("launcher_maker", "launcher_windows")
