"""Tests of greeting.bzl. Change an expected value to see how a failure reads."""

load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rules_testing//lib:util.bzl", "util")
load(":greeting.bzl", "format_greeting", "greeting")

# A unit test calls a function and checks what it returns.
def _format_test(env):
    env.expect.that_str(format_greeting(["sun", "moon"])).equals("Hello, sun and moon!")

# An analysis test has two parts. This one runs while loading, and declares the targets under test.
def _greets_deps_test(name):
    util.helper_target(greeting, name = name + "_dep", who = "sun")
    util.helper_target(greeting, name = name + "_subject", who = "moon", deps = [name + "_dep"])
    analysis_test(name = name, impl = _greets_deps_impl, target = name + "_subject")

# This one runs during analysis, and checks the target's providers and actions.
def _greets_deps_impl(env, target):
    subject = env.expect.that_target(target)
    out = target[DefaultInfo].files.to_list()[0]
    env.expect.that_str(out.basename).equals("greets_deps_test_subject.txt")
    subject.action_generating(out.short_path).content().equals("Hello, sun and moon!")

def greeting_test_suite(name):
    test_suite(name = name, basic_tests = [_format_test], tests = [_greets_deps_test])
