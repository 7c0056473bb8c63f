import { fail } from "../runtime/error";
import { spend } from "../runtime/limits";
import type { Dict } from "../values/dict";
import type { StarlarkRecord } from "../values/record";
import type { StarlarkSet } from "../values/set";
import { compareStrings } from "../values/text";
import { type Type, typeOf } from "../values/types";
import type { Float, Int, Range, Tuple, Value } from "../values/value";

/** Remembers which pairs of containers a comparison has entered, so that cycles and diamonds end. */
class PairLog {
  /** Small comparisons are over before logging would pay. */
  private grace = 200;
  private pairs: Map<unknown, Set<unknown>> | undefined;

  /** False if the pair was entered before. */
  enter(a: unknown, b: unknown): boolean {
    if (this.grace-- > 0) return true;
    const partners = (this.pairs ??= new Map<unknown, Set<unknown>>()).get(a) ?? new Set();
    if (partners.has(b)) return false;
    this.pairs.set(a, partners.add(b));
    return true;
  }
}

const isNumeric = ({ kind }: Type) => kind === "int" || kind === "float";

export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "string" || typeof b === "string") return false;
  return equalAtoms(a, b) ?? equalContainers(a, b);
}

/** Undefined when the answer depends on what the two values hold. */
function equalAtoms(a: unknown, b: unknown): boolean | undefined {
  const left = typeOf(a);
  const right = typeOf(b);
  if (isNumeric(left)) return isNumeric(right) && compareNumbers(a as Int | Float, b as Int | Float) === 0;
  if (left.identity !== right.identity) return false;
  const { kind } = left;
  if (kind === "host") return left.spec.parts ? undefined : false;
  return kind === "string" || kind === "bool" || kind === "foreign" ? false : kind === "none" ? true : undefined;
}

function equalContainers(rootA: unknown, rootB: unknown): boolean {
  const pending = [rootA, rootB];
  const log = new PairLog();
  const match = (a: unknown, b: unknown): boolean => {
    if (a === b) return true;
    const known = equalAtoms(a, b);
    if (known === undefined) pending.push(a, b);
    return known !== false;
  };
  while (pending.length > 0) {
    const b = pending.pop();
    const a = pending.pop();
    if (log.enter(a, b) && !matchContents(a, b, match)) return false;
  }
  return true;
}

type Match = (a: unknown, b: unknown) => boolean;

function matchContents(a: unknown, b: unknown, match: Match): boolean {
  const { kind, spec } = typeOf(a);
  if (spec.parts) return matchItems(spec.parts(a), spec.parts(b), match);
  switch (kind) {
    case "tuple":
      return matchItems((a as Tuple).items, (b as Tuple).items, match);
    case "range":
      return matchItems(rangeParts(a as Range), rangeParts(b as Range), match);
    case "set": {
      const other = b as StarlarkSet;
      return (a as StarlarkSet).size === other.size && [...(a as StarlarkSet)].every((element) => other.has(element));
    }
    case "dict": {
      const other = b as Dict;
      if ((a as Dict).size !== other.size) return false;
      return [...(a as Dict)].every(([key, value]) => other.has(key) && match(value, other.get(key)));
    }
    case "record": {
      const [left, right] = [a, b] as StarlarkRecord[];
      const names = Object.keys(left);
      if (names.length !== Object.keys(right).length) return false;
      return names.every((name) => name in right && match(left[name], right[name]));
    }
    default:
      return matchItems(a as unknown[], b as unknown[], match);
  }
}

/** Two ranges are equal when they yield the same ints. */
function rangeParts({ length, start, step }: Range): number[] {
  return [length, length > 0 ? start : 0, length > 1 ? step : 0];
}

function matchItems(a: readonly unknown[], b: readonly unknown[], match: Match): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!match(a[i], b[i])) return false;
  spend(a.length >>> 4);
  return true;
}

/** Exact, even between a huge int and a float. NaN equals itself and is above everything else. */
function compareNumbers(left: Int | Float, right: Int | Float): number {
  const a = left.valueOf();
  const b = right.valueOf();
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** Negative, zero or positive. Fails for values that have no order. */
export function compare(a: Value, b: Value): number {
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  return compareAtoms(a, b) ?? compareSequences(a, b);
}

/** Undefined for two lists or two tuples. */
function compareAtoms(a: Value, b: Value): number | undefined {
  const left = typeOf(a);
  const right = typeOf(b);
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(a as Int | Float, b as Int | Float);
  if (left.identity === right.identity) {
    if (left.kind === "string") return compareStrings(a as string, b as string);
    if (left.kind === "bool") return Number(a) - Number(b);
    if (left.kind === "list" || left.kind === "tuple") return undefined;
    if (left.spec.compare) return left.spec.compare(a, b);
  }
  fail(`unsupported comparison: ${left.name} <=> ${right.name}`);
}

function compareSequences(rootA: Value, rootB: Value): number {
  const itemsOf = (sequence: Value) => (Array.isArray(sequence) ? (sequence as Value[]) : (sequence as Tuple).items);
  const open = [{ a: itemsOf(rootA), b: itemsOf(rootB), next: 0 }];
  const log = new PairLog();
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.next === top.a.length || top.next === top.b.length) {
      if (top.a.length !== top.b.length) return top.a.length - top.b.length;
      open.pop();
      continue;
    }
    const a = top.a[top.next];
    const b = top.b[top.next++];
    const { kind } = typeOf(a);
    // Equal items need no order of their own: [None] <= [None].
    if (a === b || (kind !== "list" && kind !== "tuple" && equals(a, b))) continue;
    const order = compareAtoms(a, b);
    if (order) return order;
    if (order === undefined && log.enter(a, b)) open.push({ a: itemsOf(a), b: itemsOf(b), next: 0 });
  }
  return 0;
}
