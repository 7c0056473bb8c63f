"""The files that stamp a binary with the workspace's status, and one that stands for them when stamping is off."""

def _translate(ctx, status, template, name):
    output = ctx.actions.declare_file(name)

    # Bazel fills in the template itself, so the program is only a name.
    ctx.actions.run(executable = "translate_build_info", inputs = [template, status], outputs = [output], mnemonic = "TranslateBuildInfo")
    return output

def _build_info(ctx, extension):
    volatile = _translate(ctx, ctx.version_file, ctx.file._version_template, "volatile_file." + extension)
    stable = _translate(ctx, ctx.info_file, ctx.file._info_template, "non_volatile_file." + extension)
    redacted = ctx.actions.declare_file("redacted_file." + extension)
    ctx.actions.symlink(output = redacted, target_file = ctx.file._redacted_file)
    return [OutputGroupInfo(non_redacted_build_info_files = depset([stable, volatile]), redacted_build_info_files = depset([redacted]))]

def _build_info_rule(extension):
    templates = {"_info_template": "non_volatile", "_redacted_file": "redacted", "_version_template": "volatile"}
    return rule(
        lambda ctx: _build_info(ctx, extension),
        attrs = {
            name: attr.label(default = "//tools/build_defs/build_info/templates:%s_file.%s.template" % (kind, extension), allow_single_file = True)
            for name, kind in templates.items()
        },
    )

bazel_cc_build_info = _build_info_rule("h")
bazel_java_build_info = _build_info_rule("properties")
