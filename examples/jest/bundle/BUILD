load(":defs.bzl", "bundle")
load(":tests.bzl", "bundle_test_suite")

bundle(
    name = "manual",
    srcs = ["intro.txt"],
    version = "1.0",
)

bundle_test_suite(name = "tests")
