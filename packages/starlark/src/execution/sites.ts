// Inline caches: each call and field access in generated code remembers what it met last time.
import { findRoutine, routineOf } from "../calls/callable";
import { NativeRoutine, type Routine } from "../calls/routine";
import { mayGiveWithheld } from "../calls/withheld";
import { requireField } from "../operations/fields";
import { type Type, typeOf } from "../values/types";
import type { Value } from "../values/value";
import { type Adapter, Shape } from "./adapters";
import { Closure } from "./closure";
import { findMethod } from "./semantics";

/**
 * Generated code calls `link` when the callee is not `callee`, and then `invoke` with `subject`. For
 * `receiver.name(...)` it first calls `linkMethod` when the receiver's type is not `receiverType`.
 */
export class CallSite {
  callee: Value | undefined = undefined;
  subject: unknown = undefined;
  invoke: Adapter;
  receiverType: Type | null = null;
  /** Takes the receiver as its subject. */
  method: Adapter | undefined = undefined;
  private shape: Shape | undefined = undefined;

  constructor(
    private readonly count: number,
    private readonly names: readonly string[],
  ) {
    this.invoke = this.invokeRoutine;
  }

  private readonly invokeRoutine: Adapter = (routine, ...values) => (routine as Routine).invoke(values, this.names);

  private getShape(): Shape {
    return (this.shape ??= Shape.of(this.count, this.names));
  }

  link(callee: Value): void {
    // A value that cannot be called fails only after the arguments have been evaluated.
    const routine: Routine = findRoutine(callee) ?? { name: "", invoke: () => routineOf(callee) };
    if (!this.runsCodeOf(routine)) this.invoke = this.adapt(routine) ?? this.invokeRoutine;
    this.callee = callee;
    this.subject = routine;
  }

  /** Undefined if `method` now serves this receiver. Otherwise the field's value, which is then the callee. */
  linkMethod(receiver: Value, name: string): Value | undefined {
    const method = findMethod(receiver, name);
    const adapter = method && this.adaptNative(method, true);
    if (!adapter) return requireField(receiver, name);
    this.method = adapter;
    this.receiverType = typeOf(receiver);
    return undefined;
  }

  /** A struct of lambdas brings a new closure of the same code to each call. */
  private runsCodeOf(routine: Routine): boolean {
    const { callee, subject } = this;
    return (
      callee !== undefined && routine instanceof Closure && subject instanceof Closure && routine.code === subject.code
    );
  }

  private adapt(routine: Routine): Adapter | undefined {
    if (routine instanceof NativeRoutine) return this.adaptNative(routine, false);
    if (!(routine instanceof Closure)) return undefined;
    // Otherwise its first call would go through the interpreter's frames, and a deep chain would run out of stack.
    routine.code.prepare();
    const adapter = this.getShape().adaptFunction(routine.code);
    if (this.names.length === 0) routine.code.byCount[this.count] ??= adapter;
    return adapter;
  }

  private adaptNative(routine: NativeRoutine, isMethod: boolean): Adapter | undefined {
    return mayGiveWithheld(routine, this.count, this.names)
      ? undefined
      : this.getShape().adaptNative(routine, isMethod);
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
