import { builtin, call, repr, runThread, type Value } from "../index";
import { errorOf, inFunction, run } from "../test-support/run";
import { TIERS } from "../test-support/script";

const METHODS = `
def method(self, f): return lambda *args, **kwargs: f(self, *args, **kwargs)
def pair(self, a, b = "b"): return [self, a, b]
def rest(self, *args, **kwargs): return [self, args, kwargs]
`;

describe.each(TIERS)("tier %s", (tier) => {
  const resultOf = (text: string) => repr(run(METHODS + text, { tier }).globals.get("result") ?? null);

  test("one call site hands its arguments on to whichever function it meets", () => {
    const text = inFunction("return [[m(1), m(1, 2), m(1, b = 3)] for m in [method(0, pair), method(9, rest)]]");
    expect(resultOf(text)).toBe(
      '[[[0, 1, "b"], [0, 1, 2], [0, 1, 3]], [[9, (1,), {}], [9, (1, 2), {}], [9, (1,), {"b": 3}]]]',
    );
  });

  test("a function that also looks at its arguments still gets them whole", () => {
    const text = inFunction("g = lambda *args, **kwargs: rest(args, *args, **kwargs)", "return g(1, k = 2)");
    expect(resultOf(text)).toBe('[(1,), (1,), {"k": 2}]');
  });

  test("a wrong call through one has the same error and traceback as in the interpreter", () => {
    const text = METHODS + inFunction("return method(0, pair)(1, a = 2)");
    const [error, interpreted] = [errorOf(text, { tier }), errorOf(text, { tier: "interpreter" })];
    expect(error.message).toBe("pair() got multiple values for parameter 'a'");
    expect(error.traceback).toEqual(interpreted.traceback);
  });

  test("one that is reached again through itself is recursion", () => {
    const text = `${METHODS}def outer(self): return method(1, pair)(2)\n${inFunction("return method(0, outer)()")}`;
    expect(errorOf(text, { tier }).message).toBe("function 'lambda' called recursively");
  });

  test("a function may run again in a nested thread, and is still known to be running after it", () => {
    const apart = builtin("apart", "f, x", (f: Value, x: Value) => runThread({ print() {} }, () => call(f, [x])));
    const text = (then: string) => `def f(n):\n  if n == 0: return 0\n  apart(f, 0)\n  return ${then}\nresult = f(1)`;
    expect(run(text("1"), { tier, names: { apart } }).globals.get("result")).toBe(1);
    expect(errorOf(text("f(0)"), { tier, names: { apart } }).message).toBe("function 'f' called recursively");
  });
});
