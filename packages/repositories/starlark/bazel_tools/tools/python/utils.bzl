load("//internal:native.bzl", "unsupported_function")

expand_pyversion_template = unsupported_function("//tools/python:utils.bzl", "expand_pyversion_template")
