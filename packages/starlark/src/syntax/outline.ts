import type { Block } from "./ast";
import type { Resolution } from "./resolver";

/** What lets a file that has no static error be compiled again without reading the bodies of its functions. */
export interface Outline {
  /** For each top-level `def`, where the next statement starts. */
  readonly ends: readonly number[];
  /** The functions that no other code in the file names. */
  readonly unreferenced: readonly string[];
  /** The names that the file takes from its host, in the order of their first use. */
  readonly predeclared: readonly string[];
}

/** Undefined for a file that used a name which its host only tolerates. */
export function outlineOf({ statements }: Block, resolution: Resolution, textLength: number): Outline | undefined {
  const { globals, predeclared } = resolution;
  if (!predeclared) return undefined;
  return {
    ends: statements.flatMap(({ kind }, at) => (kind === "def" ? (statements[at + 1]?.offset ?? textLength) : [])),
    unreferenced: [...globals.values()]
      .filter(({ declaredBy, referenced }) => declaredBy.kind === "def" && !referenced)
      .map(({ binding }) => binding.name),
    predeclared,
  };
}
