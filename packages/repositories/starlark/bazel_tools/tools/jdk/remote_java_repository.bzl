load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_java//toolchains:remote_java_repository.bzl"

remote_java_repository = symbol_of(_FILE, "remote_java_repository")
