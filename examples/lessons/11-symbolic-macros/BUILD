load(":defs.bzl", "cards")

cards(
    name = "party",
    greeting = "Welcome",
    guests = ["ada", "bo"],
    visibility = ["//tests:__pkg__"],
)
