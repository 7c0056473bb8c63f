load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _declares_inputs_test(name):
    analysis_test(name = name, target = "//:typos", impl = _declares_inputs_impl)

def _declares_inputs_impl(env, target):
    action = env.expect.that_target(target).action_named("SpellCheck")
    action.inputs().contains_exactly(["essay.txt", "words.txt"])

def lesson_tests(name):
    test_suite(name = name, tests = [_declares_inputs_test])
