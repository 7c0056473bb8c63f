load("//internal:repository_attrs.bzl", "SOURCE_TREE_ATTRS", "check_build_file")
load(":utils.bzl", "patch", "workspace_and_buildfile")

def _git_repository(ctx):
    given = ctx.attr
    check_build_file(ctx)
    if given.sparse_checkout_patterns and given.sparse_checkout_file:
        fail("Only one of sparse_checkout_patterns and sparse_checkout_file can be provided.")
    if given.shallow_since and (given.tag or given.branch):
        fail("shallow_since not allowed if a %s is specified" % ("tag" if given.tag else "branch"))
    patterns = ctx.read(given.sparse_checkout_file).splitlines() if given.sparse_checkout_file else given.sparse_checkout_patterns
    ctx.checkout(
        remote = given.remote,
        commit = given.commit,
        tag = given.tag,
        branch = given.branch,
        submodules = given.init_submodules,
        recursive = given.recursive_init_submodules,
        sparse_patterns = patterns,
        strip_prefix = given.strip_prefix,
    )
    workspace_and_buildfile(ctx)
    patch(ctx)

git_repository = repository_rule(_git_repository, attrs = SOURCE_TREE_ATTRS | {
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
})

new_git_repository = git_repository
