// Comparisons, which neither report nor word anything.
import type { Dict, Value } from "@rulesim/starlark";
import type { Matcher } from "./matching";
import { same } from "./values";

/** Which element each matcher took. No element serves two. */
export interface Pairing {
  /** By the matcher's position: the element's position, or undefined if it found none. */
  readonly positions: readonly (number | undefined)[];
  readonly inOrder: boolean;
}

/**
 * Pairs both lists from the front. Where the two heads do not match, each takes its first partner from the rest.
 * The real library is this greedy, so it can miss a pairing that exists, and its verdict is the one to give.
 */
export function pairExactly<T>(actual: readonly T[], matchers: readonly Matcher<T>[]): Pairing {
  const positions = new Array<number | undefined>(matchers.length).fill(undefined);
  const taken = new Set<number>();
  let inOrder = true;
  for (let a = 0, m = 0; ; a++, m++) {
    while (taken.has(a)) a++;
    while (positions[m] !== undefined) m++;
    if (a >= actual.length || m >= matchers.length) return { positions, inOrder };
    if (matchers[m].match(actual[a])) {
      positions[m] = a;
      continue;
    }
    inOrder = false;
    const element = findAfter(a, actual.length, (i) => !taken.has(i) && matchers[m].match(actual[i]));
    if (element !== undefined) taken.add((positions[m] = element));
    const matcher = findAfter(m, matchers.length, (i) => positions[i] === undefined && matchers[i].match(actual[a]));
    if (matcher !== undefined) positions[matcher] = a;
  }
}

function findAfter(start: number, end: number, accepts: (position: number) => boolean): number | undefined {
  for (let position = start + 1; position < end; position++) if (accepts(position)) return position;
  return undefined;
}

/** Gives each element to the first waiting matcher that accepts it, even if that spoils an order that exists. */
export function pairAtLeast<T>(actual: readonly T[], matchers: readonly Matcher<T>[]): Pairing {
  const positions = new Array<number | undefined>(matchers.length).fill(undefined);
  const waiting = [...matchers.keys()];
  let inOrder = true;
  for (let a = 0; a < actual.length && waiting.length > 0; a++) {
    const place = waiting.findIndex((m) => matchers[m].match(actual[a]));
    if (place < 0) continue;
    inOrder &&= place === 0;
    positions[waiting.splice(place, 1)[0]] = a;
  }
  return { positions, inOrder };
}

export interface DictComparison {
  readonly equal: readonly Value[];
  readonly different: readonly Value[];
  readonly missing: readonly Value[];
  readonly unexpected: readonly Value[];
}

/** Sorts the keys of both dicts by how their entries compare. */
export function compareDicts(actual: Dict<Value, unknown>, expected: Dict<Value, unknown>): DictComparison {
  const result: Record<keyof DictComparison, Value[]> = { equal: [], different: [], missing: [], unexpected: [] };
  for (const [key, value] of expected) {
    result[!actual.has(key) ? "missing" : same(actual.get(key), value) ? "equal" : "different"].push(key);
  }
  for (const key of actual.keys()) if (!expected.has(key)) result.unexpected.push(key);
  return result;
}
