import { fail, refuse } from "../runtime/error";
import { stack } from "../runtime/stack";
import { enterFromHost, pushFrame } from "../runtime/thread";
import { adopt } from "../values/adopt";
import { type MethodEntry, TYPE, Type, typeName, typeOf, type TypeSpec } from "../values/types";
import { isPlainObject, type Value } from "../values/value";
import { checkKeywordsDiffer, methodRoutine, type NativeRoutine, routine, type Routine } from "./routine";

/** A Starlark callable as TypeScript calls it: `f(a, b, { keyword: 1 })`. A trailing plain object is the keywords. */
export type Callable = (...args: unknown[]) => unknown;

export const ROUTINE = Symbol("starlark.routine");

/** V8 first sees the two fields with any value. Learning that later would slow the making of every closure. */
export const EXEMPLAR = Object.assign(() => undefined, { [TYPE]: null, [ROUTINE]: null });

/** A family of callables whose behaviour depends on their routine alone. */
export function callableType<R extends Routine>(spec: {
  name: string;
  hashable: boolean;
  repr(routine: R): string;
  freeze?(routine: R): Iterable<Value> | undefined;
}): (routine: R) => Callable {
  type Carrier = Callable & { [ROUTINE]: R; [TYPE]: Type };
  const carrierSpec: TypeSpec<Carrier> = {
    name: spec.name,
    hashable: spec.hashable,
    repr: (self) => spec.repr(self[ROUTINE]),
    freeze: (self) => spec.freeze?.(self[ROUTINE]),
    routine: (self) => self[ROUTINE],
  };
  const type = new Type("host", carrierSpec);
  return (routine) => {
    const callable = ((...args) => callFromTypeScript(routine, args)) as Carrier;
    callable[TYPE] = type;
    callable[ROUTINE] = routine;
    return callable;
  };
}

const createBuiltin = callableType({
  name: "builtin_function_or_method",
  hashable: false,
  repr: ({ name }) => `<built-in function ${name}>`,
});

/** A built-in function. See `routine` for the signature's form. */
export function builtin(name: string, signature: string, run: (...args: never[]) => unknown): Callable {
  return createBuiltin(routine(name, signature, run));
}

class BoundMethod implements Routine {
  frozen = false;

  constructor(
    readonly name: string,
    readonly receiver: Value,
    private readonly method: NativeRoutine,
  ) {}

  invoke(values: readonly Value[], names: readonly string[]): Value {
    return this.method.invoke(values, names, this.receiver);
  }
}

const createBoundMethod = callableType<BoundMethod>({
  name: "builtin_function_or_method",
  hashable: false,
  repr: ({ name, receiver }) => `<built-in method ${name} of ${typeName(receiver)} value>`,
  freeze(method) {
    if (method.frozen) return undefined;
    method.frozen = true;
    return [method.receiver];
  },
});

export function bindMethod(receiver: Value, name: string, entry: MethodEntry<unknown>): Callable {
  return createBoundMethod(new BoundMethod(name, receiver, methodRoutine(name, entry)));
}

/** An ordinary JavaScript function, called from Starlark. */
class ForeignRoutine implements Routine {
  readonly name: string;

  constructor(private readonly target: Callable) {
    this.name = target.name || "lambda";
  }

  invoke(values: readonly Value[], names: readonly string[]): Value {
    const given = values.length - names.length;
    const args: unknown[] = values.slice(0, given);
    if (names.length > 0) {
      checkKeywordsDiffer(this.name, names);
      args.push(Object.fromEntries(names.map((name, i) => [name, values[given + i]])));
    }
    const { target } = this;
    const frame = pushFrame(undefined);
    const result = target(...args);
    stack.top = frame - 1;
    if (Object.prototype.toString.call(result) === "[object Promise]") {
      // The mistake is reported here, so a later rejection must not end the process as well.
      (result as Promise<unknown>).catch(() => undefined);
      refuse(
        `${this.name}() returned a promise, but loading and analysis are synchronous`,
        "remove `async` and `await`",
      );
    }
    return adopt(result);
  }
}

/** Undefined for a value that cannot be called. */
export function findRoutine(callee: Value): Routine | undefined {
  const own = typeof callee === "function" ? (callee as { [ROUTINE]?: Routine })[ROUTINE] : undefined;
  const found = own ?? typeOf(callee).spec.routine?.(callee);
  return found ?? (typeof callee === "function" ? new ForeignRoutine(callee as Callable) : undefined);
}

export function routineOf(callee: Value): Routine {
  return findRoutine(callee) ?? fail(`'${typeName(callee)}' object is not callable`);
}

const NO_NAMES: readonly string[] = [];

/** Calls any callable with Starlark values. Outside any thread, it starts its own. */
export function call(
  callee: Value,
  positional: readonly Value[],
  keywords?: Iterable<readonly [string, Value]>,
): Value {
  if (!keywords) return enterFromHost(() => routineOf(callee).invoke(positional, NO_NAMES));
  const values = [...positional];
  const names: string[] = [];
  for (const [name, value] of keywords) {
    names.push(name);
    values.push(value);
  }
  return enterFromHost(() => routineOf(callee).invoke(values, names));
}

function callFromTypeScript(target: Routine, args: unknown[]): Value {
  const last = args.at(-1);
  const names: string[] = [];
  if (isPlainObject(last) && typeOf(last).kind === "foreign") {
    args.pop();
    for (const [name, value] of Object.entries(last)) {
      if (value === undefined) continue;
      names.push(name);
      args.push(value);
    }
  }
  return enterFromHost(() => target.invoke(args.map(adopt), names));
}
