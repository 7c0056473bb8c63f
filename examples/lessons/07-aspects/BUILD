load(":defs.bzl", "library", "notice")

notice(name = "notice", of = ":app", visibility = ["//tests:__pkg__"])

library(name = "app", licence = "MIT", deps = [":zip"], plugins = [":video"])

library(name = "zip", licence = "Zlib")

library(name = "video", licence = "BSD", deps = [":codec"])

library(name = "codec", licence = "GPL")
