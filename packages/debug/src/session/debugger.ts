import { currentScope, runInScope, type Scope } from "@rulesim/model";
import {
  type Activation,
  builtin,
  compile,
  type Inspector,
  inspectWith,
  RulesimError,
  str,
  truth,
  type Value,
} from "@rulesim/starlark";
import { describeScope, expectsFailure } from "../scopes";
import { type Breakpoint, realPath } from "./breakpoints";

export type Resumption = "continue" | "step in" | "step over" | "step out";

export interface Stop {
  readonly reason: "entry" | "breakpoint" | "step" | "pause" | "error" | "assertion";
  readonly message?: string;
}

/** Whoever drives the debugger: a prompt, or an editor. */
export interface Frontend {
  /** The run waits here. */
  onStop(stop: Stop): Resumption;
  onLog(text: string): void;
  /** Called before each statement, so it must be cheap. */
  poll?(): void;
}

export interface StackFrame {
  readonly activation: Activation;
  readonly scope: Scope | undefined;
  /** The line that it last began a statement on, and that statement's column. */
  line: number;
  column: number;
}

/** rules_testing and skylib each report a failed assertion through a function `_fail(env, msg)`. */
const FRAMEWORK_FILE = /\/lib\/(?:unittest|private\/analysis_test)\.bzl$/;

const KEEP = "_debugger_result";

export class Debugger implements Inspector {
  /** Innermost last. It spans phases, as analysis may load a package. */
  readonly stack: StackFrame[] = [];
  stopsOnErrors = true;
  stopsOnAssertions = true;
  private readonly breakpoints = new Map<string, readonly Breakpoint[]>();
  private readonly realPaths = new Map<string, string>();
  private readonly seenErrors = new WeakSet<object>();
  /** The next statement that is at most this deep in the stack stops. */
  private stopAt: { readonly depth: number; readonly reason: Stop["reason"] } | undefined;

  constructor(private readonly frontend: Frontend) {}

  /** Replaces those of one file. */
  setBreakpoints(path: string, breakpoints: readonly Breakpoint[]): void {
    this.breakpoints.set(realPath(path), breakpoints);
  }

  stopAtNextStatement(reason: Stop["reason"]): void {
    this.stopAt = { depth: Infinity, reason };
  }

  /** The stack from the innermost frame, with a heading after the frames of each phase or target. */
  backtrace(): (StackFrame | string)[] {
    const frames = this.stack.toReversed();
    return frames.flatMap((frame, at) =>
      at + 1 < frames.length && frames[at + 1].scope === frame.scope ? [frame] : [frame, describeScope(frame.scope)],
    );
  }

  /** Throws a RulesimError if the expression is wrong. */
  evaluate(expression: string, frame: StackFrame): Value {
    const { activation } = frame;
    const variables = new Map([...activation.globals(), ...activation.locals()]);
    // The value goes to a function and not to a global, which would be frozen while the run may yet change it.
    let result: Value = null;
    variables.set(
      KEEP,
      builtin(KEEP, "value, /", (value: Value) => void (result = value)),
    );
    const predeclared = {
      get: (name: string) => (variables.has(name) ? variables.get(name) : activation.predeclared(name)),
      keys: () => variables.keys(),
    };
    const text = `${KEEP}((${expression}\n))`;
    this.aside(frame, () =>
      compile({ file: "<expression>", text, dialect: "bzl", predeclared }).run({ load: () => new Map() }),
    );
    return result;
  }

  /** Runs the debugger's own reading of values, in a frame's phase but outside the run's count of steps. */
  aside<T>({ scope }: StackFrame, body: () => T): T {
    return scope ? runInScope(scope, body) : body();
  }

  enter(activation: Activation): void {
    this.stack.push({ activation, scope: currentScope(), line: 0, column: 0 });
    if (activation.name === "_fail" && FRAMEWORK_FILE.test(activation.definition.file)) {
      this.onEvent("failed assertion", activation.locals().get("msg"));
    }
  }

  leave(): void {
    this.stack.pop();
    // Whatever runs next, even another target's rule, is no deeper than what was being stepped through.
    if (this.stopAt && this.stack.length === 0) this.stopAtNextStatement(this.stopAt.reason);
  }

  beforeStatement(activation: Activation): void {
    this.frontend.poll?.();
    const frame = this.stack[this.stack.length - 1];
    const { file, line, column } = activation.location();
    // `if x: return` is two statements and one stop, but a loop on one line comes back to an earlier column.
    const isSameLine = line === frame.line && column > frame.column;
    Object.assign(frame, { line, column });
    if (isSameLine) return;
    const hit = this.breakpointsAt(file, line).flatMap((breakpoint) => this.test(breakpoint, frame) ?? []);
    if (hit.length > 0) this.stop(hit[0]);
    else if (this.stopAt && this.stack.length <= this.stopAt.depth) this.stop({ reason: this.stopAt.reason });
  }

  onError(_: Activation, error: unknown): void {
    if (!(error instanceof RulesimError) || this.seenErrors.has(error)) return;
    this.seenErrors.add(error);
    // What rulesim lacks is often made up for further out, as by a repository that is on disk.
    if (this.stopsOnErrors && error.kind !== "unsupported" && !expectsFailure(currentScope())) {
      this.stop({ reason: "error", message: error.message });
    }
  }

  onEvent(event: string, detail: unknown): void {
    if (event !== "failed assertion" || !this.stopsOnAssertions || this.stack.length === 0) return;
    this.stop({ reason: "assertion", message: String(detail) });
  }

  private breakpointsAt(file: string, line: number): readonly Breakpoint[] {
    if (this.breakpoints.size === 0) return [];
    if (!this.realPaths.has(file)) this.realPaths.set(file, realPath(file));
    return (
      this.breakpoints.get(this.realPaths.get(file) ?? file)?.filter((breakpoint) => breakpoint.line === line) ?? []
    );
  }

  private test({ condition, logMessage }: Breakpoint, frame: StackFrame): Stop | undefined {
    return this.unobserved(() => {
      try {
        if (condition && !truth(this.evaluate(condition, frame))) return undefined;
        if (logMessage === undefined) return { reason: "breakpoint" };
        this.frontend.onLog(
          logMessage.replace(/\{([^{}]+)\}/g, (_, expression: string) => str(this.evaluate(expression, frame))),
        );
        return undefined;
      } catch (thrown) {
        if (!(thrown instanceof RulesimError)) throw thrown;
        return { reason: "breakpoint", message: `The breakpoint's expression failed: ${thrown.message}` };
      }
    });
  }

  private stop(stop: Stop): void {
    const resumption = this.unobserved(() => this.frontend.onStop(stop));
    const { length } = this.stack;
    const depths = { "step in": Infinity, "step over": length, "step out": length - 1 };
    this.stopAt = resumption === "continue" ? undefined : { depth: depths[resumption], reason: "step" };
  }

  /** The code that the debugger itself runs must not hit breakpoints. */
  private unobserved<T>(body: () => T): T {
    inspectWith(undefined);
    try {
      return body();
    } finally {
      inspectWith(this);
    }
  }
}
