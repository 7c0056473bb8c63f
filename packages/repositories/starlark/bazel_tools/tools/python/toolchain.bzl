def py_runtime_pair(**_kwargs):
    fail("@bazel_tools//toolchain.bzl py_runtime_pair is deprecated. Use version from rules_python")
