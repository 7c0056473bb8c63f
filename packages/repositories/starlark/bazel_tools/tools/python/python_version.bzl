load("//internal:native.bzl", "unsupported_function")

define_python_version_flag = unsupported_function("//tools/python:python_version.bzl", "define_python_version_flag")
