load(":rules_tests.bzl", "rules_test_suite")

rules_test_suite(name = "rules")
