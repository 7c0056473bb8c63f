import { watchMemory } from "../index";
import { errorOf, evaluate, inFunction, run } from "../test-support/run";
import { TIERS } from "../test-support/script";

const times = (count: number, part: (i: number) => string, separator = "") =>
  Array.from({ length: count }, (_, i) => part(i)).join(separator);
const resultOf = (text: string) => run(text).globals.get("result");

describe("big is fine", () => {
  test("a list of 200,000 items", () => {
    expect(evaluate(`len([${times(200_000, String, ",")}])`)).toBe(200_000);
  });

  test.each(TIERS)("long chains in tier %s", (tier) => {
    expect(
      evaluate(
        times(4900, () => "1", " + "),
        { tier },
      ),
    ).toBe(4900);
    expect(evaluate(`${times(4900, () => "0", " or ")} or 7`, { tier })).toBe(7);
    const branches = times(1000, (i) => `  elif n == ${i + 1}: return ${i}\n`);
    expect(run(`def f(n):\n  if n == 0: pass\n${branches}result = f(1000)`, { tier }).globals.get("result")).toBe(999);
  });

  test("a sum of 50,000 terms", () => {
    expect(evaluate(times(50_000, () => "1", "+"))).toBe(50_000);
  });

  test("a chain of 1,500 functions", () => {
    expect(
      resultOf(`def f0(): return 0\n${times(1500, (i) => `def f${i + 1}(): return f${i}() + 1\n`)}result = f1500()`),
    ).toBe(1500);
  });

  test("values nested 20,000 deep print, compare, hash and freeze", () => {
    const text = `def nest(wrap):
  value = 0
  for _ in range(20000): value = wrap(value)
  return value
a, b = nest(lambda x: [(x,)]), nest(lambda x: [(x,)])
key = lambda: nest(lambda x: (struct(x = x),))
result = [len(str(a)), a == b, a < b, key() in {key(): 1}]`;
    expect(resultOf(text)).toEqual([100_001, true, false, true]);
  });

  test("values that share their parts compare without visiting every path", () => {
    expect(
      resultOf(inFunction("a, b = [], []", "for _ in range(200): a, b = [a, a], [b, b]", "return [a == b, a < b]")),
    ).toEqual([true, false]);
  });
});

describe("too big is refused", () => {
  const doubling = (start: string, step: string) => inFunction(`x = ${start}`, `for _ in range(100): ${step}`);

  test.each([
    ["brackets", `x = ${"[".repeat(100_000)}`, "nested too deeply"],
    ["signs", `x = ${"-".repeat(100_000)}1`, "nested too deeply"],
    ["suffixes", `x = len${".a".repeat(100_000)}`, "nested too deeply"],
    ["lambdas", `x = ${"lambda: ".repeat(100_000)}1`, "nested too deeply"],
    ["a source file", "#".repeat(2 ** 24 + 1), "source file is too large"],
    ["a repeat", 'x = "x" * (1 << 40)', "too large"],
    ["a smaller repeat", "x = [1] * (1 << 30)", "list is too large"],
    ["a shift", "x = 1 << (1 << 30)", "shift count too large"],
    ["a range", "x = list(range(1 << 60))", "too large"],
    ["a range as a list", "x = list(range(1 << 30))", "list is too large"],
    ["a loop", inFunction("for _ in range(1 << 60): pass"), "too large"],
    ["a loop that cannot finish", inFunction("for i in range(1 << 30): x = i"), "too many steps"],
    ["a squaring int", doubling("3", "x = x * x"), "int is too large"],
    ["a doubling string", doubling('"x"', "x += x"), "string is too large"],
  ])("%s, by default", (_, text, message) => {
    expect(errorOf(text)).toMatchObject({
      kind: "limit",
      message: expect.stringContaining(message),
      location: { file: "a.bzl" },
    });
  });

  test.each([
    ["[1]", "x += x"],
    ["(1,)", "x = x + x"],
    ["[1]", "x = [y for y in x for _ in (1, 2)]"],
    ['"x"', 'x = "%s%s" % (x, x)'],
    ['"x"', 'x = "{0}{0}".format(x)'],
    ['"xx"', "x = x.join([x, x])"],
    ['"xx"', 'x = x.replace("x", x)'],
    ["[]", "x = [x, x]; str(x)"],
    ["[]", "x = [x, x]; json.encode(x)"],
    ["()", "x = (x, x); {x: 1}"],
    ["{0: 0}", "x.update({k + len(x): 0 for k in x})"],
    ["set([0])", "x.update([k + len(x) for k in x])"],
  ])("%s under %s stops at the size limit", (start, step) => {
    for (const tier of TIERS) {
      const error = errorOf(doubling(start, step), { tier, maxValueSize: 1000 });
      expect(error).toMatchObject({ kind: "limit", message: expect.stringContaining("size limit of 1000") });
    }
  });

  test("every tier stops at the same step", () => {
    const text = inFunction("for i in range(1 << 30):", "  if i < 0: break", "  print([j for j in range(i % 3)])");
    const turns = TIERS.map((tier) => {
      const print = jest.fn();
      expect(errorOf(text, { tier, print, maxSteps: 5000 }).message).toContain("too many steps");
      return print.mock.calls.length;
    });
    expect(turns[0]).toBeGreaterThan(100);
    expect(turns).toEqual([turns[0], turns[0], turns[0]]);
  });

  test("a chain of calls that outgrows the stack", () => {
    const text = `def f0(): pass\n${times(12_000, (i) => `def f${i + 1}(): f${i}()\n`)}f12000()`;
    expect(errorOf(text, { tier: "interpreter" })).toMatchObject({
      kind: "limit",
      message: expect.stringContaining("stack overflow"),
    });
    expect(evaluate("1 + 1")).toBe(2);
  });

  test("running low on memory", () => {
    watchMemory(() => true);
    try {
      expect(errorOf(inFunction("for i in range(1000000): x = i"))).toMatchObject({
        kind: "limit",
        message: expect.stringContaining("out of memory"),
      });
    } finally {
      watchMemory(undefined);
    }
  });
});
