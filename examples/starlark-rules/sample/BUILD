load("//book:defs.bzl", "book_of_files")

book_of_files(
    name = "guide",
    srcs = [
        "loading.md",
        "analysis.md",
    ],
    title = "Two Phases",
)
