"""Downloads the compiler of Quill, a made-up language."""

def _quill_repository_impl(ctx):
    mirror = ctx.getenv("QUILL_MIRROR", "https://quill.example")
    folder = "quill-%s-%s" % (ctx.attr.version, ctx.attr.platform)
    ctx.download_and_extract("%s/%s.tar.gz" % (mirror, folder), strip_prefix = folder)

    compiler = "bin/quill.exe" if ctx.attr.platform.startswith("windows") else "bin/quill"
    result = ctx.execute([compiler, "--version"])
    if result.return_code != 0:
        fail("the compiler does not run on this host: " + result.stderr)

    ctx.file("BUILD.bazel", 'alias(name = "compiler", actual = "%s", visibility = ["//visibility:public"])\n' % compiler)

quill_repository = repository_rule(
    implementation = _quill_repository_impl,
    attrs = {
        "platform": attr.string(mandatory = True),
        "version": attr.string(mandatory = True),
    },
)
