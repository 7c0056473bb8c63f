def _card_impl(ctx):
    out = ctx.actions.declare_file(ctx.label.name + ".txt")
    ctx.actions.write(out, ctx.attr.text)
    return [DefaultInfo(files = depset([out]))]

card = rule(
    implementation = _card_impl,
    attrs = {"text": attr.string(mandatory = True)},
)

def _cards_impl(name, visibility, greeting, guests):
    print("guests is a", type(guests))
    print("greeting is a", type(greeting))
    names = []
    for guest in guests:
        card_name = name + "_" + guest
        card(name = card_name, text = greeting + ", " + guest)
        names.append(card_name)

    native.filegroup(name = name, srcs = names, visibility = visibility)

cards = macro(
    implementation = _cards_impl,
    attrs = {
        "greeting": attr.string(mandatory = True),
        "guests": attr.string_list(configurable = False),
    },
)
