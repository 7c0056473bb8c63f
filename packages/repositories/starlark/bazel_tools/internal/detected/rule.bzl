load("//internal:native.bzl", "opaque_toolchain")

# It resolves as Bazel's does, and looking inside it is unsupported.
detected_toolchain = rule(lambda ctx: [opaque_toolchain(ctx.attr.title)], attrs = {"title": attr.string()})
