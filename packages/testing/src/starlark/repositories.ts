import { camelCase, type MemoryFile, type ModuleExports, struct } from "@rulesim/model";
import { builtin } from "@rulesim/starlark";
import { functionName } from "../declare/test-functions";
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

function subjectFiles(): [string, MemoryFile][] {
  return SUBJECT_KINDS.map((kind) => {
    const name = camelCase(`${kind[0].toUpperCase()}${kind.slice(1)}_subject`);
    return [`lib/private/${kind}_subject.bzl`, bzl(() => ({ [name]: struct({ new: subjectConstructor(kind) }) }))];
  });
}

/** The files of the built-in `@rules_testing` that are written in TypeScript. */
export function rulesTestingModules(): Record<string, MemoryFile> {
  const nameOf = builtin("get_test_name_from_function", "func", functionName);
  return {
    "lib/analysis_test.bzl": bzl(() => ({ analysis_test: portableAnalysisTest, test_suite: testSuiteAlias })),
    "lib/test_suite.bzl": bzl(() => ({ test_suite: testSuite })),
    "lib/truth.bzl": bzl(() => ({
      matching: matchingStruct(),
      subjects: subjectsStruct(),
      truth: struct({ expect: newExpect }),
    })),
    "lib/unit_test.bzl": bzl(() => ({ unit_test: unitTest })),
    "lib/util.bzl": bzl(utilModule),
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

/** The same for `@rulesim`. */
export function rulesimModules(): Record<string, MemoryFile> {
  return { "testing.bzl": bzl(extensionsModule) };
}
