load(":quill_tests.bzl", "quill_test_suite")

quill_test_suite(name = "tests")
