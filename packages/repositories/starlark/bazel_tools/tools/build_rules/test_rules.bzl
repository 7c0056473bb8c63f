load("//internal:native.bzl", "unsupported")

_refused_test = rule(lambda ctx: unsupported("the tests of @bazel_tools//tools/build_rules:test_rules.bzl"), test = True)

def _declare(name, *args, **kwargs):
    _refused_test(name = name, **{key: kwargs.get(key) for key in ["size", "tags", "timeout", "visibility"]})

failed_test, file_test, rule_test, successful_test = [_declare] * 4
