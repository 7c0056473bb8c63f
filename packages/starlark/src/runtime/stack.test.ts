import { callStack, RulesimError, setHostStack } from "../index";
import { errorOf, evaluate } from "../test-support/run";

const location = { file: "rules.ts", line: 7, column: 1 };
setHostStack(() => ({ frames: () => [{ name: "helper", location }] }));

test("an error under a JavaScript function is located in that function", () => {
  const helper = () => {
    throw new RulesimError("no");
  };
  const error = errorOf("helper()", { names: { helper } });
  expect(error.location).toEqual(location);
  expect(error.traceback.map(({ name }) => name)).toEqual(["<toplevel>", "helper"]);
});

test("the host's frames stay out of a stack that is all Starlark", () => {
  expect(errorOf("fail()").traceback.map(({ name }) => name)).toEqual(["<toplevel>"]);
});

test("the host's frames come after the Starlark that called them", () => {
  const helper = () => callStack().map(({ name }) => name);
  expect(evaluate("(lambda: helper())()", { names: { helper } })).toEqual(["<toplevel>", "lambda", "helper"]);
});
