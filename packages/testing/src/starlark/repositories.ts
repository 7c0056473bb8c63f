import { camelCase, type MemoryFile, type ModuleExports, struct } from "@rulesim/model";
import { builtin } from "@rulesim/starlark";
import { functionName } from "../declare/test-functions";
import { STUB_TARGET_NAME } from "../declare/unit-test";
import { doNothingRule } from "../declare/util";
import { bindLibrary } from "./bindings";
import { portableAnalysisTest, testSuite, testSuiteAlias, unitTest } from "./declarations";
import { extensionsModule } from "./extensions";
import { matchingStruct, newExpect, newMeta, SUBJECT_KINDS, subjectConstructor, subjectsStruct } from "./truth";
import { unittestModule } from "./unittest";
import { utilModule } from "./util";

/** A .bzl file whose globals are made when it is first loaded. */
function bzl(globals: () => ModuleExports): MemoryFile {
  let made: ModuleExports | undefined;
  return {
    exports() {
      bindLibrary();
      return (made ??= globals());
    },
  };
}

const PACKAGE = `package(default_visibility = ["//visibility:public"])

exports_files(glob(["*.bzl"]))

# Rulesets name these in the deps of their own bzl_library targets.
[filegroup(name = file.replace(".", "_"), srcs = [file]) for file in glob(["*.bzl"])]
`;

const LIB_BUILD = `load("//lib/private:util.bzl", "do_nothing")

${PACKAGE}
filegroup(name = "unittest", srcs = ["unittest.bzl"])

do_nothing(name = "${STUB_TARGET_NAME}")
`;

const UNITTEST = `load("//lib/private:unittest.bzl", _analysistest = "analysistest", _asserts = "asserts", _loadingtest = "loadingtest", _toolchain = "unittest_toolchain", _unittest = "unittest")

TOOLCHAIN_TYPE = "@bazel_skylib//toolchains/unittest:toolchain_type"
analysistest = _analysistest
asserts = _asserts
loadingtest = _loadingtest
unittest = _unittest
unittest_toolchain = _toolchain

def register_unittest_toolchains():
    native.register_toolchains("@bazel_skylib//toolchains/unittest:all")
`;

function subjectFiles(): [string, MemoryFile][] {
  return SUBJECT_KINDS.map((kind) => {
    const name = camelCase(`${kind[0].toUpperCase()}${kind.slice(1)}_subject`);
    return [`lib/private/${kind}_subject.bzl`, bzl(() => ({ [name]: struct({ new: subjectConstructor(kind) }) }))];
  });
}

/** The files of the built-in `@rules_testing`. */
export function rulesTestingFiles(): Record<string, MemoryFile> {
  const nameOf = builtin("get_test_name_from_function", "func", functionName);
  return {
    BUILD: "",
    "lib/BUILD": LIB_BUILD,
    "lib/analysis_test.bzl": bzl(() => ({ analysis_test: portableAnalysisTest, test_suite: testSuiteAlias })),
    "lib/test_suite.bzl": bzl(() => ({ test_suite: testSuite })),
    "lib/truth.bzl": bzl(() => ({
      matching: matchingStruct(),
      subjects: subjectsStruct(),
      truth: struct({ expect: newExpect }),
    })),
    "lib/unit_test.bzl": bzl(() => ({ unit_test: unitTest })),
    "lib/unittest.bzl": UNITTEST,
    "lib/util.bzl": bzl(utilModule),
    "lib/private/BUILD": PACKAGE,
    "lib/private/analysis_test.bzl": bzl(() => ({ analysis_test: portableAnalysisTest })),
    "lib/private/expect.bzl": bzl(() => ({ Expect: struct({ new: newExpect, new_from_env: newExpect }) })),
    "lib/private/expect_meta.bzl": bzl(() => ({ ExpectMeta: struct({ new: newMeta }) })),
    "lib/private/matching.bzl": bzl(() => ({ matching: matchingStruct() })),
    "lib/private/unittest.bzl": bzl(unittestModule),
    "lib/private/util.bzl": bzl(() => ({
      do_nothing: doNothingRule(),
      get_function_name: nameOf,
      get_test_name_from_function: nameOf,
    })),
    ...Object.fromEntries(subjectFiles()),
  };
}

/** The files of `@rulesim`. */
export function rulesimFiles(): Record<string, MemoryFile> {
  return { BUILD: 'exports_files(["testing.bzl"])\n', "testing.bzl": bzl(extensionsModule) };
}
