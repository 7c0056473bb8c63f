load("//internal:python.bzl", "python_version_flag")
load("//internal:targets.bzl", "bzl_sources", "forward")

package(default_visibility = ["//visibility:public"])

toolchain_type(name = "toolchain_type")

python_version_flag(name = "python_version")

[config_setting(
    name = version,
    flag_values = {":python_version": version},
) for version in [
    "PY2",
    "PY3",
]]

[constraint_setting(name = version + "_interpreter_path") for version in [
    "py2",
    "py3",
]]

forward(
    name = "autodetecting_toolchain",
    actual = "@rules_python//python:autodetecting_toolchain",
)

exports_files(["python_bootstrap_template.txt"])

bzl_sources()
