def _card_impl(ctx):
    out = ctx.actions.declare_file(ctx.label.name + ".txt")
    ctx.actions.write(out, ctx.attr.text)
    return [DefaultInfo(files = depset([out]))]

# A rule: a kind of target.
card = rule(
    implementation = _card_impl,
    attrs = {"text": attr.string(mandatory = True)},
)

# A macro: a function that calls rules.
def cards(name, guests, visibility = None):
    names = []
    for guest in guests:
        card(name = name + "_" + guest, text = "Welcome, " + guest)
        names.append(name + "_" + guest)

    card(name = name + "_menu", text = "Soup, then cake")
    names.append(name + "_menu")

    native.filegroup(name = name, srcs = names, visibility = visibility)
