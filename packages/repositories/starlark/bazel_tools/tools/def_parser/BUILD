load("//internal:targets.bzl", "unsupported_tools")

package(default_visibility = ["//visibility:public"])

filegroup(
    name = "def_parser",
    srcs = select({
        "@platforms//os:windows": [":def_parser_windows"],
        "//conditions:default": ["no_op.bat"],
    }),
)

unsupported_tools("def_parser_windows")
