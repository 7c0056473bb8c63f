// Tests of the greeting rule. Change an expected value to see how a failure reads.

import { analysisTest, type Env, helperTarget, testSuite } from "rulesim/testing";
import { formatGreeting, greeting } from "./greeting";

// A unit test calls a function and checks what it returns.
function formatTest(env: Env) {
  env.expect.thatStr(formatGreeting(["sun", "moon"])).equals("Hello, sun and moon!");
}

// An analysis test has two parts. This one runs while loading, and declares the targets under test.
function greetsDepsTest({ name }: { name: string }) {
  helperTarget(greeting, { name: `${name}_dep`, who: "sun" });
  helperTarget(greeting, { name: `${name}_subject`, who: "moon", deps: [`${name}_dep`] });
  analysisTest({
    name,
    target: `${name}_subject`,
    impl(env, target) {
      // This one runs during analysis, and checks the target's providers and actions.
      const action = env.expect.thatTarget(target).actionGenerating("{name}.txt");
      action.content().equals("Hello, sun and moon!");
    },
  });
}

export function greetingTestSuite({ name }: { name: string }) {
  testSuite({ name, basicTests: [formatTest], tests: [greetsDepsTest] });
}
