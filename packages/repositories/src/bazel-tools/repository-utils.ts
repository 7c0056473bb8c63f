/** tools/build_defs/repo/utils.bzl. */
export const REPOSITORY_UTILS = `
def maybe(repo_rule, name, **kwargs):
    if name not in native.existing_rules():
        repo_rule(name = name, **kwargs)

def update_attrs(orig, keys, override):
    kept = {key: getattr(orig, key) for key in keys if getattr(orig, key) != None}
    return kept | {"name": orig.name} | override

def workspace_and_buildfile(ctx):
    if ctx.attr.build_file and ctx.attr.build_file_content:
        fail("Only one of build_file and build_file_content can be provided.")
    if ctx.attr.build_file:
        ctx.file("BUILD.bazel", ctx.read(ctx.attr.build_file))
    elif ctx.attr.build_file_content:
        ctx.file("BUILD.bazel", ctx.attr.build_file_content)

def download_remote_files(ctx, auth = None):
    for path, urls in ctx.attr.remote_file_urls.items():
        ctx.download(urls, path)

def patch(ctx, patches = None, patch_cmds = None, patch_cmds_win = None, patch_tool = None, patch_args = None, auth = None):
    def setting(given, name, default):
        return getattr(ctx.attr, name, default) if given == None else given

    for url in getattr(ctx.attr, "remote_patches", {}):
        ctx.download(url, "remote.patch")

    arguments = setting(patch_args, "patch_args", [])
    if getattr(ctx.attr, "patch_strip", 0):
        arguments = ["-p%d" % ctx.attr.patch_strip] + arguments
    tool = setting(patch_tool, "patch_tool", "")
    for file in setting(patches, "patches", []):
        if tool or any([not argument.startswith("-p") for argument in arguments]):
            ctx.execute([tool or "patch"] + arguments + ["-i", ctx.path(file)])
        else:
            ctx.patch(file, int(arguments[-1][2:]) if arguments else 0)
    for command in setting(patch_cmds, "patch_cmds", []):
        ctx.execute(["bash", "-c", command])

def parse_netrc(contents, filename = None):
    machines = {}
    entry = {}
    keyword = None
    macro = None
    for line in contents.splitlines():
        if line.startswith("#"):
            continue
        if macro != None:
            # A macro runs to the next empty line.
            if line:
                entry[macro] += line + "\\n"
            else:
                macro = None
            continue
        for word in [word for word in line.replace("\\t", " ").split(" ") if word]:
            if keyword == "machine":
                entry = {}
                machines[word] = entry
            elif keyword == "macdef":
                macro = "macdef " + word
                entry[macro] = ""
            elif keyword:
                entry[keyword] = word
            elif word == "default":
                entry = {}
                machines[""] = entry
            elif word in ["machine", "macdef", "login", "password", "account"]:
                keyword = word
                continue
            else:
                fail("Unexpected token '%s' while reading %s" % (word, filename or "a .netrc file"))
            keyword = None
    return machines

def read_netrc(ctx, filename):
    return parse_netrc(ctx.read(filename, watch = "no"), filename)

def read_user_netrc(ctx):
    home = ctx.os.environ.get("HOME")
    if not home or not ctx.path(home + "/.netrc").exists:
        return {}
    return read_netrc(ctx, home + "/.netrc")

def use_netrc(netrc, urls, patterns):
    auth = {}
    for url in urls:
        scheme, _, rest = url.partition("://")
        host = rest.split("/")[0].split(":")[0]
        entry = netrc.get(host, netrc.get(""))
        if scheme not in ["http", "https"] or entry == None:
            continue
        credentials = {key: entry[key] for key in ["login", "password"] if key in entry}
        if host in patterns:
            auth[url] = {"type": "pattern", "pattern": patterns[host]} | credentials
        elif len(credentials) == 2:
            auth[url] = {"type": "basic"} | credentials
    return auth

def get_auth(ctx, urls):
    file = getattr(ctx.attr, "netrc", None) or ctx.os.environ.get("NETRC")
    netrc = read_netrc(ctx, file) if file else read_user_netrc(ctx)
    return use_netrc(netrc, urls, getattr(ctx.attr, "auth_patterns", None) or {})
`;
