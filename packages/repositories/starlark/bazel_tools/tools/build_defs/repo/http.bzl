load("//internal:http_traits.bzl", "JAVA_IMPORT", "STRIP_COMPONENTS")
load("//internal:repository_attrs.bzl", "DOWNLOAD_ATTRS", "SOURCE_TREE_ATTRS", "check_build_file")
load(":utils.bzl", "download_remote_files", "patch", "symlink_files", "workspace_and_buildfile")

def _urls(ctx):
    urls = ([ctx.attr.url] if ctx.attr.url else []) + ctx.attr.urls
    if not urls:
        fail("At least one of url and urls must be provided")
    return urls

def _auth(ctx, urls):
    """Leaves .netrc to whoever downloads, so that no password is read while offline."""
    hosts = {url: url.partition("://")[2].split("/")[0].split(":")[0] for url in urls}
    return {
        url: {"type": "netrc", "file": ctx.attr.netrc, "pattern": ctx.attr.auth_patterns.get(host, "")}
        for url, host in hosts.items()
    }

def _source(ctx):
    urls = _urls(ctx)
    return dict(url = urls, sha256 = ctx.attr.sha256, integrity = ctx.attr.integrity, auth = _auth(ctx, urls))

def _http_archive(ctx):
    check_build_file(ctx)
    components = getattr(ctx.attr, "strip_components", 0)
    ctx.download_and_extract(
        output = ctx.attr.add_prefix,
        type = ctx.attr.type,
        strip_prefix = ctx.attr.strip_prefix,
        **(_source(ctx) | ({"strip_components": components} if components else {}))
    )
    workspace_and_buildfile(ctx)
    auth = _auth(ctx, [url for urls in ctx.attr.remote_file_urls.values() for url in urls] + ctx.attr.remote_patches.keys())
    download_remote_files(ctx, auth)
    patch(ctx, auth = auth)
    symlink_files(ctx)

http_archive = repository_rule(_http_archive, attrs = DOWNLOAD_ATTRS | SOURCE_TREE_ATTRS | {
    "add_prefix": attr.string(),
    "type": attr.string(),
    "files": attr.string_keyed_label_dict(),
    "remote_file_urls": attr.string_list_dict(),
    "remote_file_integrity": attr.string_dict(),
    "remote_patches": attr.string_dict(),
    "remote_patch_strip": attr.int(),
} | STRIP_COMPONENTS)

def _download_into(ctx, package, name, build_file):
    ctx.download(output = package + "/" + name, **_source(ctx))
    ctx.file("WORKSPACE", "workspace(name = %r)" % ctx.name)
    ctx.file(package + "/BUILD", build_file)

_FILE_BUILD = """\
package(default_visibility = ["//visibility:public"])

filegroup(name = "file", srcs = [{name}])
"""

def _http_file(ctx):
    name = ctx.attr.downloaded_file_path
    reserved = [".", "WORKSPACE", "BUILD", "BUILD.bazel", "file/BUILD", "file/BUILD.bazel"]
    if ctx.path("file/" + name) in [ctx.path(path) for path in reserved]:
        fail("'%s' cannot be used as downloaded_file_path in http_file" % name)
    _download_into(ctx, "file", name, _FILE_BUILD.format(name = repr(name)))

http_file = repository_rule(_http_file, attrs = DOWNLOAD_ATTRS | {
    "executable": attr.bool(),
    "downloaded_file_path": attr.string(default = "downloaded"),
})

_JAR_BUILD = """\
load("{rules}", "java_import")

""" + _FILE_BUILD + """
java_import(name = "jar", jars = [{name}])
"""

def _http_jar(ctx):
    name = ctx.attr.downloaded_file_name
    _download_into(ctx, "jar", name, _JAR_BUILD.format(rules = JAVA_IMPORT, name = repr(name)))

http_jar = repository_rule(_http_jar, attrs = DOWNLOAD_ATTRS | {
    "downloaded_file_name": attr.string(default = "downloaded.jar"),
})
