"""Analysis tests: a setup function declares targets, and an impl looks at what analysis made of them."""

load("@rules_testing//lib:analysis_test.bzl", "analysis_test")
load("@rules_testing//lib:test_suite.bzl", "test_suite")
load("@rules_testing//lib:truth.bzl", "matching")
load("@rules_testing//lib:util.bzl", "util")
load("//book:defs.bzl", "ChapterInfo", "book", "chapter")
load(":chapter_subject.bzl", "CHAPTER_SUBJECT")

def _binds_in_order_test(name):
    util.helper_target(chapter, name = name + "_first", src = "first.md")
    util.helper_target(chapter, name = name + "_second", src = "second.md", after = [name + "_first"])
    util.helper_target(book, name = name + "_subject", title = "In Order", chapters = [name + "_second"])
    analysis_test(name = name, target = name + "_subject", impl = _binds_in_order_impl)

def _binds_in_order_impl(env, target):
    subject = env.expect.that_target(target)
    subject.default_outputs().contains_exactly(["{package}/in-order.md"])
    subject.action_named("BindBook").argv().contains_at_least([
        "{bindir}/{package}/in-order.md",
        "{package}/first.md",
        "{package}/second.md",
    ]).in_order()

def _flag_admits_drafts_test(name):
    util.helper_target(chapter, name = name + "_subject", src = "notes.md", title = "Notes", draft = True)
    analysis_test(
        name = name,
        target = name + "_subject",
        impl = _flag_admits_drafts_impl,
        config_settings = {str(Label("//book:draft")): True},
        provider_subject_factories = [CHAPTER_SUBJECT],
    )

def _flag_admits_drafts_impl(env, target):
    info = env.expect.that_target(target).provider(ChapterInfo)
    info.title().equals("Notes")
    info.sources().contains_exactly(["{package}/notes.md"])

def _refuses_only_drafts_test(name):
    util.helper_target(chapter, name = name + "_draft", src = "notes.md", draft = True)
    util.helper_target(book, name = name + "_subject", title = "Empty", chapters = [name + "_draft"])
    analysis_test(name = name, target = name + "_subject", impl = _refuses_only_drafts_impl, expect_failure = True)

def _refuses_only_drafts_impl(env, target):
    env.expect.that_target(target).failures().contains_predicate(matching.contains("not a draft"))

def rules_test_suite(name):
    test_suite(name = name, tests = [_binds_in_order_test, _flag_admits_drafts_test, _refuses_only_drafts_test])
