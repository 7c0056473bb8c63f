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
  /** How many positional arguments give each parameter one; -1 if no number does. */
  readonly arity: number;
  /** Changes when the function is compiled. */
  readonly entry: Entry;
  /** By their number, what takes arguments that are all positional. Call sites fill it in. */
  readonly byCount: (Entry | undefined)[];
  /** Like `entry`, and may keep the array. */
  run(closure: Closure, args: Value[]): Value;
  /** Readies it for a call, and says whether `entry` is now generated code. */
  prepare(): boolean;
  /** If it only hands on its arguments, an entry that takes them as one call gives them. */
  forwarderFor(count: number, names: readonly string[]): Entry | undefined;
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
    const { arity, node } = this.code;
    const { signature } = node;
    // Parameters with a default come last, so if the first that is left out has one, they all do.
    if (
      names.length === 0 &&
      (values.length === arity || (values.length < arity && this.defaults[values.length] !== undefined))
    ) {
      const args = this.defaults.slice();
      for (let slot = 0; slot < values.length; slot++) args[slot] = values[slot];
      return this.code.run(this, args as Value[]);
    }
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

const functionValue: (closure: Closure) => Callable = callableType<Closure>({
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

/** Evaluates a `def` or a lambda. */
export function closeOver(code: FunctionCode, defaults: readonly (Value | undefined)[], cells: readonly Cell[]): Value {
  return functionValue(new Closure(code, defaults, cells));
}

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
