load(":embed_tests.bzl", "embed_test_suite")

embed_test_suite(name = "embed_tests")
