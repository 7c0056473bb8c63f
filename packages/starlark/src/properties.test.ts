// STARLARK_FUZZ_RUNS and STARLARK_FUZZ_SEED make these search for longer, or elsewhere.
import * as fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Tier } from "./execution/module";
import { binary, builtin, compare, repr, type Value } from "./index";
import { mutated, program } from "./test-support/arbitraries";
import { evaluate, run } from "./test-support/run";
import { capture, TIERS } from "./test-support/script";

const settings = {
  numRuns: Number(process.env.STARLARK_FUZZ_RUNS ?? 500),
  seed: Number(process.env.STARLARK_FUZZ_SEED ?? 1),
};

const ignore = builtin("ignore", "*args", () => null);
const names = { assert_: ignore, assert_eq: ignore, assert_fails: ignore, freeze: ignore };

/** What running the text prints, and how it fails. Anything thrown but a RulesimError fails the test. */
function outcomeOf(text: string, tier: Tier): string[] {
  const output: string[] = [];
  const print = (line: string) => void output.push(line);
  const error = capture(() => run(text, { tier, names, print, maxSteps: 20_000, maxValueSize: 10_000 }));
  if (!error) return output;
  const { location, message, builtin, traceback } = error;
  if (!location || location.line > text.split("\n").length || location.column < 1)
    throw new Error(`badly located: ${message}`);
  if (error.cause) throw new Error(`reached a limit of the JavaScript engine: ${message}`);
  return [...output, JSON.stringify({ message, builtin, location, traceback })];
}

test("mutated source gives a result or a located error", () => {
  const folder = path.join(__dirname, "testdata");
  // A sample is a top-level statement, with the line after it.
  const samples = readdirSync(folder)
    .sort()
    .flatMap((file) => readFileSync(path.join(folder, file), "utf8").split(/^---\n/m))
    .map((chunk) => chunk.split(/^(?=\w)/m))
    .flatMap((statements) => statements.map((statement, i) => statement + (statements[i + 1] ?? "")));
  fc.assert(
    fc.property(mutated(samples), (text) => void outcomeOf(text, "auto")),
    settings,
  );
});

test("every tier gives the same output, error and traceback", () => {
  const agree = (text: string) => {
    const [first, ...others] = TIERS.map((tier) => outcomeOf(text, tier));
    for (const other of others) expect(other).toEqual(first);
  };
  fc.assert(fc.property(program, agree), settings);
});

test("ints agree with bigints on both sides of the safe range", () => {
  const near = fc.tuple(
    fc.constantFrom(0n, 2n ** 26n, 2n ** 31n, 2n ** 53n, 2n ** 64n),
    fc.bigInt(-9n, 9n),
    fc.boolean(),
  );
  const ints = near.map(([base, delta, negative]) => (negative ? -base : base) + delta);
  const toValue = (n: bigint): Value => (Number.isSafeInteger(Number(n)) ? Number(n) : n);
  const agree = (a: bigint, b: bigint) => {
    const modulus = b === 0n ? 0n : ((a % b) + b) % b;
    const exact = { "+": a + b, "-": a - b, "*": a * b, "&": a & b, "|": a | b, "^": a ^ b };
    const all = b === 0n ? exact : { ...exact, "%": modulus, "//": (a - modulus) / b };
    return Object.entries(all).every(([operator, result]) =>
      Object.is(binary(operator, toValue(a), toValue(b)), toValue(result)),
    );
  };
  fc.assert(fc.property(ints, ints, agree), settings);
});

test("strings count, cut and sort as their UTF-8 bytes", () => {
  const text = fc.string({ unit: "binary" });
  const agree = (a: string, b: string, at: number) => {
    const [length, mended] = evaluate("[len(a), a[:at] + a[at:]]", { names: { a, at } }) as Value[];
    expect([length, mended, Math.sign(compare(a, b))]).toEqual([
      Buffer.byteLength(a),
      a,
      Buffer.compare(Buffer.from(a), Buffer.from(b)),
    ]);
    expect(repr(evaluate("json.decode(json.encode(a))", { names: { a } }))).toBe(repr(a));
  };
  fc.assert(fc.property(text, text, fc.nat(20), agree), settings);
});
