"""Tests of the extension and of its repository rule."""

load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rulesim//:testing.bzl", "module_extension_test", "repository_rule_test")
load("//quill:extensions.bzl", "quill")
load("//quill:repository.bzl", "quill_repository")

def _mac_test(name):
    module_extension_test(
        name,
        quill,
        modules = [
            {"name": "app", "tags": {"toolchain": [{"version": "2.1"}]}},
            {"name": "library", "version": "0.3", "tags": {"toolchain": [{"version": "1.4"}]}},
        ],
        os = "mac os x",
        arch = "aarch64",
        downloads = {"https://quill.example/*": {"quill-2.1-macos-arm64/bin/quill": ""}},
        programs = {"bin/quill --version": "2.1\n"},
        impl = _mac_impl,
    )

def _mac_impl(env, extension):
    extension.repositories().contains_exactly(["quill"])
    extension.repository("quill").attrs().contains_exactly({"version": "2.1", "platform": "macos-arm64"})

    repository = extension.repository("quill").fetch()
    repository.downloads().contains_exactly(["https://quill.example/quill-2.1-macos-arm64.tar.gz"])
    repository.files().contains_exactly(["BUILD.bazel", "bin/quill"])
    repository.file("BUILD.bazel").contains('actual = "bin/quill"')

def _unknown_host_test(name):
    module_extension_test(name, quill, os = "freebsd", fails_with = "no toolchain for freebsd on amd64")

def _broken_compiler_test(name):
    repository_rule_test(
        name,
        quill_repository,
        attrs = {"version": "1.0", "platform": "linux-x64"},
        environ = {"QUILL_MIRROR": "https://mirror.example"},
        downloads = {"https://mirror.example/quill-1.0-linux-x64.tar.gz": {"quill-1.0-linux-x64/bin/quill": ""}},
        programs = {"bin/quill --version": {"return_code": 127, "stderr": "libc is too old"}},
        fails_with = "does not run on this host: libc is too old",
    )

def quill_test_suite(name):
    test_suite(name = name, tests = [_mac_test, _unknown_host_test, _broken_compiler_test])
