// What every generated package may use: platforms, toolchains, and the formatter for cquery.

const DEFS = `Info = provider(fields = ["names", "files", "text"])
Seen = provider(fields = ["names"])
Other = provider()
Setting = provider(fields = ["value"])

def _setting(ctx):
    return Setting(value = ctx.build_setting_value)

string_flag = rule(_setting, build_setting = config.string(flag = True))
bool_flag = rule(_setting, build_setting = config.bool(flag = True))
list_flag = rule(_setting, build_setting = config.string_list(flag = True))

def _compiler(ctx):
    return [platform_common.ToolchainInfo(name = ctx.label.name), platform_common.TemplateVariableInfo({"CC": ctx.label.name})]

compiler = rule(_compiler)

def _program(ctx):
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    ctx.actions.write(script, "exit 0", is_executable = True)
    return DefaultInfo(executable = script, runfiles = ctx.runfiles(ctx.files.data))

program = rule(_program, executable = True, attrs = {"data": attr.label_list(allow_files = True)})
`;

const BUILD = `load(":defs.bzl", "compiler", "program")

package(default_visibility = ["//visibility:public"])

constraint_setting(name = "colour", default_constraint_value = ":plain")

[constraint_value(name = name, constraint_setting = ":colour") for name in ["plain", "red", "blue"]]

[platform(name = name + "_platform", parents = ["@bazel_tools//tools:host_platform"], constraint_values = [name]) for name in ["red", "blue"]]

[toolchain_type(name = name) for name in ["compiler_type", "linker_type", "absent_type"]]

[compiler(name = name) for name in ["red_cc", "blue_cc", "any_cc", "opt_cc", "red_ld"]]

config_setting(name = "opt", values = {"compilation_mode": "opt"})

toolchain(name = "t0", toolchain_type = ":compiler_type", toolchain = ":opt_cc", target_settings = [":opt"])

toolchain(name = "t1", toolchain_type = ":compiler_type", toolchain = ":red_cc", target_compatible_with = [":red"])

toolchain(name = "t2", toolchain_type = ":compiler_type", toolchain = ":blue_cc", exec_compatible_with = [":blue"], target_compatible_with = [":blue"])

toolchain(name = "t3", toolchain_type = ":compiler_type", toolchain = ":any_cc")

toolchain(name = "t4", toolchain_type = ":linker_type", toolchain = ":red_ld", exec_compatible_with = [":red"])

program(name = "tool", data = ["template.txt"])

exports_files(["template.txt"])
`;

const FORMAT = `def format(target):
    found = providers(target) or {}
    info = found.get("//common:defs.bzl%Info")
    files = [file.path for file in target.files.to_list()] if hasattr(target, "files") else []
    groups = found.get("OutputGroupInfo")
    return "%s %s %s %s %s" % (
        target.label,
        files,
        info and (info.names.to_list(), info.text),
        sorted([name for name in found if "%" in name or name == "IncompatiblePlatformProvider"]),
        groups and [(name, [file.path for file in groups[name].to_list()]) for name in sorted(groups) if not name.startswith("_")],
    )
`;

export const COMMON_FILES: Readonly<Record<string, string>> = {
  "MODULE.bazel":
    'register_toolchains("//common:all")\n\n' +
    'register_execution_platforms("@bazel_tools//tools:host_platform", "//common:red_platform", "//common:blue_platform")\n',
  "common/defs.bzl": DEFS,
  "common/BUILD": BUILD,
  "common/format.cquery": FORMAT,
  "common/template.txt": "{TEXT}\n",
};
