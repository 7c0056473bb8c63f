load(
    "//lib/private:unittest.bzl",
    _analysistest = "analysistest",
    _asserts = "asserts",
    _loadingtest = "loadingtest",
    _toolchain = "unittest_toolchain",
    _unittest = "unittest",
)

TOOLCHAIN_TYPE = "@bazel_skylib//toolchains/unittest:toolchain_type"
analysistest = _analysistest
asserts = _asserts
loadingtest = _loadingtest
unittest = _unittest
unittest_toolchain = _toolchain

def register_unittest_toolchains():
    native.register_toolchains("@bazel_skylib//toolchains/unittest:all")
