import { fail } from "../runtime/error";
import { didYouMean } from "../runtime/spelling";
import { Dict } from "../values/dict";
import type { Value } from "../values/value";
import { type Signature, slotOf } from "./signature";

/** One entry for each parameter; undefined for an absent one. `*args` is an array, and `**kwargs` a Dict. */
export type BoundArguments = (Value | undefined)[];

const plural = (count: number) => (count === 1 ? "" : "s");

/**
 * The one argument binder, for built-ins and `def`s alike. `values` holds the positional arguments, then one for each
 * of `names`. It never looks inside a value, so a call site can bind placeholders once and keep the outcome.
 */
export function bindArguments(
  callee: string,
  signature: Signature,
  values: readonly Value[],
  names: readonly string[],
): BoundArguments {
  const { parameters, positional, hasVarargs } = signature;
  const given = values.length - names.length;
  if (given > positional && !hasVarargs) failSurplus(callee, signature, given);
  const bound: BoundArguments = signature.blank.slice();
  for (let i = 0; i < given && i < positional; i++) bound[i] = values[i];
  if (hasVarargs) bound[positional] = values.slice(positional, given);
  const kwargs = signature.hasKwargs ? new Dict<string, Value>() : undefined;
  if (kwargs) bound[bound.length - 1] = kwargs;

  // Keywords mostly come in the order of their parameters.
  let expected = Math.max(Math.min(given, positional), signature.positionalOnly);
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    const isExpected = expected < parameters.length && parameters[expected].name === name;
    const parameter = isExpected ? expected : findParameter(signature, name);
    if (parameter >= 0) {
      expected = parameter + 1;
      const slot = slotOf(signature, parameter);
      if (bound[slot] !== undefined) {
        fail(`${callee}() got multiple values for ${signature.isDef ? "parameter" : "argument"} '${name}'`);
      }
      bound[slot] = values[given + i];
    } else if (!kwargs) failUnexpected(callee, signature, names);
    else if (kwargs.size === kwargs.put(name, values[given + i]).size) {
      fail(`${callee}() got multiple values for keyword argument '${name}'`);
    }
  }
  const { requiredSlots } = signature;
  for (let i = 0; i < requiredSlots.length; i++)
    if (bound[requiredSlots[i]] === undefined) failMissing(callee, signature, bound);
  return bound;
}

function findParameter({ parameters, positionalOnly }: Signature, name: string): number {
  for (let i = positionalOnly; i < parameters.length; i++) if (parameters[i].name === name) return i;
  return -1;
}

function failSurplus(callee: string, { positional, isDef }: Signature, given: number): never {
  if (positional > 0) {
    fail(`${callee}() accepts no more than ${positional} positional argument${plural(positional)} but got ${given}`);
  }
  if (isDef) fail(`${callee}() does not accept positional arguments, but got ${given}`);
  fail(`${callee}() got unexpected positional argument`);
}

function failUnexpected(callee: string, signature: Signature, names: readonly string[]): never {
  const unexpected = names.filter((name) => findParameter(signature, name) < 0);
  const known = signature.parameters.map(({ name }) => name);
  const [first] = unexpected;
  if (known.includes(first)) fail(`${callee}() got named argument for positional-only parameter '${first}'`);
  const suggestion = didYouMean(first, known.slice(signature.positionalOnly));
  if (!signature.isDef) fail(`${callee}() got unexpected keyword argument '${first}'${suggestion}`);
  if (unexpected.length === 1) fail(`${callee}() got unexpected keyword argument: ${first}${suggestion}`);
  fail(`${callee}() got unexpected keyword arguments: ${unexpected.join(", ")}`);
}

function failMissing(callee: string, signature: Signature, bound: BoundArguments): never {
  const missing = signature.parameters.flatMap(({ name, optional }, i) =>
    optional || bound[slotOf(signature, i)] !== undefined ? [] : [{ name, positional: i < signature.positional }],
  );
  const { positional } = missing[0];
  const names = missing.filter((parameter) => parameter.positional === positional).map(({ name }) => name);
  const kind = positional ? "positional" : signature.isDef ? "keyword-only" : "named";
  fail(`${callee}() missing ${names.length} required ${kind} argument${plural(names.length)}: ${names.join(", ")}`);
}
