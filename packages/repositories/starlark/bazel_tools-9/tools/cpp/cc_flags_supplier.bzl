"""This has moved to rules_cc."""

load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_cc//cc:defs.bzl"

cc_flags_supplier = symbol_of(_FILE, "cc_flags_supplier")
