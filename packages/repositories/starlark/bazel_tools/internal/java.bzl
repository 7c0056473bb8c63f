"""The targets of //tools/jdk, nearly all of which lead to rules_java."""

load(":native.bzl", "has_package")
load(":targets.bzl", "declare_with", "program", "unsupported_tools")
load(":version.bzl", "PROGUARD_CHECKER")

_IN_TOOLCHAINS = [
    "current_host_java_runtime",
    "current_java_runtime",
    "current_java_toolchain",
    "ijar",
    "java_runtime_alias",
    "jni",
    "jni_header",
    "platformclasspath",
    "remote_jdk11",
    "remote_toolchain",
    "remotejdk_17",
    "singlejar",
    "toolchain",
] + [
    "jni_md_header-" + os
    for os in ["darwin", "freebsd", "linux", "openbsd", "windows"]
] + [
    name + suffix
    for name in ["toolchain_java%d" % n for n in [8, 9, 10, 11]] + ["toolchain_jdk_%d" % n for n in [14, 15, 16, 17, 21]]
    for suffix in ["", "_definition"]
]

_IN_JAVA_TOOLS = {
    "GenClass_deploy.jar": "GenClass",
    "JacocoCoverage": "jacoco_coverage_runner",
    "JacocoCoverageRunner": "jacoco_coverage_runner",
    "JavaBuilder_deploy.jar": "JavaBuilder",
    "TestRunner_deploy.jar": "Runner",
    "genclass": "GenClass",
    "javabuilder": "JavaBuilder",
    "proguard": "proguard",
    "turbine_direct": "TurbineDirect",
    "turbine_direct_binary_deploy.jar": "TurbineDirect",
    "vanillajavabuilder": "VanillaJavaBuilder",
}

def _from_extension(repository, name):
    return "@@%s+toolchains+%s//:%s" % (Label("@rules_java").repo_name, repository, name)

def _aliases():
    return (
        {name: "@rules_java//toolchains:" + name for name in _IN_TOOLCHAINS} |
        {name: _from_extension("remote_java_tools", actual) for name, actual in _IN_JAVA_TOOLS.items()} |
        {name: _from_extension("local_jdk", name) for name in ["jdk", "jre"]} |
        {"host_jdk": ":remote_jdk11"}
    )

def java_tools():
    # Bazel's is a py_binary, which would make every java_library need a Python interpreter.
    program(name = PROGUARD_CHECKER, srcs = [PROGUARD_CHECKER + ".py"])
    if PROGUARD_CHECKER != "proguard_whitelister":
        native.alias(name = "proguard_whitelister", actual = PROGUARD_CHECKER)

    if not has_package("@rules_java//toolchains"):
        unsupported_tools("TestRunner", "java_plugins_flag_alias", "launcher_flag_alias", *_aliases())
        return
    for name, actual in _aliases().items():
        native.alias(name = name, actual = actual)
    native.java_plugins_flag_alias(name = "java_plugins_flag_alias")
    declare_with("//tools/jdk:launcher_flag_alias.bzl", "launcher_flag_alias", name = "launcher_flag_alias")
    declare_with(
        "@rules_java//java:defs.bzl",
        "java_import",
        name = "TestRunner",
        jars = [_from_extension("remote_java_tools", "Runner")],
    )
