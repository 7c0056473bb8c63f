// A starter package in TypeScript.
//
//     rulesim test //...                      give each test's verdict
//     rulesim test //... --watch              and again after every save
//     rulesim aquery //:everyone              what the analysis phase would run
//     rulesim export --output=../for-bazel    write it all as Starlark, for Bazel

import { native, select } from "rulesim";
import { greeting } from "./greeting";
import { greetingTestSuite } from "./greeting_tests";

export default () => {
  // Loading: calling a rule declares a target. The rule's implementation has not run yet.
  greeting({ name: "world", who: "world" });

  // Analysis: the implementation runs for :world, and then for this target, which reads its providers.
  greeting({
    name: "everyone",
    who: select({ ":optimized": "all", "//conditions:default": "everyone" }),
    deps: [":world"],
  });

  // Matches under `-c opt`.
  native.configSetting({ name: "optimized", values: { compilation_mode: "opt" } });

  // A macro, which declares a target for each test and a suite that gathers them.
  greetingTestSuite({ name: "tests" });
};
