"""Tests that Bazel cannot run, which is why they load from @rulesim."""

load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rulesim//:testing.bzl", "expect_that_call", "macro_test")
load("//book:defs.bzl", "book_of_files")
load("//book/private:slug.bzl", "slug")

def _declares_chapters_test(name):
    macro_test(name, lambda: book_of_files("b", "B", ["x.md", "y.md"]), impl = _declares_chapters_impl)

def _declares_chapters_impl(env, macro):
    macro.targets().contains_exactly(["b_1", "b_2", "b"])
    macro.target("b_2").attrs().contains_exactly({"src": ":y.md"})
    macro.target("b").attrs().contains_at_least({"chapters": [":b_1", ":b_2"]})

def _needs_files_test(name):
    macro_test(name, lambda: book_of_files("b", "B", []), fails_with = "must not be empty")

def _needs_letters_test(env):
    expect_that_call(env, slug, "?!").fails_with("no letters or digits")

def macro_test_suite(name):
    test_suite(name = name, tests = [_declares_chapters_test, _needs_files_test], basic_tests = [_needs_letters_test])
