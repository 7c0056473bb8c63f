def _folder(rctx):
    folder = rctx.workspace_root.get_child(rctx.attr.path)
    if not folder.is_dir:
        fail("The repository's path is \"%s\" (absolute: \"%s\") but it does not exist or is not a directory." % (rctx.attr.path, folder))
    return folder

def _link_repository(rctx):
    folder = _folder(rctx)
    if not any([folder.get_child(name).exists for name in ["MODULE.bazel", "REPO.bazel", "WORKSPACE", "WORKSPACE.bazel"]]):
        fail("No MODULE.bazel, REPO.bazel, or WORKSPACE file found in %s" % folder)
    rctx.symlink(folder, ".")

local_repository = repository_rule(_link_repository, attrs = {"path": attr.string(mandatory = True)}, local = True)

def _link_with_build_file(rctx):
    if (rctx.attr.build_file == None) == (rctx.attr.build_file_content == _UNSET):
        fail("exactly one of `build_file` and `build_file_content` must be specified")
    rctx.symlink(_folder(rctx), ".")
    content = rctx.read(rctx.attr.build_file) if rctx.attr.build_file else rctx.attr.build_file_content
    rctx.delete("BUILD.bazel")
    rctx.file("BUILD.bazel", content)

_UNSET = "_UNSET"

new_local_repository = repository_rule(
    _link_with_build_file,
    attrs = {
        "path": attr.string(mandatory = True),
        "build_file": attr.label(),
        "build_file_content": attr.string(default = _UNSET),
    },
    local = True,
)
