load("//internal:targets.bzl", "bzl_sources")

package(default_visibility = ["//visibility:public"])

bzl_sources()
