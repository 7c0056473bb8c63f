# Every toolchain resolution loads this package, so the rules behind it are elsewhere.

toolchain(
    name = "sh",
    target_compatible_with = ["@platforms//os:linux"],
    toolchain = "//tools/sh:local_sh",
    toolchain_type = "//tools/sh:toolchain_type",
)

[
    toolchain(
        name = name,
        toolchain = "//tools/launcher:%s_for_platform" % name,
        toolchain_type = "//tools/launcher:%s_toolchain_type" % name,
    )
    for name in [
        "launcher",
        "launcher_maker",
    ]
]

# What Bazel finds or fetches for the host. Without these, an optional toolchain would be None where Bazel has one, and
# a rule would take another path unnoticed.
[
    toolchain(
        name = name,
        target_compatible_with = [
            "@platforms//cpu:x86_64",
            "@platforms//os:linux",
        ],
        toolchain = "//internal/detected:" + name,
        toolchain_type = type,
    )
    for name, type in {
        "cc": "//tools/cpp:toolchain_type",
        "java": "//tools/jdk:toolchain_type",
        "java_bootstrap_runtime": "//tools/jdk:bootstrap_runtime_toolchain_type",
        "java_runtime": "//tools/jdk:runtime_toolchain_type",
        "python": "//tools/python:toolchain_type",
    }.items()
]
