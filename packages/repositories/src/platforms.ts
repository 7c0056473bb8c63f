import { alias, constraint, exportsFiles, filegroup, type Files, publicPackage } from "./build-text";

const SYSTEMS =
  "android chromiumos emscripten freebsd fuchsia haiku ios linux netbsd nixos none openbsd osx qnx tvos uefi " +
  "visionos vxworks wasi watchos windows";

const PROCESSORS =
  "aarch32 aarch64 all arm64_32 arm64e armv6-m armv7 armv7-m armv7e-m armv7e-mf armv7k armv8-m cortex-r52 cortex-r82 " +
  "i386 mips64 ppc ppc32 ppc64le riscv32 riscv64 s390x wasm32 wasm64 x86_32 x86_64";

// The simulated host is the same on every machine.
const HOST_CONSTRAINTS = 'HOST_CONSTRAINTS = ["@platforms//cpu:x86_64", "@platforms//os:linux"]\n';

const HOST_BUILD = publicPackage(
  'load(":constraints.bzl", "HOST_CONSTRAINTS")',
  'platform(name = "host", constraint_values = HOST_CONSTRAINTS)',
  exportsFiles("constraints.bzl"),
);

const EXTENSION = `
def _write_constraints(rctx):
    rctx.file("BUILD.bazel", 'exports_files(["constraints.bzl"])')
    rctx.file("constraints.bzl", ${JSON.stringify(HOST_CONSTRAINTS)})

host_platform_repo = repository_rule(_write_constraints, local = True)

def _declare_repository(_mctx):
    host_platform_repo(name = "host_platform")

host_platform = module_extension(_declare_repository)
`;

const SOURCES = 'filegroup(name = "srcs", srcs = glob(["**"]))';

/** The targets of @platforms 1.0.0. */
export function platformsFiles(): Files {
  return {
    BUILD: publicPackage(
      constraint("incompatible_setting", ["incompatible"]),
      filegroup("srcs", "BUILD", "//cpu:srcs", "//os:srcs", "//host:srcs"),
    ),
    "os/BUILD": publicPackage(constraint("os", SYSTEMS.split(" ")), alias("macos", ":osx"), SOURCES),
    "cpu/BUILD": publicPackage(
      constraint("cpu", PROCESSORS.split(" ")),
      alias("arm", ":aarch32"),
      alias("arm64", ":aarch64"),
      SOURCES,
    ),
    "host/BUILD": [
      HOST_BUILD,
      exportsFiles("extension.bzl"),
      filegroup("constraints_lib", "constraints.bzl", "@host_platform//:constraints.bzl"),
      filegroup("extension_lib", "extension.bzl"),
      SOURCES,
    ].join("\n"),
    "host/constraints.bzl": HOST_CONSTRAINTS,
    "host/extension.bzl": EXTENSION,
  };
}

/** @host_platform, and @local_config_platform, which is its older name. */
export function hostPlatformFiles(): Files {
  return {
    BUILD: publicPackage(alias("host", "@platforms//host"), exportsFiles("constraints.bzl")),
    "constraints.bzl": HOST_CONSTRAINTS,
  };
}
