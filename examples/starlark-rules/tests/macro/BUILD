load(":macro_tests.bzl", "macro_test_suite")

macro_test_suite(name = "macro")
