def _library_impl(ctx):
    return []

library = rule(
    implementation = _library_impl,
    attrs = {
        "licence": attr.string(),
        "deps": attr.label_list(),
        "plugins": attr.label_list(),
    },
)

LicencesInfo = provider(fields = ["names"])

def _licences_impl(target, ctx):
    print("the aspect runs on", target.label.name)
    below = [dep[LicencesInfo].names for dep in ctx.rule.attr.deps + ctx.rule.attr.plugins]
    return [LicencesInfo(names = depset([ctx.rule.attr.licence], transitive = below))]

licences = aspect(implementation = _licences_impl, attr_aspects = ["deps", "plugins"])

def _notice_impl(ctx):
    out = ctx.actions.declare_file(ctx.label.name + ".txt")
    ctx.actions.write(out, ", ".join(sorted(ctx.attr.of[LicencesInfo].names.to_list())))
    return [DefaultInfo(files = depset([out]))]

notice = rule(
    implementation = _notice_impl,
    attrs = {"of": attr.label(aspects = [licences])},
)
