"""Analysis tests that look at the real actions of rules_cc."""

load("@rules_cc//cc/common:cc_info.bzl", "CcInfo")
load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rules_testing//lib:truth.bzl", "matching")
load("@rules_testing//lib:util.bzl", "util")
load("//embed:defs.bzl", "cc_embed", "cc_embed_library")

def _compiles_generated_source_test(name):
    util.helper_target(cc_embed_library, name = name + "_subject", src = "logo.png", symbol = "logo")
    analysis_test(name = name, target = name + "_subject", impl = _compiles_generated_source_impl)

def _compiles_generated_source_impl(env, target):
    compile = env.expect.that_target(target).action_named("CppCompile")
    compile.argv().contains_at_least(["-c", "{bindir}/{package}/logo.cc"]).in_order()
    headers = target[CcInfo].compilation_context.direct_public_headers
    env.expect.that_collection([header.short_path for header in headers]).contains_exactly(["tests/logo.h"])

def _refuses_bad_symbol_test(name):
    util.helper_target(cc_embed, name = name + "_subject", src = "logo.png", symbol = "my-logo")
    analysis_test(name = name, target = name + "_subject", impl = _refuses_bad_symbol_impl, expect_failure = True)

def _refuses_bad_symbol_impl(env, target):
    env.expect.that_target(target).failures().contains_predicate(matching.contains("not a C++ identifier"))

def embed_test_suite(name):
    test_suite(name = name, tests = [_compiles_generated_source_test, _refuses_bad_symbol_test])
