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
