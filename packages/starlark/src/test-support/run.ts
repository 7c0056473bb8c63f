import type { CompileOptions } from "../execution/program";
import { compile, json, type Module, type RulesimError, runThread, type ThreadOptions, type Value } from "../index";
import { capture, struct } from "./script";

export type Settings = Partial<CompileOptions & ThreadOptions> & { names?: Record<string, Value> };

/** Runs text as a .bzl file that can use `struct`, `json` and the given names. */
export function run(text: string, settings: Settings = {}): Module {
  const predeclared = new Map(Object.entries<Value>({ struct, json, ...settings.names }));
  return runThread({ print() {}, ...settings }, () =>
    compile({ file: "a.bzl", text, dialect: "bzl", predeclared, ...settings }).run({ load: () => new Map() }),
  );
}

export function evaluate(expression: string, settings?: Settings): Value | undefined {
  return run(`result = ${expression}`, settings).globals.get("result");
}

export function errorOf(text: string, settings?: Settings): RulesimError {
  const error = capture(() => run(text, settings));
  if (!error) throw new Error(`expected an error from:\n${text}`);
  return error;
}

/** A function `f` with these lines as its body, and `result = f()`. */
export function inFunction(...lines: string[]): string {
  return `def f():\n${lines.map((line) => `  ${line}\n`).join("")}result = f()\n`;
}
