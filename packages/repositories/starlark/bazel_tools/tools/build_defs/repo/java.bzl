load(":jvm.bzl", "jvm_import_external")

def java_import_external(name, **kwargs):
    jvm_import_external(name = name, **kwargs)
