filegroup(
    name = "menu",
    srcs = [
        "title.txt",
        "//drinks:hot",
    ],
    visibility = ["//visibility:public"],
)
