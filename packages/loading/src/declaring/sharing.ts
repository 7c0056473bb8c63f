import { Select, Selector } from "@rulesim/model";

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!isSame(a[i], b[i])) return false;
    return true;
  }
  return (
    a instanceof Selector &&
    b instanceof Selector &&
    a.noMatchError === b.noMatchError &&
    isSame(a.branches, b.branches)
  );
}

/**
 * `value`, or the equal one that a neighbouring target already holds. Targets from one macro repeat most of their
 * lists and `select()`s, and a large graph then keeps each only once.
 */
export function shareWith<T>(earlier: unknown, value: T): T {
  if (!(value instanceof Select)) return isSame(earlier, value) ? (earlier as T) : value;
  if (!(earlier instanceof Select)) return value;
  if (isSame(earlier.parts, value.parts)) return earlier as T;
  return Object.freeze(new Select(value.parts.map((part, position) => shareWith(earlier.parts[position], part)))) as T;
}
