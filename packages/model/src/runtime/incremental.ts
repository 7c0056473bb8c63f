import { RulesimError } from "@rulesim/starlark";

/** One input or computed result, with the record of what it read and what read it. */
export class Cell {
  stale = false;
  reads: Cell[] | undefined = undefined;
  readers: Set<Cell> | undefined = undefined;
  latestReader: Cell | undefined = undefined;
  /** Computing it did more than read files and give a result: it printed, warned or ran TypeScript. */
  hasEffects = false;

  get isDone(): boolean {
    return true;
  }
}

/** What each result read is enough to store it. To outdate results, who read each is needed too. */
export type Tracking = "nothing" | "reads" | "reads and readers";

/** Records which result read which, so that a changed input outdates only what depends on it. */
export class Tracker {
  /** The result being computed. */
  current: Cell | undefined = undefined;

  readonly enabled: boolean;
  private readonly knowsReaders: boolean;

  constructor(tracking: Tracking) {
    this.enabled = tracking !== "nothing";
    this.knowsReaders = tracking === "reads and readers";
  }

  read(cell: Cell): void {
    const reader = this.current;
    if (!this.enabled || !reader || cell.latestReader === reader) return;
    cell.latestReader = reader;
    if (this.knowsReaders) {
      if (cell.readers?.has(reader)) return;
      (cell.readers ??= new Set()).add(reader);
    }
    (reader.reads ??= []).push(cell);
  }

  /** Says that the result being computed cannot be skipped unnoticed. */
  noteEffect(): void {
    if (this.current) this.current.hasEffects = true;
  }

  /** Runs `compute`, charging what it reads to `cell`. */
  within<T>(cell: Cell | undefined, compute: () => T): T {
    const outer = this.current;
    this.current = cell;
    try {
      return compute();
    } finally {
      this.current = outer;
    }
  }

  invalidate(changed: Cell): void {
    const pending = [changed];
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      if (cell.stale) continue;
      cell.stale = true;
      for (const reader of cell.readers ?? []) pending.push(reader);
      for (const read of cell.reads ?? []) {
        read.readers?.delete(cell);
        if (read.latestReader === cell) read.latestReader = undefined;
      }
      cell.readers = cell.reads = cell.latestReader = undefined;
    }
  }
}

class MemoCell<V> extends Cell {
  done = false;
  value: V | undefined = undefined;
  error: RulesimError | undefined = undefined;

  override get isDone(): boolean {
    return this.done;
  }
}

/** Computes each key's value, or its located error, once, and again only after something it read has changed. */
export class Memo<K, V> {
  private readonly cells = new Map<K, MemoCell<V>>();

  constructor(
    private readonly tracker: Tracker,
    private readonly compute: (key: K) => V,
    private readonly describeCycle: (key: K) => string = (key) => `cycle detected while computing ${String(key)}`,
  ) {}

  /** Whether `get` would answer without computing. */
  has(key: K): boolean {
    const cell = this.cells.get(key);
    return cell !== undefined && cell.done && !cell.stale;
  }

  get(key: K): V {
    let cell = this.cells.get(key);
    if (!cell || cell.stale) cell = this.fill(key);
    this.tracker.read(cell);
    if (!cell.done) throw new RulesimError(this.describeCycle(key));
    if (cell.error) throw cell.error;
    return cell.value as V;
  }

  private fill(key: K): MemoCell<V> {
    const cell = new MemoCell<V>();
    this.cells.set(key, cell);
    try {
      cell.value = this.tracker.within(cell, () => this.compute(key));
    } catch (error) {
      if (!(error instanceof RulesimError)) {
        this.cells.delete(key);
        this.tracker.invalidate(cell);
        throw error;
      }
      cell.error = error;
    }
    cell.done = true;
    return cell;
  }
}

/** A `Memo` of one value. */
export function memoize<V>(
  tracker: Tracker,
  description: string,
  compute: () => V,
  describeCycle?: () => string,
): () => V {
  const memo = new Memo<string, V>(tracker, compute, describeCycle);
  return () => memo.get(description);
}
