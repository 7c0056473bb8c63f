import { RulesimError } from "@rulesim/starlark";
import { outcomeOf } from "./call";

const throwing = (error: Error) => () => {
  throw error;
};

test("an error that Bazel would give too is the call's outcome", () => {
  expect(outcomeOf(throwing(new RulesimError("no")))).toEqual({ failure: "no" });
});

test.each([
  new RulesimError("lacking", { kind: "unsupported" }),
  new RulesimError("too big", { kind: "limit" }),
  new TypeError("a bug in rulesim"),
])("%s is never an outcome", (error) => expect(() => outcomeOf(throwing(error))).toThrow(error));
