import { Evaluation } from "@rulesim/analysis";
import { currentScope, type Depset, type Scope, type SourceView } from "@rulesim/model";
import type { Activation, Inspector, Location } from "@rulesim/starlark";
import { describeScope, implementationOf } from "../scopes";
import { Flattening } from "./flattening";

export interface Cost {
  steps: number;
  calls: number;
}

/** A complete event of Chrome's trace format. Its times are in microseconds. */
export interface TraceSlice {
  readonly name: string;
  readonly cat: string;
  readonly ph: "X";
  readonly ts: number;
  readonly dur: number;
  readonly pid: 1;
  readonly tid: 1;
  readonly args: { readonly steps: number; readonly location: string };
}

interface Running {
  readonly activation: Activation;
  readonly scope: Scope | undefined;
  readonly startedAt: number;
  /** The steps of the calls that it made, without the files and packages that it caused to load. */
  calleeSteps: number;
}

/** Shorter calls are only counted, or a trace would hold millions of slices. */
const MIN_SLICE_STEPS = 200;
const TOP_LEVEL = "<toplevel>";

/** Counts Starlark's steps by rule, macro and function. */
export class Profiler implements Inspector {
  /** With all that they call. */
  readonly rules = new Map<string, Cost>();
  readonly macros = new Map<string, Cost>();
  /** Their own code alone. */
  readonly functions = new Map<string, Cost>();
  readonly slices: TraceSlice[] = [];
  readonly flattening = new Flattening();
  /** The deepest depset that each line made. */
  readonly depths = new Map<string, number>();
  private readonly stack: Running[] = [];

  constructor(private readonly view: () => SourceView) {}

  enter(activation: Activation): void {
    const scope = currentScope();
    if (scope instanceof Evaluation) this.flattening.begin(scope);
    this.stack.push({ activation, scope, startedAt: performance.now(), calleeSteps: 0 });
  }

  leave(activation: Activation): void {
    const running = this.stack.pop();
    if (!running) return;
    const { scope, startedAt, calleeSteps } = running;
    const steps = activation.steps + calleeSteps;
    const outer = this.stack.at(-1);
    const caller = outer?.scope === scope ? outer : undefined;
    if (caller) caller.calleeSteps += steps;

    const location = this.lineOf(activation.definition);
    const title = `${activation.name} (${location})`;
    add(this.functions, title, activation.steps);
    if (scope instanceof Evaluation && !caller) add(this.rules, `${implementationOf(scope)} (${location})`, steps);
    const isCalledByPackage = caller === undefined || caller.activation.name === TOP_LEVEL;
    if (scope?.kind === "package" && isCalledByPackage && activation.name !== TOP_LEVEL) add(this.macros, title, steps);

    if (caller && steps < MIN_SLICE_STEPS) return;
    const name = caller ? activation.name : describeScope(scope);
    const [ts, end] = [startedAt, performance.now()].map((milliseconds) => Math.round(milliseconds * 1000));
    this.slices.push({
      name,
      cat: scope?.kind ?? "",
      ph: "X",
      ts,
      dur: end - ts,
      pid: 1,
      tid: 1,
      args: { steps, location },
    });
  }

  onEvent(event: string, subject: unknown): void {
    const running = this.stack.at(-1);
    if (!running || running.scope !== currentScope()) return;
    const place = () => this.lineOf(running.activation.location());
    if (event === "depset flattened" && running.scope instanceof Evaluation) {
      this.flattening.record(running.scope, place(), subject as unknown[]);
    } else if (event === "depset made") {
      const line = place();
      this.depths.set(line, Math.max(this.depths.get(line) ?? 0, (subject as Depset<unknown>).depth));
    }
  }

  private lineOf({ file, line }: Location): string {
    return `${this.view().displayPath(file)}:${line}`;
  }
}

function add(costs: Map<string, Cost>, key: string, steps: number): void {
  const cost = costs.get(key) ?? { steps: 0, calls: 0 };
  cost.steps += steps;
  cost.calls += 1;
  costs.set(key, cost);
}
