// Runs Starlark test scripts: ours, and those of Bazel and of the language's spec.
import type { CompileOptions } from "../execution/program";
import type { Tier } from "../execution/module";
import {
  builtin,
  call,
  compile,
  createType,
  type Dict,
  equals,
  freeze,
  json,
  proto,
  recordPrototype,
  repr,
  RulesimError,
  runThread,
  truth,
  type Value,
} from "../index";

export const TIERS: readonly Tier[] = ["interpreter", "generated", "loops"];

/** A part of a script between `---` lines. It runs alone, and may expect one error: `code ### pattern`. */
export interface Chunk {
  readonly line: number;
  /** Padded so that its line numbers are the script's. */
  readonly text: string;
  readonly expected: { readonly line: number; readonly pattern: string } | undefined;
}

export function splitChunks(script: string): Chunk[] {
  let line = 1;
  return script.split(/^---[ \t]*\n/m).map((text) => {
    const lines = text.split("\n");
    // The spec's suite names the implementation that a pattern is for.
    const patterns = lines.map((content) => /###\s*(?:(go|rust):|java:)?\s*(.*?)\s*$/.exec(content));
    const at = patterns.findIndex((match) => match && !match[1]);
    const expected = at < 0 ? undefined : { line: line + at, pattern: patterns[at]![2] };
    const chunk = { line, text: "\n".repeat(line - 1) + text, expected };
    line += lines.length;
    return chunk;
  });
}

export interface Outcome {
  /** The assertions that did not hold. */
  readonly failures: string[];
  readonly assertions: number;
  readonly error: RulesimError | undefined;
}

export function matches(pattern: string, message: string): boolean {
  if (message.includes(pattern)) return true;
  try {
    return new RegExp(pattern).test(message);
  } catch {
    return false;
  }
}

export function capture(body: () => unknown): RulesimError | undefined {
  try {
    body();
    return undefined;
  } catch (error) {
    if (error instanceof RulesimError) return error;
    throw error;
  }
}

const structPrototype = recordPrototype();

export const struct = builtin("struct", "**fields", (fields: Dict<string>) => {
  const record = Object.create(structPrototype) as Record<string, Value>;
  for (const [name, value] of fields) record[name] = value;
  return record;
});

const mutableStructType = createType<{ fields: Dict<string> }>({
  name: "mutablestruct",
  repr: ({ fields }, nested) =>
    `mutablestruct(${[...fields].map(([name, value]) => `${name} = ${nested(value)}`).join(", ")})`,
  getField: ({ fields }, name) => fields.get(name),
  fieldNames: ({ fields }) => [...fields.keys()],
  setField({ fields }, name, value) {
    if (value === "bad") throw new RulesimError("bad field value");
    fields.set(name, value);
  },
});

export function runChunk(file: string, chunk: Chunk, tier: Tier, maxValueSize?: number, isOutlined = false): Outcome {
  const failures: string[] = [];
  let assertions = 0;
  const check = (holds: boolean, describe: () => string) => {
    assertions++;
    if (!holds) failures.push(`${file}:${new RulesimError("").location?.line}: ${describe()}`);
  };
  const predeclared = new Map<string, Value>(
    Object.entries({
      json,
      proto,
      struct,
      mutablestruct: builtin("mutablestruct", "**fields", (fields: Dict<string>) => mutableStructType.tag({ fields })),
      freeze: builtin("freeze", "x", freeze),
      assert_: builtin("assert_", "cond, msg?", (condition: Value, message: Value = "assertion failed") =>
        check(truth(condition), () => repr(message)),
      ),
      assert_eq: builtin("assert_eq", "x, y", (x: Value, y: Value) =>
        check(equals(x, y), () => `${repr(x)} != ${repr(y)}`),
      ),
      assert_ne: builtin("assert_ne", "x, y", (x: Value, y: Value) =>
        check(!equals(x, y), () => `${repr(x)} == ${repr(y)}`),
      ),
      assert_fails: builtin("assert_fails", "f: callable, pattern: string", (f: Value, pattern: string) => {
        const error = capture(() => call(f, []));
        check(
          error !== undefined && matches(pattern, error.message),
          () => `want /${pattern}/, got ${error?.message ?? "no error"}`,
        );
      }),
    }),
  );
  const options: CompileOptions = { file, text: chunk.text, dialect: "script", predeclared, tier };
  const program = () => compile(isOutlined ? { ...options, outline: compile(options).outline } : options);
  const error = capture(() => runThread({ print() {}, maxValueSize }, () => program().run({ load: () => new Map() })));
  return { failures, assertions, error };
}
