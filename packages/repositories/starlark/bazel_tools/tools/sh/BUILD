load("//internal:targets.bzl", "bzl_sources")
load(":sh_toolchain.bzl", "sh_toolchain")

package(default_visibility = ["//visibility:public"])

toolchain_type(name = "toolchain_type")

sh_toolchain(
    name = "local_sh",
    path = "/bin/bash",
)

bzl_sources()
