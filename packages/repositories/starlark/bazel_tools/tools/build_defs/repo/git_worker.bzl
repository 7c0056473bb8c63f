load("//internal:native.bzl", "unsupported_function")

_FILE = "//tools/build_defs/repo:git_worker.bzl"

add_origin = unsupported_function(_FILE, "add_origin")
clean = unsupported_function(_FILE, "clean")
ensure_at_ref = unsupported_function(_FILE, "ensure_at_ref")
fetch = unsupported_function(_FILE, "fetch")
git_repo = unsupported_function(_FILE, "git_repo")
init = unsupported_function(_FILE, "init")
reset = unsupported_function(_FILE, "reset")
update = unsupported_function(_FILE, "update")
update_submodules = unsupported_function(_FILE, "update_submodules")
