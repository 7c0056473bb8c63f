import { call } from "../calls/callable";
import { compare } from "../operations/compare";
import { copyList, elements } from "../operations/sequences";
import { fail } from "../runtime/error";
import { spend } from "../runtime/limits";
import { isAscii } from "../values/text";
import type { Value } from "../values/value";

function keysOf(items: readonly Value[], key: Value): readonly Value[] {
  return key === null ? items : items.map((item) => call(key, [item]));
}

export function sorted(iterable: Value, key: Value = null, reverse = false): Value[] {
  const items = copyList(elements(iterable));
  const direction = reverse ? -1 : 1;
  spend(items.length * 4);
  if (key === null) {
    if (!items.every((item) => typeof item === "string" && isAscii(item)))
      return items.sort((a, b) => direction * compare(a, b));
    items.sort();
    return reverse ? items.reverse() : items;
  }
  const keys = keysOf(items, key);
  return items
    .map((_, i) => i)
    .sort((a, b) => direction * compare(keys[a], keys[b]))
    .map((i) => items[i]);
}

/** `max` for a direction of 1, `min` for -1. The first of equal items wins. */
export function extreme(direction: number, args: Value[], key: Value = null): Value {
  const items = args.length === 1 ? copyList(elements(args[0])) : args;
  if (items.length === 0) fail("expected at least one item");
  const keys = keysOf(items, key);
  let best = 0;
  for (let i = 1; i < keys.length; i++) if (direction * compare(keys[best], keys[i]) < 0) best = i;
  return items[best];
}
