load("//internal:targets.bzl", "forward")

package(default_visibility = ["//visibility:public"])

forward(
    name = "runfiles",
    actual = "@rules_java//java/runfiles",
)
