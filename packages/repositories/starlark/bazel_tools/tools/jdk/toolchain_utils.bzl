load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_java//toolchains:toolchain_utils.bzl"

find_java_runtime_toolchain = symbol_of(_FILE, "find_java_runtime_toolchain")
find_java_toolchain = symbol_of(_FILE, "find_java_toolchain")
