STRIP_COMPONENTS = {"strip_components": attr.int()}

JAVA_IMPORT = str(Label("@rules_java//java:java_import.bzl"))
