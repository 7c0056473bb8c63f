"""Rules that join Markdown chapters into a book."""

load("//book/private:draft_flag.bzl", "DraftInfo")
load("//book/private:slug.bzl", "slug")

ChapterInfo = provider(
    "A chapter, and those that must come before it.",
    fields = {"title": "string", "sources": "depset of File, in reading order"},
)

def _chapter_impl(ctx):
    is_wanted = not ctx.attr.draft or ctx.attr._draft[DraftInfo].enabled
    sources = depset(
        [ctx.file.src] if is_wanted else [],
        transitive = [earlier[ChapterInfo].sources for earlier in ctx.attr.after],
        order = "postorder",
    )
    return [ChapterInfo(title = ctx.attr.title or ctx.label.name, sources = sources)]

chapter = rule(
    implementation = _chapter_impl,
    attrs = {
        "after": attr.label_list(providers = [ChapterInfo], doc = "Chapters that come before this one."),
        "draft": attr.bool(doc = "Leaves the chapter out, unless --//book:draft is set."),
        "src": attr.label(allow_single_file = [".md"], mandatory = True),
        "title": attr.string(),
        "_draft": attr.label(default = "//book:draft"),
    },
)

def _book_impl(ctx):
    sources = depset(transitive = [c[ChapterInfo].sources for c in ctx.attr.chapters], order = "postorder")
    if not sources:
        fail("a book needs a chapter that is not a draft")
    out = ctx.actions.declare_file(slug(ctx.attr.title) + ".md")
    ctx.actions.run_shell(
        command = 'out="$1"; shift; cat "$@" > "$out"',
        arguments = [ctx.actions.args().add(out).add_all(sources)],
        inputs = sources,
        outputs = [out],
        mnemonic = "BindBook",
    )
    return [DefaultInfo(files = depset([out]))]

book = rule(
    implementation = _book_impl,
    attrs = {
        "chapters": attr.label_list(providers = [ChapterInfo]),
        "title": attr.string(mandatory = True),
    },
)

def book_of_files(name, title, srcs):
    """Declares a book, with a chapter for each file in order."""
    if not srcs:
        fail("srcs must not be empty")
    names = ["%s_%d" % (name, number + 1) for number in range(len(srcs))]
    for chapter_name, src in zip(names, srcs):
        chapter(name = chapter_name, src = src)
    book(name = name, title = title, chapters = names)
