"""These have moved to rules_cc."""

load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_cc//cc:find_cc_toolchain.bzl"

find_cpp_toolchain = symbol_of(_FILE, "find_cc_toolchain")
use_cpp_toolchain = symbol_of(_FILE, "use_cc_toolchain")
