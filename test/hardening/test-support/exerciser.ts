// Calls everything that can be reached from some values, with arguments that nobody meant it to get.
import {
  adopt,
  binary,
  call,
  compare,
  contains,
  Dict,
  fieldNames,
  getField,
  hashKey,
  index,
  isCallable,
  repr,
  RulesimError,
  str,
  Tuple,
  typeName,
  type Value,
} from "@rulesim/starlark";
import * as fc from "fast-check";
import { findRoutine } from "../../../packages/starlark/src/calls/callable";
import { acceptArgument, type Parameter, type Signature } from "../../../packages/starlark/src/calls/signature";

const STRINGS = [
  "",
  "a",
  "a.txt",
  "..",
  "/",
  "a/",
  "//:a",
  "//:",
  "@x",
  "%s",
  "%",
  "$(",
  "\0",
  "__proto__",
  "toString",
];
const KEYWORDS = "name srcs deps visibility tags actual values outs cmd impl target attrs __proto__".split(" ");
const KEPT_FOR_EACH_TYPE = 6;

/** What was tried, and each throw that was no RulesimError. */
export class Findings {
  readonly called = new Set<string>();
  readonly bugs = new Map<string, string>();

  attempt<T>(describe: () => string, body: () => T): T | undefined {
    try {
      return body();
    } catch (error) {
      if (error instanceof RulesimError) return undefined;
      const place = String((error as Error).stack)
        .split("\n")
        .slice(0, 4)
        .join("\n");
      if (!this.bugs.has(place)) this.bugs.set(place, `${describe()}\n${place}`);
      return undefined;
    }
  }
}

/** A seeded source of choices. */
export function chooser(seed: number): <T>(items: readonly T[]) => T {
  const numbers = fc.sample(fc.infiniteStream(fc.noBias(fc.nat()), { noHistory: true }), { seed, numRuns: 1 })[0];
  return (items) => items[(numbers.next().value as number) % items.length];
}

function signatureOf(callee: Value): Signature | undefined {
  const routine = findRoutine(callee) as { signature?: Signature; method?: { signature: Signature } };
  return routine.signature ?? routine.method?.signature;
}

function fits(parameter: Parameter, value: Value): boolean {
  const { types } = parameter;
  if (!types || types.includes(typeName(value))) return true;
  if (!types.some((type) => ["sequence", "iterable", "callable"].includes(type))) return false;
  return new Findings().attempt(String, () => acceptArgument("", parameter, value)) !== undefined;
}

/** Runs inside the scope under test, as a function that Starlark calls. */
export function exerciseStarlark(roots: Dict<string, Value>, findings: Findings, seed: number, tries: number): void {
  const pick = chooser(seed);
  const pool: Value[] = [null, true, false, 0, 1, -1, 1n << 70n, adopt(1.5), ...STRINGS];
  const callables = new Map<string, Value>();
  const kept = new Map<string, number>();

  function keep(path: string, value: Value | undefined): void {
    if (value === undefined || value === null || (typeof value !== "object" && typeof value !== "function")) return;
    if (isCallable(value) && !callables.has(path)) callables.set(path, value);
    const type = typeName(value);
    const names =
      findings.attempt(
        () => `dir(${path})`,
        () => fieldNames(value),
      ) ?? [];
    const shape = `${type} ${names.join()}`;
    const count = kept.get(shape) ?? 0;
    kept.set(shape, count + 1);
    if (count < KEPT_FOR_EACH_TYPE) pool.push(value);
    if (count > 0) return;
    for (const name of names)
      keep(
        `${path}.${name}`,
        findings.attempt(
          () => `${path}.${name}`,
          () => getField(value, name),
        ),
      );
  }

  function anyValue(): Value {
    const item = () => pick(pick([pool, pool, STRINGS]));
    return pick<() => Value>([
      item,
      item,
      item,
      () => [],
      () => [item()],
      () => [item(), item()],
      () => new Tuple([item(), item()]),
      () => new Dict<Value, Value>([[pick(STRINGS), pick([item(), [item()]])]]),
      () => findings.attempt(String, () => new Dict<Value, Value>([[item(), item()]])) ?? new Dict(),
      () => findings.attempt(String, () => call(roots.get("depset") as Value, [[item()]])) ?? null,
    ])();
  }

  function valueFor(parameter: Parameter): Value {
    for (let attempt = 0; attempt < 8; attempt++) {
      const value = anyValue();
      if (fits(parameter, value)) return value;
    }
    return (
      pick(
        pool.filter(
          (value) =>
            parameter.types?.includes(typeName(value)) || (parameter.types?.includes("callable") && isCallable(value)),
        ),
      ) ?? null
    );
  }

  function callOnce(path: string, callee: Value): void {
    const signature = signatureOf(callee);
    const { parameters = [], positionalOnly = 0, hasVarargs = true, hasKwargs = true } = signature ?? {};
    const chosen = [pick(parameters), pick([...parameters, ...parameters.map(() => undefined)])];
    const isGiven = (parameter: Parameter) => !parameter.optional || chosen.includes(parameter);
    const positional = parameters.slice(0, positionalOnly).filter(isGiven).map(valueFor);
    const keywords = new Map(
      parameters
        .slice(positionalOnly)
        .filter(isGiven)
        .map((p) => [p.name, valueFor(p)]),
    );
    if (hasVarargs) positional.push(...pick([[], [], [0], [0, 0]]).map(anyValue));
    if (hasKwargs && pick([true, false])) keywords.set("name", `t${pick([...Array(1000).keys()])}`);
    if (hasKwargs && pick([true, false])) keywords.set(pick(KEYWORDS), anyValue());
    const describe = () => `${path} with ${repr([positional, [...keywords].flat()]).slice(0, 300)}`;
    findings.called.add(path);
    const result = findings.attempt(describe, () => call(callee, positional, keywords));
    findings.attempt(describe, () => repr(result ?? null));
    if (path.split("()").length < 6 && !isCallable(result)) keep(`${path}()`, result);
  }

  for (const [name, value] of roots) keep(name, value);
  for (const [path, callee] of callables) for (let i = 0; i < tries; i++) callOnce(path, callee);
  for (const value of pool) {
    for (let i = 0; i < tries; i++) {
      const other = anyValue();
      const operate = pick<(a: Value, b: Value) => unknown>([
        ...["+", "|", "%", "=="].map((operator) => (a: Value, b: Value) => binary(operator, a, b)),
        ...[index, contains, compare, str],
        (a) => hashKey(a),
      ]);
      findings.attempt(
        () => `an operator on ${typeName(value)} and ${typeName(other)}`,
        () => operate(value, other),
      );
    }
  }
}
