load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rules_testing//lib:truth.bzl", "matching")
load("@rules_testing//lib:util.bzl", "util")
load("//:defs.bzl", "page", "slug")

# A unit test. It runs in analysis.
def _slug_test(env):
    env.expect.that_str(slug("Two Phases")).equals("two-phases")

# A setup function. It is a macro, and runs while loading.
def _untitled_test(name):
    util.helper_target(page, name = name + "_subject", title = "")
    analysis_test(name = name, target = name + "_subject", impl = _untitled_impl, expect_failure = True)

# An analysis test's body. It runs in analysis, after the subject's rule.
def _untitled_impl(env, target):
    env.expect.that_target(target).failures().contains_predicate(matching.contains("needs a title"))

def lesson_tests(name):
    test_suite(name = name, basic_tests = [_slug_test], tests = [_untitled_test])
