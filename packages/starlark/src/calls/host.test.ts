// How TypeScript's values, functions and classes meet Starlark.
import {
  addMembers,
  adopt,
  builtin,
  call,
  type Callable,
  createType,
  defineType,
  Dict,
  equals,
  fieldNames,
  Float,
  freeze,
  hashKey,
  inStarlark,
  isImmutable,
  memberNames,
  namespace,
  recordPrototype,
  repr,
  routine,
  stackDepth,
  StarlarkSet,
  Tuple,
  type Value,
} from "../index";
import { errorOf, evaluate, run } from "../test-support/run";
import { TIERS } from "../test-support/script";

class Point {
  constructor(readonly x: number) {}
}

defineType(Point, {
  name: "Point",
  repr: ({ x }, nested) => `Point(${nested(x)})`,
  str: ({ x }) => `at ${x}`,
  truth: ({ x }) => x !== 0,
  parts: ({ x }) => [x],
  compare: (a, b) => a.x - b.x,
  index: ({ x }, key) => [x, key],
  contains: ({ x }, key) => key === x,
  binary: ({ x }, operator, other, selfIsLeft) => (operator === "+" ? [x, other, selfIsLeft] : undefined),
  fields: { x: ({ x }) => x, nothing: () => undefined },
});
addMembers(Point, { methods: { moved: ["by?: int", ({ x }, by: number = 1) => new Point(x + by)] } });

describe.each(TIERS)("tier %s", (tier) => {
  const show = (expression: string, names: Record<string, Value>) => repr(evaluate(expression, { tier, names }));
  const failure = (text: string, names: Record<string, Value>) => errorOf(text, { tier, names }).message;

  test("a host type behaves as its spec says", () => {
    const names = { p: new Point(0) };
    expect(show("[p.x, p.nothing, p.moved(by = 2), str(p), bool(p), p[1], 0 in p, [] + p]", names)).toBe(
      '[0, None, Point(2), "at 0", False, [0, 1], True, [0, [], False]]',
    );
    expect(show("[p.moved() == p.moved(), p < p.moved(), {p.moved(): 1}[p.moved()], dir(p)]", names)).toBe(
      '[True, True, 1, ["moved", "nothing", "x"]]',
    );
    expect(failure("p - 1", names)).toBe("unsupported binary operation: Point - int");
  });

  test("a signature binds, checks and converts arguments", () => {
    const signature = "a, /, b?: sequence, *rest, c?: string|int|NoneType, **others";
    const names = {
      f: builtin("f", signature, (...args: Value[]) => args.map((arg) => (arg === undefined ? "absent" : arg))),
    };
    expect(show("f(1, a = 2)", names)).toBe('[1, "absent", [], "absent", {"a": 2}]');
    expect(show("f(1, range(2), 3, c = None)", names)).toBe("[1, [0, 1], [3], None, {}]");
    expect(failure("f(1, c = [])", names)).toBe(
      "in call to f(), parameter 'c' got value of type 'list', want 'string, int, or NoneType'",
    );
    expect(failure("f()", names)).toBe("f() missing 1 required positional argument: a");
  });

  test("Starlark calls a JavaScript function with its keywords in a trailing object", () => {
    const f = (a: number, options: object) => ({ half: a / 2, keys: Object.keys(options), inStarlark: inStarlark() });
    expect(show("f(1, __proto__ = 2)", { f })).toBe('{"half": 0.5, "keys": ["__proto__"], "inStarlark": False}');
    expect(failure("f()", { f: async () => 1 })).toContain("returned a promise");
  });

  test("a tagged function is called through its routine", () => {
    const type = createType<() => string>({
      name: "rule",
      routine: () => routine("rule", "*, name", (name: string) => name),
    });
    expect(show('[r(name = "a"), type(r), r]', { r: type.tag(() => "direct") })).toBe('["a", "rule", <rule>]');
  });

  test("a JavaScript object shows Starlark nothing", () => {
    const names = { o: new Date(0), n: namespace("tools", { one: 1 }) };
    expect(show("[type(o), dir(o), hasattr(o, 'getTime'), n.one, dir(n)]", names)).toBe(
      '["opaque", [], False, 1, ["one"]]',
    );
  });

  test("an error that the host catches leaves the stack and the loops as they were", () => {
    const attempt = builtin("attempt", "f", (f: Value) => {
      expect(() => call(f, [])).toThrow("no");
      return stackDepth();
    });
    const text = "x = [1]\ndepth = attempt(lambda: [fail('no') for _ in x])\nx.append(depth)";
    expect(run(text, { tier, names: { attempt } }).globals.get("x")).toEqual([1, 1]);
  });
});

