load(":rule.bzl", "detected_toolchain")

package(default_visibility = ["//visibility:public"])

detected_toolchain(
    name = "cc",
    title = "C++ toolchain",
)

detected_toolchain(
    name = "java",
    title = "Java toolchain",
)

detected_toolchain(
    name = "java_bootstrap_runtime",
    hint = "Bazel finds this JDK on the machine. Choose a downloaded one, as with --java_runtime_version=remotejdk_21.",
    title = "Java runtime",
)

detected_toolchain(
    name = "java_runtime",
    hint = "Bazel finds this JDK on the machine. Choose a downloaded one, as with --java_runtime_version=remotejdk_21.",
    title = "Java runtime",
)

detected_toolchain(
    name = "python",
    title = "Python toolchain",
)
