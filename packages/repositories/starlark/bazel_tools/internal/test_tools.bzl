load(":targets.bzl", "unsupported_tools")

def test_tools():
    """Declares what the implicit attributes of a test name."""
    for name, script in {
        "collect_cc_coverage": "collect_cc_coverage.sh",
        "collect_coverage": "collect_coverage.sh",
        "coverage_support": "collect_coverage.sh",
        "runtime": "test-setup.sh",
        "test_setup": "test-setup.sh",
        "test_xml_generator": "generate-xml.sh",
    }.items():
        native.filegroup(name = name, srcs = [script])
    for name, program in {"test_wrapper": "tw.exe", "xml_writer": "xml.exe"}.items():
        native.filegroup(name = name, srcs = select({"//src/conditions:windows": [program], "//conditions:default": ["dummy.sh"]}))
    unsupported_tools("coverage_report_generator", "lcov_merger")
