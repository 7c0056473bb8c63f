import { BZL_SOURCES, type Files, publicPackage } from "../build-text";
import { REPOSITORY_UTILS } from "./repository-utils";
import { LOAD_UNSUPPORTED, unsupportedModule } from "./unsupported";

const LOCAL = `
def _folder(rctx):
    folder = rctx.workspace_root.get_child(rctx.attr.path)
    if not folder.is_dir:
        fail("The repository's path is \\"%s\\" (absolute: \\"%s\\") but it does not exist or is not a directory." % (rctx.attr.path, folder))
    return folder

def _link_repository(rctx):
    folder = _folder(rctx)
    if not any([folder.get_child(name).exists for name in ["MODULE.bazel", "REPO.bazel", "WORKSPACE", "WORKSPACE.bazel"]]):
        fail("No MODULE.bazel, REPO.bazel, or WORKSPACE file found in %s" % folder)
    rctx.symlink(folder, ".")

local_repository = repository_rule(_link_repository, attrs = {"path": attr.string(mandatory = True)}, local = True)

def _link_with_build_file(rctx):
    if (rctx.attr.build_file == None) == (rctx.attr.build_file_content == _UNSET):
        fail("exactly one of \`build_file\` and \`build_file_content\` must be specified")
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
`;

const SHARED_ATTRIBUTES = `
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
    "remote_patches": attr.string_dict(),
    "remote_patch_strip": attr.int(),
}
`;

const HTTP = `
load("//internal:repository_attrs.bzl", "DOWNLOAD_ATTRS", "SOURCE_TREE_ATTRS")

def _download(rctx):
    urls = ([rctx.attr.url] if rctx.attr.url else []) + rctx.attr.urls
    if not urls:
        fail("At least one of url and urls must be provided")
    rctx.download(urls, "download")

http_archive = repository_rule(_download, attrs = DOWNLOAD_ATTRS | SOURCE_TREE_ATTRS | {
    "add_prefix": attr.string(),
    "type": attr.string(),
    "files": attr.string_keyed_label_dict(),
    "remote_file_urls": attr.string_list_dict(),
    "remote_file_integrity": attr.string_dict(),
})

http_file = repository_rule(_download, attrs = DOWNLOAD_ATTRS | {
    "executable": attr.bool(),
    "downloaded_file_path": attr.string(default = "downloaded"),
})

http_jar = repository_rule(_download, attrs = DOWNLOAD_ATTRS | {
    "downloaded_file_name": attr.string(default = "downloaded.jar"),
})
`;

const GIT = `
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
`;

const CACHE = `
DEFAULT_CANONICAL_ID_ENV = "BAZEL_HTTP_RULES_URLS_AS_DEFAULT_CANONICAL_ID"

CANONICAL_ID_DOC = "A download is taken from the cache only if it was stored under this ID. The default is made from the URLs."

def get_default_canonical_id(repository_ctx, urls):
    return "" if repository_ctx.os.environ.get(DEFAULT_CANONICAL_ID_ENV) == "0" else " ".join(urls)
`;

// Only the name matters: it is what a copy that Bazel has fetched is found by.
const JVM = `${LOAD_UNSUPPORTED}

_jvm_import = repository_rule(lambda rctx: unsupported("downloading a JVM artifact"))

def jvm_import_external(name, **_kwargs):
    _jvm_import(name = name)

def jvm_maven_import_external(name, **_kwargs):
    _jvm_import(name = name)
`;

const JAVA = `
load(":jvm.bzl", "jvm_import_external")

def java_import_external(name, **kwargs):
    jvm_import_external(name = name, **kwargs)
`;

export function repositoryRuleFiles(): Files {
  const folder = "tools/build_defs/repo";
  return {
    "internal/repository_attrs.bzl": SHARED_ATTRIBUTES,
    [`${folder}/BUILD`]: publicPackage(BZL_SOURCES),
    [`${folder}/cache.bzl`]: CACHE,
    [`${folder}/git.bzl`]: GIT,
    [`${folder}/git_worker.bzl`]: unsupportedModule(
      `//${folder}:git_worker.bzl`,
      "add_origin clean ensure_at_ref fetch git_repo init reset update update_submodules",
    ),
    [`${folder}/http.bzl`]: HTTP,
    [`${folder}/java.bzl`]: JAVA,
    [`${folder}/jvm.bzl`]: JVM,
    [`${folder}/local.bzl`]: LOCAL,
    [`${folder}/utils.bzl`]: REPOSITORY_UTILS,
  };
}
