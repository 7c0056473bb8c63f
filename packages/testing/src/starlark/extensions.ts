import { type Action, type ModuleExports, struct } from "@rulesim/model";
import { builtin, call, type Callable, type Dict, isRecord, type Value } from "@rulesim/starlark";
import { Expect } from "../assertions/expect";
import { read } from "../assertions/values";
import { ActionSubject } from "../subjects/action";
import { extendedAnalysisTest, macroTest } from "./declarations";
import { toMeta } from "./foreign";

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

/** The globals of `@rulesim//:testing.bzl`: what Bazel cannot do. They also take the real library's values. */
export function extensionsModule(): ModuleExports {
  return {
    action_details: builtin("action_details", "action", actionDetails),
    analysis_test: extendedAnalysisTest,
    expect_that_call: builtin(
      "expect_that_call",
      "env, func: callable, /, *args, **kwargs",
      (env: { expect: Expect }, func: Callable, args: Value[], kwargs: Dict<string>) =>
        new Expect(toMeta(read(read(env, "expect"), "meta"))).thatCall(() => call(func, args, kwargs)),
    ),
    macro_test: macroTest,
  };
}
