package(default_visibility = ["//visibility:public"])

filegroup(
    name = "def_parser",
    srcs = select({
        "@platforms//os:windows": ["//third_party/def_parser"],
        "//conditions:default": ["no_op.bat"],
    }),
)
