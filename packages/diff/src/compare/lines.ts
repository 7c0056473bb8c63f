import { diffArrays } from "diff";
import type { DifferenceLine } from "../change";

/** Beyond this many edits, finding the shortest difference takes longer than it is worth. */
const MAX_EDITS = 2000;

const marked = (mark: DifferenceLine[0], texts: readonly string[]) => texts.map((text): DifferenceLine => [mark, text]);

export const replaced = (before: readonly string[], after: readonly string[]): DifferenceLine[] => [
  ...marked("-", before),
  ...marked("+", after),
];

/** What was taken out of a list and put into it. There are no lines if the lists are equal. */
export function listDifference(before: readonly string[], after: readonly string[]): DifferenceLine[] {
  if (before.length === after.length && before.every((item, index) => item === after[index])) return [];
  const edits = diffArrays([...before], [...after], { maxEditLength: MAX_EDITS });
  if (!edits) return replaced(before, after);
  return edits.flatMap(({ added, removed, value }) => (added || removed ? marked(added ? "+" : "-", value) : []));
}

/** The same, where order does not count. */
export function setDifference(before: readonly string[], after: readonly string[]): DifferenceLine[] {
  const [had, has] = [new Set(before), new Set(after)];
  return replaced([...had].filter((item) => !has.has(item)).sort(), [...has].filter((item) => !had.has(item)).sort());
}
