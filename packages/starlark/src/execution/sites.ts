// Inline caches: each call and field access in generated code remembers what it met last time.
import { findRoutine, routineOf } from "../calls/callable";
import { NativeRoutine, type Routine } from "../calls/routine";
import { mayGiveWithheld } from "../calls/withheld";
import { requireField } from "../operations/fields";
import type { StarlarkRecord } from "../values/record";
import { type Type, typeOf } from "../values/types";
import type { Value } from "../values/value";
import { type Adapter, Shape } from "./adapters";
import { Closure } from "./closure";
import { findMethod } from "./semantics";

/** Generated code gets a subject from `bind` or `bindMethod`, reads `invoke` at once, and later calls it. */
export class CallSite {
  invoke: Adapter;
  private callee: Value | undefined = undefined;
  private subject: unknown = undefined;
  private receiverType: Type | undefined = undefined;
  private shape: Shape | undefined = undefined;

  constructor(
    private readonly count: number,
    private readonly names: readonly string[],
  ) {
    this.invoke = this.invokeRoutine;
  }

  bind(callee: Value): unknown {
    if (callee !== this.callee) this.link(callee);
    return this.subject;
  }

  /** For `receiver.name(...)`. */
  bindMethod(receiver: Value, name: string): unknown {
    const type = typeOf(receiver);
    if (type === this.receiverType) return receiver;
    const field = type.kind === "record" ? (receiver as StarlarkRecord)[name] : undefined;
    return field !== undefined ? this.bind(field) : this.linkMethod(receiver, name);
  }

  private readonly invokeRoutine: Adapter = (routine, ...values) => (routine as Routine).invoke(values, this.names);

  private getShape(): Shape {
    return (this.shape ??= Shape.of(this.count, this.names));
  }

  private link(callee: Value): void {
    // A value that cannot be called fails only after the arguments have been evaluated.
    const routine: Routine = findRoutine(callee) ?? { name: "", invoke: () => routineOf(callee) };
    if (!this.runsCodeOf(routine)) this.invoke = this.adapt(routine) ?? this.invokeRoutine;
    this.callee = callee;
    this.subject = routine;
    this.receiverType = undefined;
  }

  /** A struct of lambdas brings a new closure of the same code to each call. */
  private runsCodeOf(routine: Routine): boolean {
    const { callee, subject } = this;
    return (
      callee !== undefined && routine instanceof Closure && subject instanceof Closure && routine.code === subject.code
    );
  }

  private adapt(routine: Routine): Adapter | undefined {
    if (routine instanceof Closure) return this.getShape().adaptFunction(routine.code);
    return routine instanceof NativeRoutine ? this.adaptNative(routine, false) : undefined;
  }

  private adaptNative(routine: NativeRoutine, isMethod: boolean): Adapter | undefined {
    return mayGiveWithheld(routine, this.count, this.names)
      ? undefined
      : this.getShape().adaptNative(routine, isMethod);
  }

  private linkMethod(receiver: Value, name: string): unknown {
    const method = findMethod(receiver, name);
    const adapter = method && this.adaptNative(method, true);
    if (!adapter) return this.bind(requireField(receiver, name));
    this.invoke = adapter;
    this.callee = undefined;
    this.receiverType = typeOf(receiver);
    return receiver;
  }
}

/** Generated code calls `link` when the object's type is not `type`, then takes the quick way if there is one. */
export class FieldSite {
  type: Type | null = null;
  getter: ((self: unknown) => Value | undefined) | undefined = undefined;
  isRecord = false;

  constructor(private readonly name: string) {}

  link(object: Value): void {
    this.type = typeOf(object);
    this.isRecord = this.type.kind === "record";
    const member = this.isRecord ? undefined : this.type.member(this.name);
    this.getter = typeof member === "function" ? member : undefined;
  }
}
