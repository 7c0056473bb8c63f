import { STAND_INS, standIn } from "./modules.mjs";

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
  "rules_cc-0.2.22": "bazelbuild/rules_cc 0.2.22",
  "rules_testing-c30bc1e": "bazelbuild/rules_testing c30bc1e",
  "rules_testing-ff65fc8": "bazelbuild/rules_testing ff65fc8",
  "rules_testing-v0.6.0": "bazelbuild/rules_testing v0.6.0",
  rules_java: "bazelbuild/rules_java 9.8.0",
  rules_python: "bazel-contrib/rules_python 2.3.2",
  "abseil-cpp": "abseil/abseil-cpp 20260526.0",
  package_metadata: "bazel-contrib/supply-chain, its folder metadata",
  "toml.bzl": "jvolkman/toml.bzl v0.3.0",
  protobuf: "protocolbuffers/protobuf v36.0",
  rules_pkg: "bazelbuild/rules_pkg 1.2.0",
  rules_proto: "bazelbuild/rules_proto 7.1.0",
  googletest: "google/googletest v1.18.0",
  google_benchmark: "google/benchmark v1.9.5",
};

/** What every suite has, by module. A real module brings its toolchains with it, so a suite gets no more than it needs. */
const BASE = {
  apple_support: standIn("apple_support"),
  bazel_features: "bazel_features",
  bazel_skylib: "bazel-skylib",
  platforms: "platforms",
  protobuf: standIn("protobuf"),
  rules_cc: "rules_cc-0.2.22",
  rules_license: "rules_license",
  rules_shell: "rules_shell",
};
const WITH_TESTING = { ...BASE, rules_testing: "rules_testing" };

export const SKYLIB = {
  folder: "bazel-skylib",
  version: 8,
  modules: WITH_TESTING,
  // Its own CI sets the visibility flag. The filter leaves out the tests that need execution.
  command: [
    "test",
    "--build_tests_only",
    "--incompatible_config_setting_private_default_visibility",
    "--test_lang_filters=-sh,-_empty",
    ...["//tests:all", "//tests/bzl_library:all", "//tests/directory:all"],
  ],
  expected: { PASSED: 103 },
};

export const RULES_CC = {
  folder: "rules_cc-0.2.22",
  version: 9,
  modules: { ...BASE, rules_testing: "rules_testing-c30bc1e", googletest: "googletest", "abseil-cpp": "abseil-cpp" },
  command: ["test", "--build_tests_only", "//tests/cc/..."],
  expected: { PASSED: 124, SKIPPED: 2 },
};

const RULES_TESTING = {
  folder: "rules_testing",
  version: 8,
  modules: BASE,
  command: ["test", "//tests/..."],
  expected: { PASSED: 63 },
};

const overrides = (prefix, names, folder) =>
  names.map((name) => `--override_repository=${prefix}${name}=${STAND_INS}/${folder}`);
const JDKS = [
  ...["linux", "linux_s390x", "macos"].map((host) => `remote_jdk8_${host}`),
  ...[11, 17, 21, 25].map((n) => `remotejdk${n}_linux`),
];

const RULES_JAVA = {
  folder: "rules_java",
  version: 9,
  modules: { ...BASE, rules_testing: "rules_testing-ff65fc8", rules_python: standIn("rules_python") },
  command: [
    "test",
    ...overrides("+toolchains+", ["local_jdk"], "java/local"),
    ...overrides("+toolchains+", ["remote_java_tools", "remote_java_tools_linux"], "java/tools"),
    ...overrides("+toolchains+", JDKS, "java/jdk"),
    "--test_lang_filters=-java",
    "//test/java/...",
  ],
  expected: { PASSED: 274 },
};

export const RULES_PYTHON = {
  folder: "rules_python",
  version: 9,
  modules: {
    ...BASE,
    rules_testing: "rules_testing-v0.6.0",
    package_metadata: "package_metadata",
    "toml.bzl": "toml.bzl",
    rules_pyrefly: standIn("rules_pyrefly"),
    bazel_ci_rules: standIn("bazel_ci_rules"),
  },
  // This tag would make a registered toolchain's extension download.
  edit: ["MODULE.bazel", /^uv_dev\.configure\([^]*?^\)$/gm, ""],
  command: [
    "test",
    "--build_tests_only",
    "--extra_toolchains=//python/runtime_env_toolchains:all",
    ...overrides("+python+python_3_11_15_x86_64-", ["unknown-linux-gnu", "apple-darwin", "pc-windows-msvc"], "python"),
    "//tests/base_rules/...",
    "--",
    ...["binary", "test"].map((kind) => `-//tests/base_rules/py_${kind}:test_basic_zip`),
  ],
  expected: { PASSED: 82, SKIPPED: 3 },
};

