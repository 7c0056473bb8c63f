package(default_visibility = ["//visibility:public"])

[
    filegroup(
        name = name + "-bin",
        srcs = select({
            "//src/conditions:windows": [name + ".exe"],
            "//conditions:default": [name],
        }),
    )
    for name in [
        "aggregate-ddi",
        "generate-modmap",
    ]
]
