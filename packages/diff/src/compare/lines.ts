import { diffArrays } from "diff";
import type { DifferenceLine } from "../change";

/** Beyond this many edits, finding the shortest difference takes longer than it is worth. */
const MAX_EDITS = 2000;

const marked = (mark: DifferenceLine[0], texts: readonly string[]) => texts.map((text): DifferenceLine => [mark, text]);

export const replaced = (before: readonly string[], after: readonly string[]): DifferenceLine[] => [
  ...marked("-", before),
  ...marked("+", after),
];

function shortestDifference(had: string[], has: string[]): DifferenceLine[] {
  const edits = diffArrays(had, has, { maxEditLength: MAX_EDITS });
  if (!edits) return replaced(had, has);
  return edits.flatMap(({ added, removed, value }) => (added || removed ? marked(added ? "+" : "-", value) : []));
}

const areEqual = (first: readonly string[], second: readonly string[]) =>
  first.length === second.length && first.every((text, at) => text === second[at]);

/** A `listDifference` that remembers its last search, since one edit often shows alike in target after target. */
export function rememberingListDifference(): typeof listDifference {
  let last: { had: string[]; has: string[]; lines: DifferenceLine[] } | undefined;
  const search: typeof shortestDifference = (had, has) => {
    if (!last || !areEqual(last.had, had) || !areEqual(last.has, has))
      last = { had, has, lines: shortestDifference(had, has) };
    return last.lines;
  };
  return (before, after) => listDifference(before, after, search);
}

/** What was taken out of a list and put into it. There are no lines if the lists are equal. */
export function listDifference(
  before: readonly string[],
  after: readonly string[],
  search = shortestDifference,
): DifferenceLine[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (head === before.length && head === after.length) return [];
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const had = before.slice(head, before.length - tail);
  const has = after.slice(head, after.length - tail);
  const mayShare = had.length > 0 && has.length > 0 && had.length + has.length > 2;
  return mayShare ? search(had, has) : replaced(had, has);
}

/** The same, where order does not count. */
export function setDifference(before: readonly string[], after: readonly string[]): DifferenceLine[] {
  const [had, has] = [new Set(before), new Set(after)];
  return replaced([...had].filter((item) => !has.has(item)).sort(), [...has].filter((item) => !had.has(item)).sort());
}
