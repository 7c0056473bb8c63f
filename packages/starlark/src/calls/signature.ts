import { asSequence, isIterable } from "../operations/sequences";
import { fail } from "../runtime/error";
import { intern } from "../values/intern";
import { typeOf } from "../values/types";
import type { Value } from "../values/value";

export interface Parameter {
  readonly name: string;
  readonly optional: boolean;
  /** The type names it accepts; undefined for any. */
  readonly types?: readonly string[];
}

interface Form {
  /** How many leading parameters cannot be named, and how many can be given by position. */
  readonly positionalOnly: number;
  readonly positional: number;
  readonly hasVarargs: boolean;
  readonly hasKwargs: boolean;
  /** Bazel words some errors differently for a `def`. */
  readonly isDef: boolean;
}

/** The parameters of a built-in or a `def`. Bound arguments come in the order in which they are written. */
export class Signature implements Form {
  readonly positionalOnly: number;
  readonly positional: number;
  readonly hasVarargs: boolean;
  readonly hasKwargs: boolean;
  readonly isDef: boolean;
  /** Bound arguments with none given yet. */
  readonly blank: readonly undefined[];
  readonly requiredSlots: readonly number[];

  constructor(
    /** Every parameter but `*args` and `**kwargs`. */
    readonly parameters: readonly Parameter[],
    form: Form,
  ) {
    this.positionalOnly = form.positionalOnly;
    this.positional = form.positional;
    this.hasVarargs = form.hasVarargs;
    this.hasKwargs = form.hasKwargs;
    this.isDef = form.isDef;
    const blank: undefined[] = [];
    const requiredSlots: number[] = [];
    while (blank.length < parameters.length + Number(form.hasVarargs) + Number(form.hasKwargs)) blank.push(undefined);
    for (let i = 0; i < parameters.length; i++) if (!parameters[i].optional) requiredSlots.push(slotOf(this, i));
    this.blank = blank;
    this.requiredSlots = requiredSlots;
  }
}

/** Where a parameter's argument goes: `*args` sits between the positional parameters and the keyword-only ones. */
export function slotOf(signature: Signature, parameter: number): number {
  return signature.hasVarargs && parameter >= signature.positional ? parameter + 1 : parameter;
}

/** Parses text such as `a, b?, /, c?: string|NoneType, *args, d?: bool, **kwargs`. */
export function parseSignature(text: string): Signature {
  const parameters: Parameter[] = [];
  let positionalOnly = 0;
  let positional: number | undefined;
  let hasVarargs = false;
  let hasKwargs = false;
  for (const part of text.split(",").map((piece) => piece.trim())) {
    if (part === "/") positionalOnly = parameters.length;
    else if (part.startsWith("**")) hasKwargs = true;
    else if (part.startsWith("*")) {
      positional = parameters.length;
      hasVarargs = part !== "*";
    } else if (part !== "") parameters.push(parseParameter(part));
  }
  positional ??= parameters.length;
  return new Signature(parameters, { positionalOnly, positional, hasVarargs, hasKwargs, isDef: false });
}

function parseParameter(text: string): Parameter {
  const match = /^(\w+)(\?)?(?:\s*:\s*(.+))?$/.exec(text);
  if (!match) throw new TypeError(`malformed parameter in a signature: ${text}`);
  return {
    name: intern(match[1]),
    optional: match[2] !== undefined,
    types: match[3]?.split("|").map((type) => intern(type.trim())),
  };
}

export function isCallable(value: unknown): boolean {
  return typeof value === "function" || typeOf(value).spec.routine !== undefined;
}

/** Checks an argument against its parameter's types. A `sequence` comes back as an array. */
export function acceptArgument(callee: string, parameter: Parameter, value: Value): Value {
  const { types } = parameter;
  if (!types) return value;
  const { name } = typeOf(value);
  for (let i = 0; i < types.length; i++) {
    const wanted = types[i];
    if (wanted === name) return value;
    if (wanted === "sequence") {
      const items = asSequence(value);
      if (items) return items;
    } else if (wanted === "iterable" ? isIterable(value) : wanted === "callable" && isCallable(value)) return value;
  }
  const wanted = types.length > 2 ? `${types.slice(0, -1).join(", ")}, or ${types.at(-1)}` : types.join(" or ");
  fail(`in call to ${callee}(), parameter '${parameter.name}' got value of type '${name}', want '${wanted}'`);
}
