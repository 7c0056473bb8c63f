"""Embeds a file in a C++ program."""

load("@rules_cc//cc:cc_library.bzl", "cc_library")

_HEADER = """#pragma once
extern const unsigned char {symbol}[];
"""

_GENERATE = """{
  echo "#include \\"$1\\""
  echo "const unsigned char $2[] = {"
  od -An -v -tu1 "$3" | sed 's/[0-9][0-9]*/&,/g'
  echo "0};"
} > "$4"
"""

def _cc_embed_impl(ctx):
    symbol = ctx.attr.symbol
    if not symbol.replace("_", "").isalnum() or symbol[0].isdigit():
        fail("'%s' is not a C++ identifier" % symbol)

    header = ctx.actions.declare_file(symbol + ".h")
    source = ctx.actions.declare_file(symbol + ".cc")
    ctx.actions.write(header, _HEADER.format(symbol = symbol))
    ctx.actions.run_shell(
        mnemonic = "CcEmbed",
        command = _GENERATE,
        arguments = [header.basename, symbol, ctx.file.src.path, source.path],
        inputs = [ctx.file.src],
        outputs = [source],
    )
    return [
        DefaultInfo(files = depset([source, header])),
        OutputGroupInfo(header = depset([header])),
    ]

cc_embed = rule(
    implementation = _cc_embed_impl,
    doc = "Generates SYMBOL.cc and SYMBOL.h, which hold a file's bytes and then a zero.",
    attrs = {
        "src": attr.label(mandatory = True, allow_single_file = True),
        "symbol": attr.string(mandatory = True),
    },
)

def cc_embed_library(name, src, symbol, **kwargs):
    """Declares a `cc_library` of what `cc_embed` generates."""
    cc_embed(name = name + "_sources", src = src, symbol = symbol, **kwargs)
    native.filegroup(name = name + "_header", srcs = [name + "_sources"], output_group = "header", **kwargs)
    cc_library(name = name, srcs = [name + "_sources"], hdrs = [name + "_header"], **kwargs)
