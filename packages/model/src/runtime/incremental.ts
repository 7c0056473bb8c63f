import { RulesimError } from "@rulesim/starlark";

/** One input or computed result, with the record of what it read and what read it. */
export class Cell {
  stale = false;
  reads: Cell[] | undefined = undefined;
  readers: Set<Cell> | undefined = undefined;
}

/** Records which result read which, so that a changed input outdates only what depends on it. */
export class Tracker {
  /** The result being computed. */
  current: Cell | undefined = undefined;

  /** A run that will never see a change passes false, and records nothing. */
  constructor(readonly enabled: boolean) {}

  read(cell: Cell): void {
    const reader = this.current;
    if (!this.enabled || !reader || cell.readers?.has(reader)) return;
    (cell.readers ??= new Set()).add(reader);
    (reader.reads ??= []).push(cell);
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
      for (const read of cell.reads ?? []) read.readers?.delete(cell);
      cell.readers = cell.reads = undefined;
    }
  }
}

class MemoCell<V> extends Cell {
  done = false;
  value: V | undefined = undefined;
  error: RulesimError | undefined = undefined;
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
export function memoize<V>(tracker: Tracker, description: string, compute: () => V): () => V {
  const memo = new Memo<string, V>(tracker, compute);
  return () => memo.get(description);
}
