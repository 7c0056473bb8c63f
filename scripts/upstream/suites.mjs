/** The folders that DIR must hold, with the repository and version of each. */
export const CHECKOUTS = {
  rules_testing: "bazelbuild/rules_testing v0.9.0",
  "bazel-skylib": "bazelbuild/bazel-skylib 1.9.1",
  "bazel-lib": "bazel-contrib/bazel-lib v3.7.1",
  bazel_features: "bazel-contrib/bazel_features v1.50.0",
  examples: "bazelbuild/examples",
  platforms: "bazelbuild/platforms 1.0.0",
  rules_license: "bazelbuild/rules_license 1.0.0",
  rules_shell: "bazelbuild/rules_shell v0.6.1",
  rules_cc: "bazelbuild/rules_cc 0.0.17",
  "rules_cc-0.2.22": "bazelbuild/rules_cc 0.2.22",
};

/** The checkout that supplies each module. */
export const MODULES = {
  bazel_features: "bazel_features",
  bazel_skylib: "bazel-skylib",
  platforms: "platforms",
  rules_cc: "rules_cc",
  rules_license: "rules_license",
  rules_shell: "rules_shell",
  rules_testing: "rules_testing",
};

const EXAMPLE_PACKAGES = [
  "actions_write",
  "attributes",
  "empty",
  "executable",
  "features",
  "implicit_output",
  "mandatory_provider",
  "optional_provider",
  "predeclared_outputs",
  "runfiles",
  "shell_command",
  "test_rule",
];

/**
 * `expected` is the exact count of each status, bar those that decide nothing (NOT RUN and UNSUPPORTED).
 * A suite without it must exit 0.
 */
export const SUITES = [
  { folder: "rules_testing", command: ["test", "//tests/..."], expected: { PASSED: 63 } },
  {
    folder: "bazel-skylib",
    command: ["test", "//tests:all", "//tests/bzl_library:all", "//tests/directory:all"],
    expected: { PASSED: 103 },
  },
  {
    folder: "bazel-skylib",
    title: "with rules_cc 0.2.22",
    modules: { rules_cc: "rules_cc-0.2.22" },
    command: ["query", "//tests:all"],
  },
  { folder: "bazel-lib", command: ["test", "//lib/tests:all"], expected: { PASSED: 42, SKIPPED: 4 } },
  { folder: "bazel_features", command: ["query", "//test:all"] },
  {
    folder: "examples/rules",
    shown: `build, ${EXAMPLE_PACKAGES.length} packages`,
    command: ["build", ...EXAMPLE_PACKAGES.map((name) => `//${name}:all`)],
  },
];

/** For each framework, an edit to the code under test, the test that it must fail, and the framework's message. */
export const BREAKAGES = [
  {
    framework: "rules_testing",
    folder: "rules_testing",
    edit: ["lib/private/matching.bzl", "value.endswith(suffix)", "value.startswith(suffix)"],
    test: "//tests/matching:str_matchers_test",
    message: "<endswith '123'>",
  },
  {
    framework: "unittest",
    folder: "bazel-skylib",
    edit: ["lib/paths.bzl", 'p.rpartition("/")[-1]', 'p.rpartition("/")[0]'],
    test: "//tests:paths_tests_test_0",
    message: 'Expected "foo", but got "bar"',
  },
  {
    framework: "analysistest",
    folder: "bazel-skylib",
    edit: ["tests/unittest_tests.bzl", 'declare_file("out.txt")', 'declare_file("other.txt")'],
    test: "//tests:inspect_actions_test",
    message: 'Expected "out.txt", but got "other.txt"',
  },
  {
    framework: "loadingtest",
    folder: "bazel-skylib",
    edit: ["lib/subpackages.bzl", "return relative_path in native", "return relative_path not in native"],
    test: "//tests:subpackages_exists_yes",
    message: 'Expected "True", but got "False"',
  },
];
