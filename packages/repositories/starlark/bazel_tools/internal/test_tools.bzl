def _declare_program(ctx):
    program = ctx.outputs.executable
    if ctx.files.srcs:
        ctx.actions.symlink(output = program, target_file = ctx.files.srcs[0], is_executable = True)
    else:
        ctx.actions.run_shell(outputs = [program], command = "exit 1", mnemonic = "BuiltInTool")
    return [DefaultInfo(files = depset(ctx.files.srcs + [program]), runfiles = ctx.runfiles(ctx.files.srcs))]

# Tests depend on these. Analysis needs only their executables, and Bazel builds those without sources from Java.
_program = rule(_declare_program, executable = True, attrs = {"srcs": attr.label_list(allow_files = True)})

def test_tools():
    """Declares what the implicit attributes of a test name."""
    for name, script in {
        "collect_cc_coverage": "collect_cc_coverage.sh",
        "coverage_support": "collect_coverage.sh",
        "runtime": "test-setup.sh",
        "test_setup": "test-setup.sh",
        "test_xml_generator": "generate-xml.sh",
    }.items():
        native.filegroup(name = name, srcs = [script])
    for name, program in {"test_wrapper": "tw.exe", "xml_writer": "xml.exe"}.items():
        native.filegroup(name = name, srcs = select({"//src/conditions:windows": [program], "//conditions:default": ["dummy.sh"]}))
    _program(name = "collect_coverage", srcs = ["collect_coverage.sh"])
    _program(name = "coverage_report_generator")
    _program(name = "lcov_merger")
