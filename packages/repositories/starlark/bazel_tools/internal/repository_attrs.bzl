DOWNLOAD_ATTRS = {
    "url": attr.string(),
    "urls": attr.string_list(),
    "sha256": attr.string(),
    "integrity": attr.string(),
    "canonical_id": attr.string(),
    "netrc": attr.string(),
    "auth_patterns": attr.string_dict(),
}

SOURCE_TREE_ATTRS = {
    "strip_prefix": attr.string(),
    "build_file": attr.label(allow_single_file = True),
    "build_file_content": attr.string(),
    "workspace_file": attr.label(),
    "workspace_file_content": attr.string(),
    "patches": attr.label_list(),
    "patch_tool": attr.string(),
    "patch_args": attr.string_list(),
    "patch_strip": attr.int(),
    "patch_cmds": attr.string_list(),
    "patch_cmds_win": attr.string_list(),
    "remote_module_file_urls": attr.string_list(),
    "remote_module_file_integrity": attr.string(),
}

def check_build_file(ctx):
    if ctx.attr.build_file and ctx.attr.build_file_content:
        fail("Only one of build_file and build_file_content can be provided.")
