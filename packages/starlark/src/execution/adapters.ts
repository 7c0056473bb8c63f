import { bindArguments, type BoundArguments } from "../calls/bind";
import { blame, type NativeRoutine } from "../calls/routine";
import { acceptArgument, type Parameter, type Signature, slotOf } from "../calls/signature";
import { RulesimError } from "../runtime/error";
import { Dict } from "../values/dict";
import { Tuple, type Value } from "../values/value";
import type { FunctionCode } from "./closure";
import { Emitter, type Factory } from "./emitter";

/**
 * Passes one call site's arguments straight to one callee's parameters. The subject is a closure, a method's receiver
 * or a routine.
 */
export type Adapter = (subject: unknown, ...values: Value[]) => Value;

/** How a call site gives its arguments. Sites of the same shape share their adapters. */
export class Shape {
  private static readonly all = new Map<string, Shape>();

  static of(count: number, names: readonly string[]): Shape {
    const key = `${count} ${names.join(" ")}`;
    let shape = Shape.all.get(key);
    if (!shape) Shape.all.set(key, (shape = new Shape(count, names)));
    return shape;
  }

  private readonly adapters = new WeakMap<object, Adapter | undefined>();
  /** By a built-in's name and signature, so that a host which makes built-ins on the fly does not pay for each. */
  private readonly factories = new Map<string, Factory<Adapter> | undefined>();
  private readonly variables: string[];

  private constructor(
    count: number,
    readonly names: readonly string[],
  ) {
    this.variables = Array.from({ length: count }, (_, i) => `a${i}`);
  }

  /** Undefined when the arguments do not fit: the ordinary way of calling then reports why. */
  adaptFunction(code: FunctionCode): Adapter | undefined {
    if (!this.adapters.has(code)) this.adapters.set(code, this.generateForFunction(code));
    return this.adapters.get(code);
  }

  adaptNative(routine: NativeRoutine, isMethod: boolean): Adapter | undefined {
    if (!this.adapters.has(routine)) {
      const key = `${isMethod} ${routine.name}(${routine.signatureText})`;
      if (!this.factories.has(key)) this.factories.set(key, this.generateForNative(routine, isMethod));
      this.adapters.set(routine, this.factories.get(key)?.(routine.run));
    }
    return this.adapters.get(routine);
  }

  private generateForFunction(code: FunctionCode): Adapter | undefined {
    const { signature } = code.node;
    const out = new Emitter();
    const args = this.arrange(signature, out)?.map((text, slot) => {
      if (signature.hasVarargs && slot === signature.positional) return `new ${out.constant(Tuple)}(${text})`;
      return text ?? `subject.defaults[${slot}]`;
    });
    if (!args) return undefined;
    const forwarder = code.forwarderFor(this.variables.length, this.names);
    if (forwarder) return forwarder as Adapter;
    out.emit(`return ${out.constant(code)}.entry(${["subject", ...args].join(", ")});`);
    return out.factory<Adapter>(["subject", ...this.variables])();
  }

  private generateForNative({ name, signature }: NativeRoutine, isMethod: boolean): Factory<Adapter> | undefined {
    const out = new Emitter();
    const args = this.arrange(signature, out);
    if (!args) return undefined;
    signature.parameters.forEach((parameter, i) => {
      const slot = slotOf(signature, i);
      args[slot] = args[slot] === undefined ? "undefined" : checked(args[slot], name, parameter, out);
    });
    out.emit(`try { return run(${(isMethod ? ["subject", ...args] : args).join(", ")}) ?? null; }`);
    out.emit(`catch (error) { throw ${out.call(blame, "error", out.constant(name))}; }`);
    return out.factory(["subject", ...this.variables], ["run"]);
  }

  /** The text of each bound argument, found by giving the binder the variables' names in place of values. */
  private arrange(signature: Signature, out: Emitter): (string | undefined)[] | undefined {
    let bound: BoundArguments;
    try {
      bound = bindArguments("", signature, this.variables, this.names);
    } catch (error) {
      if (error instanceof RulesimError) return undefined;
      throw error;
    }
    return bound.map((argument) => {
      if (Array.isArray(argument)) return `[${argument.join(", ")}]`;
      if (!(argument instanceof Dict)) return argument as string | undefined;
      const entries = [...argument].map(([name, variable]) => `.put(${out.constant(name)}, ${variable as string})`);
      return `new ${out.constant(Dict)}()${entries.join("")}`;
    });
  }
}

const QUICK_CHECKS: Record<string, ((variable: string) => string) | undefined> = {
  string: (variable) => `typeof ${variable} === "string"`,
  int: (variable) => `Number.isInteger(${variable})`,
  bool: (variable) => `typeof ${variable} === "boolean"`,
  NoneType: (variable) => `${variable} === null`,
  list: (variable) => `Array.isArray(${variable})`,
  sequence: (variable) => `Array.isArray(${variable})`,
  iterable: (variable) => `Array.isArray(${variable})`,
};

function checked(variable: string, callee: string, parameter: Parameter, out: Emitter): string {
  if (!parameter.types) return variable;
  const quick = parameter.types.flatMap((type) => QUICK_CHECKS[type]?.(variable) ?? []);
  const full = out.call(acceptArgument, out.constant(callee), out.constant(parameter), variable);
  return quick.length === 0 ? full : `${quick.join(" || ")} ? ${variable} : ${full}`;
}