const PROTOBUF = {
  folder: "protobuf",
  version: 9,
  modules: {
    ...WITH_TESTING,
    ...Object.fromEntries(
      [
        "abseil-cpp",
        "googletest",
        "package_metadata",
        "toml.bzl",
        "rules_java",
        "rules_pkg",
        "rules_proto",
        "rules_python",
      ].map((name) => [name, name]),
    ),
    ...Object.fromEntries(["rules_jvm_external", "rules_kotlin", "zlib"].map((name) => [name, standIn(name)])),
  },
  // These registrations would look for Ruby and Python on the machine.
  edit: ["MODULE.bazel", /^register_toolchains\(\s*"@(?:ruby|local)_toolchains[^)]*\)/gm, ""],
  command: [
    "test",
    // Its .bazelrc sets a flag of rules_rust.
    "--noworkspace_rc",
    "--//bazel/flags:prefer_prebuilt_protoc=false",
    "--extra_toolchains=@rules_python//python/runtime_env_toolchains:all",
    ...overrides("rules_java++toolchains+", ["local_jdk"], "java/local"),
    ...overrides("rules_java++toolchains+", ["remote_java_tools", "remote_java_tools_linux"], "java/tools"),
    ...overrides("rules_java++toolchains+", JDKS, "java/jdk"),
    "//bazel/tests/...",
  ],
  expected: { PASSED: 74 },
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
 * A suite without it must exit 0, and print its `firstLine` if it has one.
 */
export const SUITES = [
  RULES_TESTING,
  { ...RULES_TESTING, version: 9 },
  SKYLIB,
  { ...SKYLIB, version: 9 },
  RULES_CC,
  {
    ...RULES_CC,
    command: ["test", "--build_tests_only", "//tests/rule_based_toolchain/..."],
    expected: { PASSED: 79 },
  },
  RULES_JAVA,
  RULES_PYTHON,
  { ...RULES_JAVA, version: 8, expected: { PASSED: 259 } },
  { ...RULES_PYTHON, version: 8, expected: { PASSED: 61, SKIPPED: 3 } },
  PROTOBUF,
  {
    folder: "abseil-cpp",
    version: 9,
    modules: { ...BASE, googletest: "googletest", google_benchmark: "google_benchmark" },
    command: ["aquery", "--output=summary", "//absl/..."],
    firstLine: "3598 total actions.",
  },
  {
    folder: "bazel-lib",
    version: 8,
    modules: WITH_TESTING,
    command: ["test", "//lib/tests:all"],
    expected: { PASSED: 42, SKIPPED: 4 },
  },
  { folder: "bazel_features", version: 8, modules: WITH_TESTING, command: ["query", "//test:all"] },
  {
    folder: "examples/rules",
    version: 8,
    modules: WITH_TESTING,
    command: ["build", ...EXAMPLE_PACKAGES.map((name) => `//${name}:all`)],
  },
];

/** For each framework, an edit to the code under test, the test that it must fail, and the framework's message. */
export const BREAKAGES = [
  {
    framework: "rules_testing",
    suite: RULES_TESTING,
    edit: ["lib/private/matching.bzl", "value.endswith(suffix)", "value.startswith(suffix)"],
    test: "//tests/matching:str_matchers_test",
    message: "<endswith '123'>",
  },
  {
    framework: "unittest",
    suite: SKYLIB,
    edit: ["lib/paths.bzl", 'p.rpartition("/")[-1]', 'p.rpartition("/")[0]'],
    test: "//tests:paths_tests_test_0",
    message: 'Expected "foo", but got "bar"',
  },
  {
    framework: "analysistest",
    suite: SKYLIB,
    edit: ["tests/unittest_tests.bzl", 'declare_file("out.txt")', 'declare_file("other.txt")'],
    test: "//tests:inspect_actions_test",
    message: 'Expected "out.txt", but got "other.txt"',
  },
  {
    framework: "loadingtest",
    suite: SKYLIB,
    edit: ["lib/subpackages.bzl", "return relative_path in native", "return relative_path not in native"],
    test: "//tests:subpackages_exists_yes",
    message: 'Expected "True", but got "False"',
  },
];
