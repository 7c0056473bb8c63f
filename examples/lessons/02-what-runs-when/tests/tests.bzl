load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _counts_files_test(name):
    analysis_test(name = name, target = "//:book", impl = _counts_files_impl)

def _counts_files_impl(env, target):
    # index.txt, one.txt and two.txt
    env.expect.that_target(target).action_generating("book.txt").content().equals("files: 3")

def lesson_tests(name):
    test_suite(name = name, tests = [_counts_files_test])
