"""Stands in for rules_shell, which need not be there, and whose rules are not autoloaded under every root module."""

def _gather_scripts(ctx):
    files = depset(ctx.files.srcs)
    return [
        DefaultInfo(files = files, runfiles = ctx.runfiles(transitive_files = files)),
        coverage_common.instrumented_files_info(ctx, source_attributes = ["srcs"]),
    ]

sh_library = rule(_gather_scripts, attrs = {"srcs": attr.label_list(allow_files = True)})
