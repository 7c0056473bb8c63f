DEFAULT_CANONICAL_ID_ENV = "BAZEL_HTTP_RULES_URLS_AS_DEFAULT_CANONICAL_ID"

CANONICAL_ID_DOC = "A download is taken from the cache only if it was stored under this ID. The default is made from the URLs."

def get_default_canonical_id(repository_ctx, urls):
    return "" if repository_ctx.os.environ.get(DEFAULT_CANONICAL_ID_ENV) == "0" else " ".join(urls)
