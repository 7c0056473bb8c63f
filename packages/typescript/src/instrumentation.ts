/** Text to put into a source. It has no line break, so every line stays where it was. */
export interface Insertion {
  readonly offset: number;
  readonly text: string;
}

/** Counters for one file. */
export interface Instrumentation {
  /** In the order of their offsets. */
  readonly insertions: readonly Insertion[];
  /** What the inserted code knows as `__rulesimProbe`. */
  readonly probe: object;
}

export type Instrumenter = (path: string, text: string) => Instrumentation | undefined;

export function withInsertions(source: string, insertions: readonly Insertion[]): string {
  const parts = insertions.map(
    ({ offset, text }, index) => source.slice(insertions[index - 1]?.offset ?? 0, offset) + text,
  );
  return parts.join("") + source.slice(insertions.at(-1)?.offset ?? 0);
}

/** The column of `source` that a column of the instrumented text came from. All count from 1. */
export function columnBeforeInsertions(
  source: string,
  insertions: readonly Insertion[],
  line: number,
  column: number,
): number {
  const start = source.split("\n", line - 1).reduce((offset, text) => offset + text.length + 1, 0);
  let position = start + column - 1;
  for (const { offset, text } of insertions)
    if (offset >= start && offset < position) position = Math.max(offset, position - text.length);
  return position - start + 1;
}
