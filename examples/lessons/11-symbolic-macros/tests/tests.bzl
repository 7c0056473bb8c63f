load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _has_cards_test(name):
    analysis_test(name = name, target = "//:party", impl = _has_cards_impl)

def _has_cards_impl(env, target):
    env.expect.that_target(target).default_outputs().contains_exactly([
        "party_ada.txt",
        "party_bo.txt",
    ])

def lesson_tests(name):
    test_suite(name = name, tests = [_has_cards_test])
