import type { BazelVocabulary } from "@rulesim/model";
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

/** The globals of a kind of file, or the members of `native`, less those that the workspace's Bazel lacks. */
export class NameTable {
  private readonly values = new Map<string, Value | undefined>();

  /** `prefix` makes a name into its key in the vocabulary. */
  constructor(
    private readonly layers: readonly Names[],
    private readonly vocabulary: BazelVocabulary,
    private readonly prefix = "",
  ) {}

  get(name: string): Value | undefined {
    if (!this.values.has(name)) this.values.set(name, this.isAbsent(name) ? undefined : this.find(name));
    return this.values.get(name);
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
