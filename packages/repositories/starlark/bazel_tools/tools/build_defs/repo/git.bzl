load("//internal:repository_attrs.bzl", "SOURCE_TREE_ATTRS")

def _clone(rctx):
    if len([ref for ref in [rctx.attr.commit, rctx.attr.tag, rctx.attr.branch] if ref]) > 1:
        fail("At most one of commit, tag, or branch may be provided")
    rctx.execute(["git", "clone", rctx.attr.remote])

_ATTRS = SOURCE_TREE_ATTRS | {
    "remote": attr.string(mandatory = True),
    "commit": attr.string(),
    "tag": attr.string(),
    "branch": attr.string(),
    "shallow_since": attr.string(),
    "init_submodules": attr.bool(),
    "recursive_init_submodules": attr.bool(),
    "sparse_checkout_patterns": attr.string_list(),
    "sparse_checkout_file": attr.label(),
    "verbose": attr.bool(),
}

git_repository = repository_rule(_clone, attrs = _ATTRS)
new_git_repository = repository_rule(_clone, attrs = _ATTRS)
