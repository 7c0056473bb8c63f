# This checks your exercise. You need not read it: lesson 8 explains it.

load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")

def _has_juice_test(name):
    analysis_test(name = name, target = "//:menu", impl = _has_juice_impl)

def _has_juice_impl(env, target):
    files = [file.short_path for file in target[DefaultInfo].files.to_list()]
    env.expect.that_collection(files, expr = "the files of //:menu").contains_exactly([
        "title.txt",
        "drinks/tea.txt",
        "drinks/juice.txt",
    ])

def lesson_tests(name):
    test_suite(name = name, tests = [_has_juice_test])
