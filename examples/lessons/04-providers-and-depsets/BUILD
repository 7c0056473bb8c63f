load(":defs.bzl", "library")

#     app
#    /   \
#  ui     net
#    \   /
#    base

library(name = "app", deps = [":ui", ":net"], visibility = ["//tests:__pkg__"])

library(name = "ui", deps = [":base"], flags = ["-lX11"])

library(name = "net", deps = [":base"], flags = ["-lssl"])

library(name = "base", flags = ["-lm"])
