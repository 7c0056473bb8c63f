package(default_visibility = ["//visibility:public"])

SYSTEMS = """
android chromiumos emscripten freebsd fuchsia haiku ios linux netbsd nixos none openbsd osx qnx tvos uefi visionos
vxworks wasi watchos windows
"""

constraint_setting(name = "os")

[constraint_value(
    name = name,
    constraint_setting = ":os",
) for name in SYSTEMS.strip().replace("\n", " ").split(" ")]

alias(
    name = "macos",
    actual = ":osx",
)

filegroup(
    name = "srcs",
    srcs = glob(["**"]),
)
