import { type Files, publicPackage, target, toolchainTypes } from "../build-text";
import { unsupportedTools } from "./unsupported";

const RULES = `
_TYPE = "//tools/launcher:launcher_toolchain_type"

binary_toolchain = rule(
    lambda ctx: [platform_common.ToolchainInfo(binary = ctx.file.binary)],
    attrs = {"binary": attr.label(allow_single_file = True)},
)

def _link_to_launcher(ctx):
    link = ctx.actions.declare_file(ctx.label.name)
    ctx.actions.symlink(output = link, target_file = ctx.toolchains[_TYPE].binary)
    return [DefaultInfo(executable = link)]

current_launcher_binary = rule(_link_to_launcher, executable = True, toolchains = [_TYPE])
`;

/** Only Windows needs a launcher, which Bazel compiles. Every other platform gets an empty script. */
export function launcherFiles(): Files {
  return {
    "internal/launcher.bzl": RULES,
    "tools/launcher/BUILD": publicPackage(
      'load("//internal:launcher.bzl", "binary_toolchain", "current_launcher_binary")',
      toolchainTypes("launcher_toolchain_type", "launcher_maker_toolchain_type"),
      unsupportedTools("launcher_maker launcher_windows"),
      'binary_toolchain(name = "for_platform", binary = select({"@platforms//os:windows": ":launcher_windows", "//conditions:default": "empty.sh"}))',
      target("current_launcher_binary", "launcher"),
    ),
  };
}
