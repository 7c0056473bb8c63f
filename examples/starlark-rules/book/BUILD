load("//book/private:draft_flag.bzl", "draft_flag")

# With --//book:draft, books also hold the chapters that are marked as drafts.
draft_flag(
    name = "draft",
    build_setting_default = False,
    visibility = ["//visibility:public"],
)
