"""The files that stamp a binary with the workspace's status, and one that stands for them when stamping is off."""

def _substitutions(_status):
    fail("the workspace's status is read only when an action runs")

def _build_info(ctx, extension):
    volatile = ctx.actions.transform_version_file(
        transform_func = _substitutions,
        template = ctx.file._version_template,
        output_file_name = "volatile_file." + extension,
    )
    stable = ctx.actions.transform_info_file(
        transform_func = _substitutions,
        template = ctx.file._info_template,
        output_file_name = "non_volatile_file." + extension,
    )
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
