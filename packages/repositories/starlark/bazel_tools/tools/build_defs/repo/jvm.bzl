load("//internal:native.bzl", "unsupported")

_jvm_import = repository_rule(lambda rctx: unsupported("downloading a JVM artifact"))

def jvm_import_external(name, **_kwargs):
    _jvm_import(name = name)

def jvm_maven_import_external(name, **_kwargs):
    _jvm_import(name = name)
