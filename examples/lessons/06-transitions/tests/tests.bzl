load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _ships_symbols_test(name):
    analysis_test(name = name, target = "//:bundle", impl = _ships_symbols_impl)

def _ships_symbols_impl(env, target):
    env.expect.that_target(target).default_outputs().contains_at_least([
        "app.opt",
        "base.opt",
        "app.dbg",
        "base.dbg",
    ])

def lesson_tests(name):
    test_suite(name = name, tests = [_ships_symbols_test])
