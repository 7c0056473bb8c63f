load(":slug_tests.bzl", "slug_test_suite")

slug_test_suite(name = "slug")
