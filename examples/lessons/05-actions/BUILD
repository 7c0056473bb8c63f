load(":defs.bzl", "spell_check")

spell_check(
    name = "typos",
    src = "essay.txt",
    dictionary = "words.txt",
    visibility = ["//tests:__pkg__"],
)
