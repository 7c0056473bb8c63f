filegroup(
    name = "menu",
    srcs = [
        "title.txt",
        "//drinks:cold",
        "//drinks:hot",
    ],
    visibility = ["//visibility:public"],
)
