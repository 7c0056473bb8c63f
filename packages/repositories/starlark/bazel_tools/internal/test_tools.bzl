load(":targets.bzl", "program")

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
    for name, binary in {"test_wrapper": "tw.exe", "xml_writer": "xml.exe"}.items():
        native.filegroup(name = name, srcs = select({"//src/conditions:windows": [binary], "//conditions:default": ["dummy.sh"]}))
    program(name = "collect_coverage", srcs = ["collect_coverage.sh"])
    program(name = "coverage_report_generator")
    program(name = "lcov_merger")
