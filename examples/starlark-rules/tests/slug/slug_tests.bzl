"""Unit tests: each function takes `env` and needs no target."""

load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("//book/private:slug.bzl", "slug")

def _joins_words_test(env):
    env.expect.that_str(slug("Two Phases")).equals("two-phases")

def _drops_punctuation_test(env):
    for title in ["Why, though?", "  why though", "why/though"]:
        env.expect.where(title = title).that_str(slug(title)).equals("why-though")

def slug_test_suite(name):
    test_suite(name = name, basic_tests = [_joins_words_test, _drops_punctuation_test])
