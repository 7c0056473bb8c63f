load("@rules_cc//cc/common:cc_common.bzl", "cc_common")
load("@rules_cc//cc/common:cc_info.bzl", "CcInfo")

_PROVIDERS = [CcInfo] + ([cc_common.launcher_provider] if hasattr(cc_common, "launcher_provider") else [])

def _forward_launcher(ctx):
    launcher = ctx.attr._launcher
    if not launcher:
        return []
    default = launcher[DefaultInfo]
    return [launcher[key] for key in _PROVIDERS] + [DefaultInfo(files = default.files, runfiles = default.default_runfiles)]

# The target of --java_launcher.
launcher_flag_alias = rule(
    _forward_launcher,
    attrs = {"_launcher": attr.label(default = configuration_field("java", "launcher"), providers = _PROVIDERS)},
)
