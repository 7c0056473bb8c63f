load("//internal:shell.bzl", "sh_library")

package(default_visibility = ["//visibility:public"])

sh_library(
    name = "runfiles",
    srcs = ["runfiles.bash"],
)

exports_files(["runfiles.bash"])
