import { bindArguments, type BoundArguments } from "../calls/bind";
import { type Callable, callableType, findRoutine } from "../calls/callable";
import type { Routine } from "../calls/routine";
import { RulesimError } from "../runtime/error";
import type { Location } from "../runtime/location";
import type { Code, Module } from "../runtime/stack";
import type { FunctionNode } from "../syntax/ast";
import { typeName } from "../values/types";
import { Tuple, type Value } from "../values/value";
import type { Cell } from "./semantics";

/** Runs a function's body, given one argument for each parameter. */
export type Entry = (closure: Closure, ...args: Value[]) => Value;

/** The code that all the closures of one `def` or lambda share. */
export interface FunctionCode extends Code {
  readonly node: FunctionNode;
  readonly isTopLevel: boolean;
  /** Changes when the function is compiled. */
  readonly entry: Entry;
  /** Like `entry`, and may keep the array. */
  run(closure: Closure, args: Value[]): Value;
}

/** A Starlark function value. */
export class Closure implements Routine {
  frozen = false;

  constructor(
    readonly code: FunctionCode,
    /** By slot. */
    readonly defaults: readonly (Value | undefined)[],
    readonly cells: readonly Cell[],
  ) {}

  get name(): string {
    return this.code.name;
  }

  invoke(values: readonly Value[], names: readonly string[]): Value {
    const { signature } = this.code.node;
    const args = this.bind(values, names);
    for (let slot = 0; slot < args.length; slot++) if (args[slot] === undefined) args[slot] = this.defaults[slot];
    if (signature.hasVarargs) args[signature.positional] = new Tuple(args[signature.positional] as Value[]);
    return this.code.run(this, args as Value[]);
  }

  private bind(values: readonly Value[], names: readonly string[]): BoundArguments {
    const { name, node, source } = this.code;
    try {
      return bindArguments(name, node.signature, values, names);
    } catch (error) {
      if (error instanceof RulesimError) error.blameCallee({ name, location: source.locate(node.offset) });
      throw error;
    }
  }
}

export const functionValue: (closure: Closure) => Callable = callableType<Closure>({
  name: "function",
  hashable: true,
  repr: ({ name, code: { module } }) =>
    module.owner === undefined ? `<function ${name}>` : `<function ${name} from ${String(module.owner)}>`,
  freeze(closure) {
    if (closure.frozen) return undefined;
    closure.frozen = true;
    return [...closure.defaults, ...closure.cells.map(({ value }) => value)].map((value) => value ?? null);
  },
});

export interface FunctionDescription {
  name: string;
  location: Location;
  module: Module;
  /** False for a lambda, and for a `def` inside another function. */
  isTopLevel: boolean;
  /** All but `*args` and `**kwargs`. */
  parameters: readonly { name: string; optional: boolean; keywordOnly: boolean }[];
  hasVarargs: boolean;
  hasKwargs: boolean;
}

/** Describes a `def` or a lambda; undefined for anything else. */
export function describeFunction(value: unknown): FunctionDescription | undefined {
  const closure = isFunctionValue(value) ? findRoutine(value) : undefined;
  if (!(closure instanceof Closure)) return undefined;
  const { name, node, source, module, isTopLevel } = closure.code;
  const { parameters, positional, hasVarargs, hasKwargs } = node.signature;
  return {
    name,
    location: source.locate(node.offset),
    module,
    isTopLevel,
    parameters: parameters.map(({ name, optional }, i) => ({ name, optional, keywordOnly: i >= positional })),
    hasVarargs,
    hasKwargs,
  };
}

function isFunctionValue(value: unknown): value is Callable {
  return typeName(value) === "function";
}
