import { fail, RulesimError } from "../runtime/error";
import { firstRepeat } from "../values/repeats";
import type { MethodEntry } from "../values/types";
import type { Value } from "../values/value";
import { bindArguments, type BoundArguments } from "./bind";
import { acceptArgument, parseSignature, type Signature, slotOf } from "./signature";
import { checkWithheld } from "./withheld";

/** What runs when Starlark calls a value. */
export interface Routine {
  readonly name: string;
  /** `values` holds the positional arguments, then one for each of `names`. */
  invoke(values: readonly Value[], names: readonly string[]): Value;
}

/** A routine written in TypeScript: a built-in function, or a method when it is given a receiver. */
export class NativeRoutine implements Routine {
  readonly run: (...args: unknown[]) => unknown;
  private parsed: Signature | undefined;

  constructor(
    readonly name: string,
    readonly signatureText: string,
    run: (...args: never[]) => unknown,
  ) {
    this.run = run as NativeRoutine["run"];
  }

  get signature(): Signature {
    return (this.parsed ??= parseSignature(this.signatureText));
  }

  invoke(values: readonly Value[], names: readonly string[], receiver?: Value): Value {
    const { run } = this;
    try {
      checkWithheld(this, values, names, receiver);
      const bound = this.bind(values, names);
      return ((receiver === undefined ? run(...bound) : run(receiver, ...bound)) ?? null) as Value;
    } catch (error) {
      throw blame(error, this.name);
    }
  }

  private bind(values: readonly Value[], names: readonly string[]): BoundArguments {
    const { signature } = this;
    const bound = bindArguments(this.name, signature, values, names);
    const { parameters } = signature;
    for (let i = 0; i < parameters.length; i++) {
      const slot = slotOf(signature, i);
      const value = bound[slot];
      if (value !== undefined && parameters[i].types) bound[slot] = acceptArgument(this.name, parameters[i], value);
    }
    return bound;
  }
}

/** Notes which built-in an error came out of. */
export function blame(error: unknown, builtin: string): unknown {
  if (error instanceof RulesimError) error.leaveBuiltin(builtin);
  return error;
}

/**
 * The signature reads like `a, b?, /, c?: string|NoneType, *, d?: bool`, and may have `*args` and `**kwargs`. `run`
 * gets one argument for each parameter: undefined for an absent one, an array for `*args`, a new Dict for `**kwargs`.
 */
export function routine(name: string, signature: string, run: (...args: never[]) => unknown): Routine {
  return new NativeRoutine(name, signature, run);
}

export function checkKeywordsDiffer(callee: string, names: readonly string[]): void {
  const repeated = firstRepeat(names);
  if (repeated !== undefined) fail(`${callee}() got multiple values for keyword argument '${repeated}'`);
}

/** Like `routine` with `*args, **kwargs`, but `run` gets the call's own arrays, so no dict is made. */
export function keywordRoutine(
  name: string,
  run: (values: readonly Value[], names: readonly string[]) => unknown,
): Routine {
  return {
    name,
    invoke(values, names) {
      try {
        checkKeywordsDiffer(name, names);
        return (run(values, names) ?? null) as Value;
      } catch (error) {
        throw blame(error, name);
      }
    },
  };
}

const methodRoutines = new WeakMap<MethodEntry<unknown>, NativeRoutine>();

export function methodRoutine(name: string, entry: MethodEntry<unknown>): NativeRoutine {
  let found = methodRoutines.get(entry);
  if (found?.name !== name) methodRoutines.set(entry, (found = new NativeRoutine(name, entry[0], entry[1])));
  return found;
}
