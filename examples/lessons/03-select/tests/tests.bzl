load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _normal_is_calm_test(name):
    analysis_test(
        name = name,
        target = "//:banner",
        impl = _normal_is_calm_impl,
        config_settings = {"//command_line_option:compilation_mode": "fastbuild"},
    )

def _normal_is_calm_impl(env, target):
    env.expect.that_target(target).action_generating("banner.txt").content().equals("Normal build.")

def _debug_is_loud_test(name):
    analysis_test(
        name = name,
        target = "//:banner",
        impl = _debug_is_loud_impl,
        config_settings = {"//command_line_option:compilation_mode": "dbg"},
    )

def _debug_is_loud_impl(env, target):
    env.expect.that_target(target).action_generating("banner.txt").content().equals("Debug build!!!")

def lesson_tests(name):
    test_suite(name = name, tests = [_normal_is_calm_test, _debug_is_loud_test])
