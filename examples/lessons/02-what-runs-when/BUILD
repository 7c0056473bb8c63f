load(":defs.bzl", "tally")

tally(
    name = "book",
    srcs = [":index", ":chapters"],
    visibility = ["//tests:__pkg__"],
)

tally(name = "index", srcs = ["one.txt"])

tally(name = "spare", srcs = [])

filegroup(name = "chapters", srcs = ["one.txt", "two.txt"])

print("BUILD ends")
