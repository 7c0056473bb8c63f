load("//internal:native.bzl", "symbol_of")

cc_import = symbol_of("@rules_cc//cc:cc_import.bzl", "cc_import")
