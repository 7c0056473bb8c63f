load("//internal:launcher.bzl", "binary_toolchain", "current_launcher_binary")

package(default_visibility = ["//visibility:public"])

toolchain_type(name = "launcher_toolchain_type")

toolchain_type(name = "launcher_maker_toolchain_type")

# Only Windows needs a launcher, which Bazel compiles. Every other platform gets an empty script.
[
    binary_toolchain(
        name = name + "_for_platform",
        binary = select({
            "@platforms//os:windows": "//src/tools/launcher:" + name,
            "//conditions:default": "empty.sh",
        }),
    )
    for name in [
        "launcher",
        "launcher_maker",
    ]
]

current_launcher_binary(name = "launcher")

filegroup(
    name = "launcher_maker",
    srcs = ["//src/tools/launcher:launcher_maker"],
)
