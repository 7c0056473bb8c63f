"""Picks the Quill toolchain that runs on the host."""

load(":repository.bzl", "quill_repository")

_SYSTEMS = {"linux": "linux", "mac": "macos", "windows": "windows"}
_CPUS = {"aarch64": "arm64", "amd64": "x64", "x86_64": "x64"}

def _platform(os):
    system = _SYSTEMS.get(os.name.split(" ")[0])
    if not system or os.arch not in _CPUS:
        fail("Quill has no toolchain for %s on %s" % (os.name, os.arch))
    return "%s-%s" % (system, _CPUS[os.arch])

def _quill_impl(ctx):
    # The root module comes first, so its choice wins.
    versions = [tag.version for module in ctx.modules for tag in module.tags.toolchain]
    quill_repository(name = "quill", version = (versions + ["1.0"])[0], platform = _platform(ctx.os))

quill = module_extension(
    implementation = _quill_impl,
    tag_classes = {"toolchain": tag_class(attrs = {"version": attr.string(mandatory = True)})},
    os_dependent = True,
    arch_dependent = True,
)
