load(":defs.bzl", "script", "shell")

script(name = "hello", visibility = ["//tests:__pkg__"])

platform(name = "linux", constraint_values = ["@platforms//os:linux"])

platform(name = "windows", constraint_values = ["@platforms//os:windows"])

toolchain_type(name = "shell_type")

shell(name = "bash", extension = ".sh")

shell(name = "cmd", extension = ".bat")

toolchain(
    name = "any_toolchain",
    toolchain = ":bash",
    toolchain_type = ":shell_type",
)

toolchain(
    name = "windows_toolchain",
    target_compatible_with = ["@platforms//os:windows"],
    toolchain = ":cmd",
    toolchain_type = ":shell_type",
)
