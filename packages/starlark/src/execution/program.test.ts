import {
  builtin,
  callerModule,
  captureStack,
  compile,
  Coverage,
  describeFunction,
  type Dialect,
  type Frame,
  inStarlark,
  observeCalls,
  repr,
  runThread,
  stackDepth,
  type Value,
} from "../index";
import { errorOf, evaluate, inFunction, run } from "../test-support/run";
import { TIERS } from "../test-support/script";

const show = ({ name, location }: Frame) => `${name} ${location.line}:${location.column}`;
const program = (text: string, dialect: Dialect = "bzl") =>
  compile({ file: "a", text, dialect, predeclared: new Map() });

describe.each(TIERS)("tier %s", (tier) => {
  test.each([
    ["x.missing", 13],
    ["x[5]", 13],
    ["x[::0]", 13],
    ["1 + 2 + x", 18],
    ["x.pop(1, 2)", 17],
    ["x.nope(1)", 13],
    ["-x", 12],
    ["x not in 1", 18],
    ["len(*1)", 16],
    ["{x: 1}", 14],
    ["[y for y in 1]", 15],
  ])("a traceback points at the failing part of %s", (expression, column) => {
    const text = `def inner(x):\n  for i in [0, 1]:\n   if i: _=${expression}\ndef outer():\n  inner([])\nouter()`;
    expect(errorOf(text, { tier }).traceback.map(show)).toEqual(["<toplevel> 6:6", "outer 5:8", `inner 3:${column}`]);
  });

  test("names the built-in that failed, unless the error came from code that it called", () => {
    expect(errorOf("fail('no')", { tier })).toMatchObject({ message: "no", builtin: "fail", kind: "error" });
    expect(errorOf("[].pop(1, 2)", { tier }).builtin).toBe("pop");
    expect(errorOf("sorted([1], key = lambda x: x.y)", { tier }).builtin).toBeUndefined();
    expect(errorOf("sorted([1], key = lambda x: fail())", { tier }).builtin).toBe("fail");
  });

  test("arguments that do not fit are located at the call, with the callee in the traceback", () => {
    const error = errorOf("def f(a):\n  pass\nf()", { tier });
    expect(error.location).toEqual({ file: "a.bzl", line: 3, column: 2 });
    expect(error.traceback.map(show)).toEqual(["<toplevel> 3:2", "f 1:5"]);
  });

  test("a captured stack keeps its place, and a nested thread starts empty", () => {
    const stacks: ReturnType<typeof captureStack>[] = [];
    const note = builtin("note", "", () => {
      stacks.push(captureStack());
      return [stackDepth(), inStarlark(), callerModule()?.file, runThread({ print() {} }, stackDepth)];
    });
    const { globals } = run("def f():\n  return note()\nresult = f()\nnote()", { tier, names: { note } });
    expect(globals.get("result")).toEqual([2, true, "a.bzl", 0]);
    expect(stacks.map((stack) => stack.frames().map(show))).toEqual([
      ["<toplevel> 3:11", "f 2:14"],
      ["<toplevel> 4:5"],
    ]);
  });

  test("print reports its text and place", () => {
    const print = jest.fn();
    run("print('a', ['b'], sep = '-')", { tier, print });
    expect(print).toHaveBeenCalledWith('a-["b"]', { file: "a.bzl", line: 1, column: 6 });
  });
});

test("code that grows hot in the middle of a loop carries on where it was", () => {
  const text = inFunction(
    "total = 0",
    "add = lambda x: total + x",
    "for i in range(30000):",
    "  total = add(i)",
    "return total, i",
  );
  expect(repr(run(text).globals.get("result"))).toBe("(449985000, 29999)");
});

test("a module has its own globals, frozen, and not what it loaded", () => {
  const assigned: string[] = [];
  const compiled = program('load(":b.bzl", "B", c = "C")\n_a, b = [B], c\ndef f(): pass');
  const options = {
    load: () =>
      new Map<string, Value>([
        ["B", 1],
        ["C", null],
      ]),
    owner: "//:a.bzl",
    onGlobal: (name: string) => void assigned.push(name),
  };
  const { globals } = compiled.run(options);
  expect(compiled.loads).toEqual([{ module: ":b.bzl", location: { file: "a", line: 1, column: 6 } }]);
  expect([...globals].map(([name, value]) => `${name} ${repr(value)}`)).toEqual([
    "_a [1]",
    "b None",
    "f <function f from //:a.bzl>",
  ]);
  expect(assigned).toEqual(["_a", "b", "f"]);
  expect(Object.isFrozen(globals.get("_a"))).toBe(true);
  expect(compiled.run(options).globals.get("_a")).not.toBe(globals.get("_a"));
});

test("lists the top-level functions, and whether other code names them", () => {
  const { functions } = program("def a(x, *y): return a\ndef b(): pass\nALL = [b]");
  expect(functions).toMatchObject([
    { name: "a", referenced: false, parameters: ["x", "y"], location: { line: 1, column: 5 } },
    { name: "b", referenced: true },
  ]);
});

