load("//internal:native.bzl", "unsupported_function")

sh_configure = unsupported_function("//tools/sh:sh_configure.bzl", "sh_configure")
