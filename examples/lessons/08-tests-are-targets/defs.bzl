def slug(title):
    return "-".join(title.lower().split(" "))

def _page_impl(ctx):
    if not ctx.attr.title:
        fail("a page needs a title")
    out = ctx.actions.declare_file(slug(ctx.attr.title) + ".html")
    ctx.actions.write(out, ctx.attr.title)
    return [DefaultInfo(files = depset([out]))]

page = rule(
    implementation = _page_impl,
    attrs = {"title": attr.string()},
)
