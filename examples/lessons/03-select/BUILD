load(":defs.bzl", "banner")

config_setting(name = "debug", values = {"compilation_mode": "dbg"})

banner(
    name = "banner",
    text = select({
        ":debug": "Debug build",
        "//conditions:default": "Normal build",
    }),
    loud = select({
        ":debug": True,
        "//conditions:default": False,
    }),
    visibility = ["//tests:__pkg__"],
)
