"""A subject for ChapterInfo, so that tests read `chapter.title().equals(...)`."""

load("@rules_testing//lib:truth.bzl", "subjects")
load("//book:defs.bzl", "ChapterInfo")

def _chapter_subject(info, *, meta):
    return subjects.struct(info, meta = meta, attrs = {"sources": subjects.depset_file, "title": subjects.str})

CHAPTER_SUBJECT = struct(type = ChapterInfo, name = "ChapterInfo", factory = _chapter_subject)
