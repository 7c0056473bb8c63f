import { type Action, type ModuleExports, struct } from "@rulesim/model";
import { builtin, call, type Callable, type Dict, getField, isRecord, type Value } from "@rulesim/starlark";
import { Expect } from "../assertions/expect";
import { ExpectMeta } from "../assertions/meta";
import { read } from "../assertions/values";
import { repositoryTestGlobals } from "../repositories/starlark";
import { ActionSubject } from "../subjects/action";
import { extendedAnalysisTest, macroTest } from "./declarations";
import { reporterFor, toMeta } from "./foreign";

function actionDetails(given: Action | ActionSubject): Value {
  const action = given instanceof ActionSubject || isRecord(given) ? read(given as ActionSubject, "actual") : given;
  return struct({
    param_files: read(action, "paramFiles").map(({ argument, path, content, always }) =>
      struct({ argument, path, content, always }),
    ),
    execution_platform: action.executionPlatform,
    execution_requirements: action.executionRequirements,
    is_executable: action.isExecutable,
    owner: action.owner,
    progress_message: action.progressMessage,
    tools: action.tools,
  });
}

/** The env of skylib's `unittest` has no `expect`. */
function expectOf(env: object): Expect {
  const expect = getField(env, "expect") as Expect | undefined;
  return new Expect(expect ? toMeta(read(expect, "meta")) : new ExpectMeta(reporterFor(env)));
}

/** The globals of `@rulesim//:testing.bzl`: what Bazel cannot do. They also take the real library's values. */
export function extensionsModule(): ModuleExports {
  return {
    action_details: builtin("action_details", "action", actionDetails),
    analysis_test: extendedAnalysisTest,
    expect_that_call: builtin(
      "expect_that_call",
      "env, func: callable, /, *args, **kwargs",
      (env: object, func: Callable, args: Value[], kwargs: Dict<string>) =>
        expectOf(env).thatCall(() => call(func, args, kwargs)),
    ),
    macro_test: macroTest,
    ...repositoryTestGlobals(),
  };
}
