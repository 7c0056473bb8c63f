import { compile, type CompileOptions, type RulesimError, runThread } from "../index";
import { capture } from "../test-support/script";

const TEXT = `"""A docstring."""

def one_line(x = [n for n in range(2)]): return x

def _unused():
    return host

# Between two functions.
def caller(n):
    def inner():
        return n // 0
    if n:
        return inner()
    return one_line()
# Ends with no newline.
def last(): return caller(0)`;

const options = (changes: Partial<CompileOptions> = {}): CompileOptions => ({
  file: "a.bzl",
  text: TEXT,
  dialect: "bzl",
  predeclared: new Map([["host", 1]]),
  ...changes,
});
const { outline, functions } = compile(options());

function globalOf(name: string, changes: Partial<CompileOptions>) {
  const { globals } = runThread({ print() {} }, () => compile(options(changes)).run({ load: () => new Map() }));
  return globals.get(name) as (...args: unknown[]) => unknown;
}

test("a program compiled from its outline has the same functions, results and tracebacks", () => {
  expect(compile(options({ outline })).functions).toEqual(functions);
  expect(functions.filter(({ referenced }) => !referenced).map(({ name }) => name)).toEqual(["_unused", "last"]);
  expect(globalOf("last", { outline })()).toEqual([0, 1]);
  const failure = (changes: Partial<CompileOptions>) => capture(() => globalOf("caller", changes)(1)) as RulesimError;
  expect(failure({ outline }).traceback).toEqual(failure({}).traceback);
  expect(failure({ outline }).location).toEqual({ file: "a.bzl", line: 11, column: 18 });
});

test("a body is not read until it is called", () => {
  const text = TEXT.replace("return host", "return ?!?!");
  expect(globalOf("last", { text, outline })()).toEqual([0, 1]);
  expect(() => compile(options({ text }))).toThrow("invalid character");
});

test("a name that the host no longer has is an error, even in a function that is never called", () => {
  expect(() => compile(options({ outline, predeclared: new Map() }))).toThrow("name 'host' is not defined");
});

test("a file that uses a name which its host only tolerates has no outline", () => {
  const predeclared = { get: () => undefined, keys: () => [], recover: () => 1 };
  expect(compile(options({ predeclared })).outline).toBeUndefined();
});
