load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_java//toolchains:java_toolchain_alias.bzl"

java_host_runtime_alias = symbol_of(_FILE, "java_host_runtime_alias")
java_runtime_alias = symbol_of(_FILE, "java_runtime_alias")
java_toolchain_alias = symbol_of(_FILE, "java_toolchain_alias")
