load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _names_every_licence_test(name):
    analysis_test(name = name, target = "//:notice", impl = _names_every_licence_impl)

def _names_every_licence_impl(env, target):
    env.expect.that_target(target).action_generating("notice.txt").content().equals("BSD, GPL, MIT, Zlib")

def lesson_tests(name):
    test_suite(name = name, tests = [_names_every_licence_test])
