load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_java//toolchains:local_java_repository.bzl"

local_java_repository = symbol_of(_FILE, "local_java_repository")
local_java_runtime = symbol_of(_FILE, "local_java_runtime")
