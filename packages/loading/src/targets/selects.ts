import { DEFAULT_CONDITION, EMPTY_LIST, type Label, Select, Selector } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";

/** The keys of a converted value's `select()`s, without the default one. */
export function conditionsIn(value: Value): readonly Label[] {
  if (!(value instanceof Select)) return EMPTY_LIST;
  const conditions: Label[] = [];
  for (const part of value.parts) {
    if (!(part instanceof Selector)) continue;
    for (const branch of part.branches) if (branch[0] !== DEFAULT_CONDITION) conditions.push(branch[0] as Label);
  }
  return conditions;
}

/** Each plain part of a value and each branch of its `select()`s. A `None` branch gives `fallback`. */
export function alternativesOf(value: Value, fallback: Value): Value[] {
  if (!(value instanceof Select)) return [value];
  return value.parts.flatMap((part) =>
    part instanceof Selector ? part.branches.map(([, branch]) => branch ?? fallback) : [part],
  );
}
