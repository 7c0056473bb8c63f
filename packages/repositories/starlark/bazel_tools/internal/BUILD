package(default_visibility = ["//visibility:public"])

alias(
    name = "windows",
    actual = "@platforms//os:windows",
)
