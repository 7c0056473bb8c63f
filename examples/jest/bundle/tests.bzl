"""Tests of the bundle rule."""

load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rules_testing//lib:util.bzl", "util")
load(":defs.bzl", "bundle")

def _names_output_test(name):
    util.helper_target(bundle, name = name + "_subject", srcs = ["intro.txt"], version = "2")
    analysis_test(name = name, target = name + "_subject", impl = _names_output_impl)

def _names_output_impl(env, target):
    env.expect.that_target(target).default_outputs().contains_exactly(["{package}/{name}-2.txt"])

def bundle_test_suite(name):
    test_suite(name = name, tests = [_names_output_test])
