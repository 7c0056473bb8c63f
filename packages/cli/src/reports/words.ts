/** `1 test`, `2 tests`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

/** At most `limit` lines, and then one that counts the rest. */
export function firstFew(lines: readonly string[], limit = 10): string[] {
  return lines.length > limit + 1 ? [...lines.slice(0, limit), `and ${lines.length - limit} more`] : [...lines];
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
