"""This has moved to rules_cc."""

load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_cc//cc/private/toolchain:unix_cc_toolchain_config.bzl"

cc_toolchain_config = symbol_of(_FILE, "cc_toolchain_config")
