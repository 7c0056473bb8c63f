import type { ConfiguredTarget, Evaluation } from "@rulesim/analysis";

/** What one target flattened at one line, or else the most that one of its dependencies did. */
interface Growth {
  readonly size: number;
  /** How many targets on a path to here each flattened more than the one before, and all that it had. */
  readonly length: number;
  /** One of the items, by which a dependent's set is known to include this one. */
  readonly sample: unknown;
}

type Growths = ReadonlyMap<string, Growth>;

export interface FlatteningLine {
  calls: number;
  items: number;
  largest: number;
  longestGrowth: number;
}

/** A library and then the binary over it may each flatten once. A third in the row makes it a habit of the rule. */
const GROWTH_TO_REPORT = 3;
const NONE: Growths = new Map();

/** Finds the lines at which each target flattens what its dependencies flattened, which is quadratic in a deep graph. */
export class Flattening {
  private readonly lines = new Map<string, FlatteningLine>();
  private readonly growths = new WeakMap<ConfiguredTarget, Growths>();
  private readonly inherited = new WeakMap<Evaluation, Growths>();

  /** Called as an implementation starts, since the edges that an aspect follows are known only then. */
  begin(evaluation: Evaluation): void {
    if (this.inherited.has(evaluation)) return;
    const edges = [...evaluation.result.edges, ...(evaluation.ruleEdges ?? [])];
    const growths = this.gather(edges.map(({ target }) => target));
    this.inherited.set(evaluation, growths);
    this.growths.set(evaluation.result, growths);
  }

  record(evaluation: Evaluation, place: string, items: readonly unknown[]): void {
    const line = this.lines.get(place) ?? { calls: 0, items: 0, largest: 0, longestGrowth: 0 };
    this.lines.set(place, line);
    line.calls += 1;
    line.items += items.length;
    line.largest = Math.max(line.largest, items.length);
    if (items.length === 0) return;

    const below = this.inherited.get(evaluation)?.get(place);
    const hasGrown = below !== undefined && items.length > below.size && items.includes(below.sample);
    const growth = hasGrown
      ? { ...below, size: items.length, length: below.length + 1 }
      : { size: items.length, length: 1, sample: items[0] };
    line.longestGrowth = Math.max(line.longestGrowth, growth.length);
    this.growths.set(
      evaluation.result,
      longest([this.growths.get(evaluation.result) ?? NONE, new Map([[place, growth]])]),
    );
  }

  /** The dearest first. */
  growingLines(): [place: string, line: FlatteningLine][] {
    return [...this.lines]
      .filter(([, line]) => line.longestGrowth >= GROWTH_TO_REPORT)
      .sort(([, a], [, b]) => b.items - a.items);
  }

  /** Looks through the targets that ran no Starlark, such as aliases and file groups. */
  private gather(dependencies: readonly ConfiguredTarget[]): Growths {
    const found: Growths[] = [];
    const reached = new Set(dependencies);
    for (const target of reached) {
      const known = this.growths.get(target);
      if (known) found.push(known);
      else for (const next of [...target.parts, ...target.edges.map((edge) => edge.target)]) reached.add(next);
    }
    return longest(found);
  }
}

function longest(all: readonly Growths[]): Growths {
  if (all.every((growths) => growths === all[0])) return all[0] ?? NONE;
  const merged = new Map<string, Growth>();
  for (const [place, growth] of all.flatMap((growths) => [...growths])) {
    const other = merged.get(place);
    if (!other || (growth.length - other.length || growth.size - other.size) > 0) merged.set(place, growth);
  }
  return merged;
}
