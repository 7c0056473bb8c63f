import { Cell, type Label, type Tracker } from "@rulesim/model";
import { type Location, RulesimError } from "@rulesim/starlark";
import type { ConfiguredTarget, Edge } from "./targets/configured-target";

/** The work of one job. It yields each job that must finish before it can go on. */
export type Steps<Result = ConfiguredTarget> = Generator<Job, Result, void>;

/** The analysis of one target, or of one aspect on it, in one configuration. */
export class Job extends Cell {
  result: ConfiguredTarget | undefined = undefined;
  /** The root cause, which every job that failed because of it shares. */
  error: RulesimError | undefined = undefined;
  /** The job that this one's error came from, if it is not its own. */
  failedDependency: Job | undefined = undefined;
  isRunning = false;
  /** The analyzer's table that holds it. */
  table: object | undefined = undefined;
  /** The latest edge to its result, which the next dependent may share. */
  edge: Edge | undefined = undefined;

  constructor(
    readonly target: { readonly label: Label; readonly location: Location },
    public steps: Steps | undefined,
  ) {
    super();
  }

  override get isDone(): boolean {
    return this.steps === undefined;
  }
}

const rootCauses = new WeakSet<RulesimError>();

/** Whether some job has already failed with this error, which then says all that it should. */
export const isRootCause = (error: RulesimError): boolean => rootCauses.has(error);

/** Runs jobs, dependencies first, on a stack of its own: real graphs are deeper than JavaScript's. */
export class Scheduler {
  private readonly stack: Job[] = [];

  constructor(private readonly tracker: Tracker) {}

  /** The job that is running. */
  get current(): Job {
    return this.stack[this.stack.length - 1];
  }

  /** Runs a job if it has not run, and returns its result or throws its error. */
  finish(job: Job): ConfiguredTarget {
    if (!job.isDone && !job.isRunning) this.run(job);
    this.tracker.read(job);
    if (job.result) return job.result;
    if (!job.error) throw this.cycleError(job);
    const reader = this.stack.at(-1);
    if (reader) reader.failedDependency = job;
    throw job.error;
  }

  /**
   * Lets all of `jobs` run, so that one failure does not hide the others, and then throws if any failed.
   * A real error comes before an unsupported feature, since it settles what Bazel would say.
   */
  *finishAll(jobs: readonly Job[]): Steps<void> {
    let failed: Job | undefined;
    for (const job of jobs) {
      if (!job.isDone && !job.isRunning) yield job;
      this.tracker.read(job);
      if (!job.result && (!failed || (failed.error?.kind === "unsupported" && job.error?.kind !== "unsupported")))
        failed = job;
    }
    if (failed) this.finish(failed);
  }

  private run(root: Job): void {
    const { stack, tracker } = this;
    const base = stack.length;
    const outer = tracker.current;
    this.push(root);
    try {
      while (stack.length > base) this.advance(stack[stack.length - 1]);
    } finally {
      tracker.current = outer;
      // Only a bug leaves jobs unfinished. They must not be taken for results later.
      for (const job of stack.splice(base)) tracker.invalidate(job);
    }
  }

  private push(job: Job): void {
    job.isRunning = true;
    this.stack.push(job);
  }

  private advance(job: Job): void {
    this.tracker.current = job;
    try {
      const step = (job.steps as Steps).next();
      if (!step.done) return this.push(step.value);
      job.result = step.value;
    } catch (error) {
      if (!(error instanceof RulesimError)) throw error;
      job.error = error;
      rootCauses.add(error);
    }
    if (job.failedDependency?.error !== job.error) job.failedDependency = undefined;
    job.steps = undefined;
    job.isRunning = false;
    this.stack.pop();
  }

  private cycleError(reached: Job): RulesimError {
    const members = [
      ...new Map(this.stack.slice(this.stack.indexOf(reached)).map(({ target }) => [target.label, target])).values(),
    ];
    // Starting at the least label gives one message, whichever member was asked for first.
    const names = members.map(({ label }) => label.toString());
    const first = names.indexOf(names.reduce((least, name) => (name < least ? name : least)));
    const ring = [...names.slice(first), ...names.slice(0, first)];
    const drawing =
      ring.length === 1
        ? [`.-> ${ring[0]} [self-edge]`, "`--"]
        : [`.-> ${ring[0]}`, ...ring.slice(1).map((name) => `|   ${name}`), `\`-- ${ring[0]}`];
    const error = new RulesimError(`${CYCLE_MESSAGE}\n${drawing.join("\n")}`, { location: members[first].location });
    error.phase = "analysis";
    rootCauses.add(error);
    return error;
  }
}

export const CYCLE_MESSAGE = "cycle in dependency graph:";
