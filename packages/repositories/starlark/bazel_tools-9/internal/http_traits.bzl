STRIP_COMPONENTS = {}

JAVA_IMPORT = "@rules_java//java:java_import.bzl"
