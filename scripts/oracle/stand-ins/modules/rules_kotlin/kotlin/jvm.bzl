def kt_jvm_library(name, **_kwargs):
    native.filegroup(name = name)
