import { type BazelVocabulary, Cell, type Tracker } from "@rulesim/model";
import type { RulesimError, Value } from "@rulesim/starlark";

/** Named values, which may be made only when a file asks for them. */
export interface Names {
  readonly names: readonly string[];
  get(name: string): Value;
  /** For a name that is not among them. */
  hintOn?(name: string): string | undefined;
}

export function names(values: Readonly<Record<string, Value>>): Names {
  return { names: Object.keys(values), get: (name) => values[name] };
}

/** An autoloaded name comes from a file, so whoever uses it rests on that file. */
class Entry extends Cell {
  value: Value | undefined = undefined;
}

/** The globals of a kind of file, or the members of `native`, less those that the workspace's Bazel lacks. */
export class NameTable {
  private readonly entries = new Map<string, Entry>();

  /** `prefix` makes a name into its key in the vocabulary. */
  constructor(
    private readonly layers: readonly Names[],
    private readonly vocabulary: BazelVocabulary,
    private readonly tracker: Tracker,
    private readonly prefix = "",
  ) {}

  get(name: string): Value | undefined {
    const known = this.entries.get(name);
    const entry = known && !known.stale ? known : new Entry();
    this.tracker.read(entry);
    if (entry !== known) {
      entry.value = this.isAbsent(name) ? undefined : this.tracker.within(entry, () => this.find(name));
      this.entries.set(name, entry);
    }
    return entry.value;
  }

  keys(): string[] {
    const all = new Set(this.layers.flatMap((layer) => layer.names));
    return [...all].filter((name) => !this.isAbsent(name)).sort();
  }

  /** For a name that `get` lacks: its value if it is tolerated. Otherwise `refusal` may gain a hint. */
  recover(name: string, refusal: RulesimError): Value | undefined {
    const value = this.find(name);
    if (value !== undefined) return this.vocabulary.tolerates(this.prefix + name, refusal) ? value : undefined;
    for (const layer of this.layers) refusal.hint ??= layer.hintOn?.(name);
    return undefined;
  }

  private isAbsent(name: string): boolean {
    return this.vocabulary.lacks(this.prefix + name);
  }

  private find(name: string): Value | undefined {
    return this.layers.find((layer) => layer.names.includes(name))?.get(name);
  }
}
