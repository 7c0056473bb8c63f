load("//internal:native.bzl", "opaque_toolchain")

# It resolves as Bazel's does, and looking inside it is unsupported.
detected_toolchain = rule(
    implementation = lambda ctx: [opaque_toolchain(ctx.attr.title, ctx.attr.hint)],
    attrs = {"hint": attr.string(), "title": attr.string()},
)