test("TypeScript calls a Starlark function with its keywords in a trailing object", () => {
  const f = evaluate("lambda a, b = 'default', c = 0: [a, b, c]") as Callable;
  expect(repr(f(new Map([["k", 1.5]]), { b: undefined, c: { d: undefined } }))).toBe(
    '[{"k": 1.5}, "default", {"d": None}]',
  );
  expect(call(f, [1], [["c", 2]])).toEqual([1, "default", 2]);
});

test("adopt returns what is already a value as it is, and copies only the rest", () => {
  const clean = [1, new Tuple(["a"]), new Dict([["k", [null]]]), new Point(1)];
  expect(adopt(clean)).toBe(clean);
  const mixed = adopt([clean, new Set([2 ** 60, 5n]), new Map([[new Tuple([0.5]), undefined]]), -0]) as Value[];
  expect(mixed[0]).toBe(clean);
  expect(repr(mixed.slice(1))).toBe("[set([1152921504606846976, 5]), {(0.5,): None}, 0]");
});

test("adopt keeps a cycle, and goes to any depth", () => {
  const cycle: Record<string, unknown> = {};
  cycle.self = [cycle];
  expect(repr(adopt(cycle))).toBe('{"self": [...]}');
  let deep: unknown = 0.5;
  for (let i = 0; i < 20_000; i++) deep = [deep];
  expect(repr(adopt(deep))).toHaveLength(40_003);
});

test("records are equal only within one family", () => {
  const record = (prototype: object) => Object.assign(Object.create(prototype) as object, { a: 1 });
  const [first, second] = [recordPrototype(), recordPrototype()];
  const twin = recordPrototype({ identity: first, name: "Twin" });
  expect([first, second, twin].map((other) => equals(record(first), record(other)))).toEqual([true, false, true]);
  expect(hashKey(record(first))).toBe(hashKey(record(twin)));
  expect(hashKey(record(first))).not.toBe(hashKey(record(second)));
  expect([fieldNames(record(first)), `${record(first)}`]).toEqual([["a"], "struct(a = 1)"]);
});

test("freeze goes through a record that was only frozen on the surface", () => {
  const dict = new Dict();
  const record = Object.freeze(
    Object.assign(Object.create(recordPrototype()) as object, { options: { dict }, list: [] }),
  );
  expect(isImmutable(record)).toBe(false);
  expect(isImmutable(freeze(record))).toBe(true);
  expect(() => dict.set(1, 1)).toThrow("trying to mutate a frozen dict value");
});

test("containers have a hash key only on request, and their order does not matter", () => {
  const [a, b] = [
    [1, 2],
    [2, 1],
  ].map((keys) => freeze([new Dict(keys.map((key) => [key, 0])), new StarlarkSet(keys)]));
  expect(hashKey(a, true)).toBe(hashKey(b, true));
  expect(() => hashKey(a)).toThrow("unhashable type: 'list'");
  expect(hashKey([], true)).toBe(hashKey(freeze([]), true));
  expect(hashKey(new Float(2))).toBe(2);
});

test("members added to a subclass extend those of its parent alone", () => {
  class Pixel extends Point {}
  addMembers(Pixel, { fields: { colour: () => "red" } });
  expect([memberNames(Pixel), memberNames(Point)]).toEqual([
    ["colour", "moved", "nothing", "x"],
    ["moved", "nothing", "x"],
  ]);
});
