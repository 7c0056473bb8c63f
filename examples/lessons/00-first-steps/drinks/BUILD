filegroup(
    name = "hot",
    srcs = ["tea.txt"],
    visibility = ["//visibility:public"],
)

filegroup(
    name = "cold",
    srcs = ["juice.txt"],
    visibility = ["//visibility:public"],
)
