import type { Source } from "../runtime/location";
import type { Probes } from "../syntax/resolver";

export interface FileCoverage {
  file: string;
  lines: { line: number; hits: number }[];
  functions: { name: string; line: number; hits: number }[];
  /** Each condition is a block of two branches: 0 for true, 1 for false. `hits` is undefined if it never ran. */
  branches: { line: number; block: number; branch: number; hits: number | undefined }[];
}

/** Counts what runs in the files that are compiled with it. */
export class Coverage {
  readonly #files = new Map<string, Counters>();

  /** Sorted by file name, and within a file by position. */
  files(): FileCoverage[] {
    return [...this.#files.keys()].sort().map((file) => this.#files.get(file)!.report());
  }

  /** @internal A file that is compiled again goes on counting, unless its text has changed. */
  countersFor(source: Source): Counters {
    let counters = this.#files.get(source.file);
    if (counters?.source.text !== source.text) this.#files.set(source.file, (counters = new Counters(source)));
    return counters;
  }
}

/** One file's counts, by source offset. */
export class Counters implements Probes {
  private readonly statements = new Map<number, { hits: number }>();
  private readonly functions = new Map<number, { name: string; hits: number }>();
  private readonly conditions = new Map<number, [whenTrue: number, whenFalse: number]>();

  constructor(readonly source: Source) {}

  addStatement(offset: number): void {
    if (!this.statements.has(offset)) this.statements.set(offset, { hits: 0 });
  }

  addFunction(offset: number, name: string): void {
    if (!this.functions.has(offset)) this.functions.set(offset, { name, hits: 0 });
  }

  addCondition(offset: number): void {
    if (!this.conditions.has(offset)) this.conditions.set(offset, [0, 0]);
  }

  countStatement(offset: number): void {
    const statement = this.statements.get(offset);
    if (statement) statement.hits++;
  }

  countFunction(offset: number): void {
    this.functions.get(offset)!.hits++;
  }

  countCondition(offset: number, outcome: boolean): void {
    this.conditions.get(offset)![outcome ? 0 : 1]++;
  }

  report(): FileCoverage {
    // A line has run as often as its first statement has.
    const lines = new Map<number, number>();
    for (const [line, { hits }] of this.byLine(this.statements)) if (!lines.has(line)) lines.set(line, hits);
    return {
      file: this.source.file,
      lines: [...lines].map(([line, hits]) => ({ line, hits })),
      functions: this.byLine(this.functions).map(([line, { name, hits }]) => ({ name, line, hits })),
      branches: this.byLine(this.conditions).flatMap(([line, outcomes], block) =>
        outcomes.map((hits, branch) => ({ line, block, branch, hits: outcomes.some(Boolean) ? hits : undefined })),
      ),
    };
  }

  private byLine<T>(counts: Map<number, T>): [line: number, count: T][] {
    return [...counts].sort(([a], [b]) => a - b).map(([offset, count]) => [this.source.locate(offset).line, count]);
  }
}
