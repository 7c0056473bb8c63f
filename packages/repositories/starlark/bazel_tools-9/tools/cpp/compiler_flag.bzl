"""This has moved to rules_cc."""

load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_cc//cc:defs.bzl"

compiler_flag = symbol_of(_FILE, "compiler_flag")
