load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _test_for(platform, name, impl):
    analysis_test(
        name = name,
        target = "//:hello",
        impl = impl,
        config_settings = {"//command_line_option:platforms": [Label(platform)]},
    )

def _linux_gets_sh_test(name):
    _test_for("//:linux", name, _linux_gets_sh_impl)

def _linux_gets_sh_impl(env, target):
    env.expect.that_target(target).default_outputs().contains_exactly(["hello.sh"])

def _windows_gets_bat_test(name):
    _test_for("//:windows", name, _windows_gets_bat_impl)

def _windows_gets_bat_impl(env, target):
    env.expect.that_target(target).default_outputs().contains_exactly(["hello.bat"])

def lesson_tests(name):
    test_suite(name = name, tests = [_linux_gets_sh_test, _windows_gets_bat_test])
