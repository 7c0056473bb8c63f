/** Below this length, searching a list beats building a set of it. */
const SHORT_LIST = 16;

/** The first item that is `===` to an earlier one. */
export function firstRepeat<T>(items: readonly T[]): T | undefined {
  if (items.length >= SHORT_LIST) {
    const seen = new Set<T>();
    return items.find((item) => seen.size === seen.add(item).size);
  }
  for (let i = 1; i < items.length; i++) for (let j = 0; j < i; j++) if (items[j] === items[i]) return items[i];
  return undefined;
}
