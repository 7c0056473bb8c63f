load(":defs.bzl", "bundle", "library")

bundle(
    name = "bundle",
    plain = ":app",
    release = ":app",
    visibility = ["//tests:__pkg__"],
)

library(name = "app", deps = [":base"])

library(name = "base")