test("describes a function", () => {
  const { globals } = run("def f(a, b = 1, *, c, **d): pass\ng = lambda: 0");
  expect(describeFunction(globals.get("f"))).toMatchObject({
    name: "f",
    isTopLevel: true,
    hasVarargs: false,
    hasKwargs: true,
    parameters: [
      { name: "a", optional: false, keywordOnly: false },
      { name: "b", optional: true, keywordOnly: false },
      { name: "c", optional: false, keywordOnly: true },
    ],
  });
  expect(describeFunction(globals.get("g"))?.isTopLevel).toBe(false);
  expect([evaluate("len"), () => 0, 1].map(describeFunction)).toEqual([undefined, undefined, undefined]);
});

test("finds the literal name of a call", () => {
  const compiled = program('dict([], x = dict(name = "inner"),\n  name = "outer")\ndict(name = "a" * 2)', "build");
  const nameAt = (line: number, column: number) => compiled.nameOfCallAt({ file: "a", line, column });
  expect([nameAt(1, 5), nameAt(1, 18), nameAt(3, 5), nameAt(1, 1)]).toEqual(["outer", "inner", undefined, undefined]);
});

test.each<[Dialect, string, string]>([
  ["build", "def f(): pass", "functions may not be defined in BUILD files"],
  ["build", "f = lambda: 0", "functions may not be defined in BUILD files"],
  ["build", "if True: pass", "`if` statements are not allowed in BUILD files"],
  ["workspace", "for x in []: pass", "`for` statements are not allowed in WORKSPACE files"],
  ["build", "max(*[1])", "*args arguments are not allowed in BUILD files"],
  ["build", "dict(**{})", "**kwargs arguments are not allowed in BUILD files"],
  ["module", "dict(**dict())", "**kwargs arguments must be a literal dict in MODULE.bazel files"],
  ["module", 'load(":a.bzl", "a")', "`load` statements may not be used in MODULE.bazel files"],
  ["module", "a = 1\na = 2", "'a' redeclared at top level"],
])("the %s dialect refuses %j", (dialect, text, message) => {
  expect(() => program(text, dialect)).toThrow(message);
});

test("a BUILD file may rebind names and load late", () => {
  const compiled = program('a = 1\na += 1\nload(":b.bzl", "b")\nb = [a, b]', "build");
  expect(compiled.run({ load: () => new Map([["b", 3]]) }).globals.get("b")).toEqual([2, 3]);
});

test("further static errors are notes on the first", () => {
  const error = errorOf("a = nowhere\nb = second");
  expect(error.message).toBe("name 'nowhere' is not defined");
  expect(error.notes).toEqual([
    { message: "name 'second' is not defined", location: { file: "a.bzl", line: 2, column: 5 } },
  ]);
});

test("an unclosed bracket is reported on the last line, not past it", () => {
  expect(errorOf("x = [1,\n 2\n").location).toMatchObject({ line: 2, column: 3 });
});

test("CRLF line ends and a missing final newline change nothing", () => {
  const text = 'def f():\n  return """a\nb\\\nc""" + \\\n "d" # comment\n\nresult = f()';
  expect(run(text.replaceAll("\n", "\r\n")).globals.get("result")).toBe("a\nbcd");
  expect(run("def f():\n  pass").globals.has("f")).toBe(true);
});

test("coverage counts lines, functions and branches, however hot the code", () => {
  const coverage = new Coverage();
  const text = `def sign(n):
    """Not a line to cover."""
    if n > 0:
        return 1
    elif n == 0:
        return 0
    return -1 if n else None
def unused():
    pass
X = [sign(n) for n in range(20000)]`;
  run(text, { coverage });
  run(text, { coverage });
  const [{ file, lines, functions, branches }] = coverage.files();
  expect(file).toBe("a.bzl");
  expect(lines.map(({ line, hits }) => `${line}:${hits}`).join(" ")).toBe(
    "1:2 3:40000 4:39998 5:2 6:2 7:0 8:2 9:0 10:2",
  );
  expect(functions).toEqual([
    { name: "sign", line: 1, hits: 40000 },
    { name: "unused", line: 8, hits: 0 },
  ]);
  expect(branches.map(({ line, block, branch, hits }) => [line, block, branch, hits])).toEqual([
    [3, 0, 0, 39998],
    [3, 0, 1, 2],
    [5, 1, 0, 2],
    [5, 1, 1, 0],
    [7, 2, 0, undefined],
    [7, 2, 1, undefined],
  ]);
});

test("an observer sees each call start and end, even one that fails", () => {
  const events: string[] = [];
  observeCalls({
    enter: (name, definition, callSite) => events.push(`${name} ${definition.line} from ${callSite?.line}`),
    leave: () => events.push("leave"),
  });
  try {
    errorOf("def g(): fail()\ndef f(): g()\nf()", { tier: "generated" });
  } finally {
    observeCalls(undefined);
  }
  expect(events).toEqual(["f 2 from 3", "g 1 from 2", "leave", "leave"]);
});
