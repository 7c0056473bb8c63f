load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("//:defs.bzl", "LinkInfo")

def _gathers_flags_test(name):
    analysis_test(name = name, target = "//:app", impl = _gathers_flags_impl)

def _gathers_flags_impl(env, target):
    flags = target[LinkInfo].flags.to_list()
    env.expect.that_collection(flags).contains_exactly(["-lX11", "-lssl", "-lm"])

def lesson_tests(name):
    test_suite(name = name, tests = [_gathers_flags_test])
