load("//internal:native.bzl", "unsupported_function")

find_requirements = unsupported_function("//tools/python:srcs_version.bzl", "find_requirements")
