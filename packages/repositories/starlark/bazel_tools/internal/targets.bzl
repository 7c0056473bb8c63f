"""Macros for the BUILD files of this repository."""

load(":native.bzl", "has_package", "optional_symbol", "unsupported")

def _refuse(ctx):
    unsupported("@bazel_tools//%s:%s" % (ctx.label.package, ctx.label.name))

unsupported_tool = rule(_refuse)

def unsupported_tools(*names):
    """Declares targets that can be named and queried, but not analysed."""
    for name in names:
        unsupported_tool(name = name)

def _declare_program(ctx):
    program = ctx.outputs.executable
    if ctx.files.srcs:
        ctx.actions.symlink(output = program, target_file = ctx.files.srcs[0], is_executable = True)
    else:
        ctx.actions.run_shell(outputs = [program], command = "exit 1", mnemonic = "BuiltInTool")
    return [DefaultInfo(files = depset(ctx.files.srcs + [program]), runfiles = ctx.runfiles(ctx.files.srcs))]

# A tool that many rules depend on, and of which analysis needs only the executable.
program = rule(_declare_program, executable = True, attrs = {"srcs": attr.label_list(allow_files = True)})

def forward(name, actual, needs = None, **kwargs):
    """Declares an alias into another module, or an unsupported tool where that module is missing.

    `needs` is a label in the module, for an `actual` that only leads there.
    """
    if has_package(needs or actual):
        native.alias(name = name, actual = actual, **kwargs)
    else:
        unsupported_tool(name = name)

def declare_with(file, kind, name, **attributes):
    """Declares a target with a rule of another module, or an unsupported tool where that rule cannot be loaded."""
    declare = optional_symbol(file, kind)
    if declare:
        declare(name = name, **attributes)
    else:
        unsupported_tool(name = name)

def bzl_sources():
    """Exports a package's .bzl files, and groups them for the `bzl_library` targets that name them."""
    files = native.glob(["*.bzl"], allow_empty = True)
    native.exports_files(files)
    native.filegroup(name = "bzl_srcs", srcs = files)
