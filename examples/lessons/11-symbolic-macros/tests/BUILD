load(":tests.bzl", "lesson_tests")

lesson_tests(name = "tests")
