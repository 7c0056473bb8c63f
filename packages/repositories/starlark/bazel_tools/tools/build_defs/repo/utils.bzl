def maybe(repo_rule, name, **kwargs):
    if not native.existing_rule(name):
        repo_rule(name = name, **kwargs)

def update_attrs(orig, keys, override):
    kept = {key: getattr(orig, key) for key in keys if hasattr(orig, key)}
    return kept | {"name": orig.name} | override

def workspace_and_buildfile(ctx):
    if ctx.attr.build_file and ctx.attr.build_file_content:
        fail("Only one of build_file and build_file_content can be provided.")
    if ctx.attr.build_file:
        ctx.file("BUILD.bazel", ctx.read(ctx.attr.build_file))
    elif ctx.attr.build_file_content:
        ctx.file("BUILD.bazel", ctx.attr.build_file_content)

def _download(ctx, urls, path, integrity, auth, **kwargs):
    auth = get_auth(ctx, urls) if auth == None else auth
    return ctx.download(urls, path, canonical_id = ctx.attr.canonical_id, auth = auth, integrity = integrity, **kwargs)

def download_remote_files(ctx, auth = None):
    return {
        path: _download(ctx, urls, path, ctx.attr.remote_file_integrity.get(path, ""), auth, executable = True)
        for path, urls in ctx.attr.remote_file_urls.items()
    }

def symlink_files(ctx):
    for path, label in ctx.attr.files.items():
        if not ctx.path(label).exists:
            fail("Input %s does not exist" % label)
        ctx.delete(path)
        ctx.symlink(ctx.path(label), path)

def _apply_remote_patches(ctx, auth):
    downloads = {}
    for url, integrity in (getattr(ctx.attr, "remote_patches", None) or {}).items():
        file = ".tmp_remote_patches/" + url.rpartition("/")[2]
        downloads[url] = _download(ctx, [url], file, integrity, auth)
        ctx.patch(file, getattr(ctx.attr, "remote_patch_strip", 0))
    ctx.delete(".tmp_remote_patches")
    return downloads

def _replace_module_file(ctx):
    urls = getattr(ctx.attr, "remote_module_file_urls", None)
    if not urls:
        return
    if not ctx.attr.remote_module_file_integrity:
        fail("remote_module_file_integrity must be set when remote_module_file_urls is set")
    ctx.delete("MODULE.bazel")
    ctx.download(urls, "MODULE.bazel", auth = get_auth(ctx, urls), integrity = ctx.attr.remote_module_file_integrity)

def _run(ctx, command, what):
    result = ctx.execute([ctx.os.environ.get("BAZEL_SH", "bash"), "-c", command])
    if result.return_code:
        fail("Error applying %s:\n%s%s" % (what, result.stdout, result.stderr))

def patch(ctx, patches = None, patch_cmds = None, patch_cmds_win = None, patch_tool = None, patch_args = None, auth = None):
    def setting(given, name):
        return getattr(ctx.attr, name, None) if given == None else given

    downloads = _apply_remote_patches(ctx, auth)
    _replace_module_file(ctx)

    # The attribute's patches are added to the caller's own list, so a frozen list is refused.
    files = [] if patches == None else patches
    if getattr(ctx.attr, "patches", None):
        files += ctx.attr.patches
    arguments = ["-p%s" % ctx.attr.patch_strip] if hasattr(ctx.attr, "patch_strip") else []
    arguments.extend(setting(patch_args, "patch_args") or [])
    tool = setting(patch_tool, "patch_tool")
    for file in files:
        if tool or any([not argument.startswith("-p") for argument in arguments]):
            quoted = " ".join(["'%s'" % argument for argument in arguments])
            _run(ctx, "%s %s < %s" % (tool or "patch", quoted, ctx.path(file)), "patch %s" % file)
        else:
            ctx.patch(file, int(arguments[-1][2:]) if arguments else 0)
    for command in setting(patch_cmds, "patch_cmds") or []:
        _run(ctx, command, "patch command " + command)
    return downloads

def parse_netrc(contents, filename = "a .netrc file"):
    machines = {}
    entry = {}
    keyword = None
    macro = None
    body = ""
    for line in contents.splitlines():
        if line.startswith("#"):
            continue
        if macro and line:
            body += line + "\n"
            continue

        # Only an empty line ends a macro, so one that runs to the end of the file is dropped.
        if macro:
            entry[macro] = body
            macro = None
        for word in [word.strip() for word in line.replace("\t", " ").split(" ") if word.strip()]:
            if keyword == "machine":
                entry = {}
                machines[word] = entry
            elif keyword == "macdef":
                macro = "macdef " + word
                body = ""
            elif keyword:
                entry[keyword] = word
            elif word == "default":
                entry = {}
                machines[""] = entry
            elif word in ["machine", "macdef", "login", "password", "account"]:
                keyword = word
                continue
            else:
                fail("Unexpected token '%s' while reading %s" % (word, filename))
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
        scheme, separator, rest = url.partition("://")
        host = rest.split("/")[0].split(":")[0]
        entry = netrc.get(host, netrc.get(""))
        if not separator or scheme not in ["http", "https"] or entry == None:
            continue
        credentials = {key: entry[key] for key in ["login", "password"] if key in entry}
        if host in patterns:
            auth[url] = {"type": "pattern", "pattern": patterns[host]} | credentials
        elif "password" not in entry:
            print("WARNING: Found machine in .netrc for URL %s, but no password." % url)
        elif "login" in entry:
            auth[url] = {"type": "basic"} | credentials
        else:
            auth[url] = {"type": "pattern", "pattern": "Bearer <password>"} | credentials
    return auth

def get_auth(ctx, urls):
    file = getattr(ctx.attr, "netrc", None) or ctx.os.environ.get("NETRC")
    netrc = read_netrc(ctx, file) if file else read_user_netrc(ctx)
    return use_netrc(netrc, urls, getattr(ctx.attr, "auth_patterns", None) or {})
