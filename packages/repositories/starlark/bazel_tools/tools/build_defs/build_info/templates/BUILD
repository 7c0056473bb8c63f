exports_files([
    "%s_file.%s.template" % (kind, extension)
    for kind in [
        "non_volatile",
        "redacted",
        "volatile",
    ]
    for extension in [
        "h",
        "properties",
    ]
])
