exports_files(["testing.bzl"])
