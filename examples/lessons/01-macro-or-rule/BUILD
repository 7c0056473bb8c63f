load(":defs.bzl", "cards")

cards(
    name = "party",
    guests = ["ada", "bo"],
    visibility = ["//tests:__pkg__"],
)
