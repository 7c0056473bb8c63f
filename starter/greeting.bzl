"""A rule that writes a greeting, and gathers those of its dependencies."""

GreetingInfo = provider(
    doc = "What a greeting passes on to the targets that depend on it.",
    fields = {"names": "A depset of everyone greeted, dependencies first."},
)

def format_greeting(names):
    """Returns the text that greets a list of names."""
    return "Hello, {}!".format(" and ".join(names))

def _greeting_impl(ctx):
    names = depset(
        [ctx.attr.who],
        transitive = [dep[GreetingInfo].names for dep in ctx.attr.deps],
        order = "postorder",
    )
    out = ctx.actions.declare_file(ctx.label.name + ".txt")

    # An action is a plan. rulesim records it, and never runs it.
    ctx.actions.write(out, format_greeting(names.to_list()))
    return [DefaultInfo(files = depset([out])), GreetingInfo(names = names)]

greeting = rule(
    implementation = _greeting_impl,
    attrs = {
        "who": attr.string(mandatory = True),
        "deps": attr.label_list(providers = [GreetingInfo]),
    },
)
