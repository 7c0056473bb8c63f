import {
  type Aspect,
  checkItems,
  type File,
  type ModuleExports,
  type Runfiles,
  struct,
  type Target,
} from "@rulesim/model";
import { builtin, type Callable, Dict, freeze, getField, typeName } from "@rulesim/starlark";
import { TestingAspectInfo } from "../declare/testing-aspect";
import { forceExecConfigRule, mergeEntries, PREVENT_IMPLICIT_BUILDING_TAGS, util } from "../declare/util";
import { targetUnderTest } from "./unittest";

const aspectField = (name: string) =>
  builtin(`get_target_${name}`, "env", (env: object) =>
    getField((targetUnderTest(env) as Target).get(TestingAspectInfo), name),
  );

/** The globals of lib/util.bzl. */
export function utilModule(): ModuleExports {
  const shared = {
    empty_file: builtin("empty_file", "name: string", util.emptyFile),
    force_exec_config: forceExecConfigRule(),
    helper_target: builtin("helper_target", "rule, **kwargs", (rule: Callable, kwargs: Dict<string>) =>
      util.helperTarget(rule, kwargs),
    ),
    merge_kwargs: builtin(
      "merge_kwargs",
      "*kwargs",
      (all: Dict<string>[]) => new Dict(mergeEntries(checkItems(all, "dict", "kwargs"))),
    ),
    runfiles_map: builtin(
      "runfiles_map",
      "workspace_name: string, runfiles",
      (workspace: string, runfiles: Runfiles) => new Dict<string, File | null>(util.runfilesMap(workspace, runfiles)),
    ),
    runfiles_paths: builtin("runfiles_paths", "workspace_name: string, runfiles", util.runfilesPaths),
    short_paths: builtin("short_paths", "files_depset: depset", util.shortPaths),
    skip_test: builtin("skip_test", "name: string", util.skipTest),
    testing_aspect: util.testingAspect,
  };
  const makeTestingAspect = builtin("make_testing_aspect", "aspects?: sequence", (aspects?: Aspect[]) =>
    util.makeTestingAspect(aspects),
  );
  return {
    ...shared,
    util: struct({ ...shared, make_testing_aspect: makeTestingAspect }),
    PREVENT_IMPLICIT_BUILDING_TAGS,
    PREVENT_IMPLICIT_BUILDING: freeze(new Dict([["tags", PREVENT_IMPLICIT_BUILDING_TAGS]])),
    TestingAspectInfo,
    get_target_actions: aspectField("actions"),
    get_target_attrs: aspectField("attrs"),
    is_file: builtin("is_file", "obj", (value: unknown) => typeName(value) === "File"),
    is_runfiles: builtin("is_runfiles", "obj", (value: unknown) => typeName(value) === "runfiles"),
  };
}
