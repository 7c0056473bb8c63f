load("//lib/private:util.bzl", "do_nothing")

package(default_visibility = ["//visibility:public"])

exports_files(glob(["*.bzl"]))

# Rulesets name these in the deps of their own bzl_library targets.
[filegroup(
    name = file.replace(".", "_"),
    srcs = [file],
) for file in glob(["*.bzl"])]

filegroup(
    name = "unittest",
    srcs = ["unittest.bzl"],
)

do_nothing(name = "_stub_target_for_unit_tests")
