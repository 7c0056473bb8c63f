def java_export(name, **_kwargs):
    native.filegroup(name = name)
