"""This has moved to rules_cc."""

load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_cc//cc/toolchains:toolchain_config_utils.bzl"

escape_string = symbol_of(_FILE, "escape_string")
