load("//internal:native.bzl", "unsupported")

CPP_TOOLCHAIN_TYPE = "@bazel_tools//tools/cpp:toolchain_type"

def use_cpp_toolchain(mandatory = False):
    return [config_common.toolchain_type(CPP_TOOLCHAIN_TYPE, mandatory = mandatory)]

def find_cpp_toolchain(ctx, *, mandatory = True):
    if CPP_TOOLCHAIN_TYPE not in ctx.toolchains:
        fail("In order to use find_cpp_toolchain, you must include the '%s' in the toolchains argument to your rule." % CPP_TOOLCHAIN_TYPE)
    found = ctx.toolchains[CPP_TOOLCHAIN_TYPE]
    if found == None:
        unsupported("the C++ toolchain that Bazel detects")
    return found.cc if hasattr(found, "cc_provider_in_toolchain") and hasattr(found, "cc") else found
