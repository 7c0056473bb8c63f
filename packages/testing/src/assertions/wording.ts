// The words of every failure. Each function gives the two halves that `ExpectMeta.addFailure` takes.
import type { Dict, Value } from "@rulesim/starlark";
import type { DictComparison, Pairing } from "./compare";
import { type DiffLine, diffLines, formatDiff, indent } from "./diff";
import type { Matcher } from "./matching";
import { show, typeOf } from "./values";

export type Complaint = readonly [problem: string, actual: string];

/** What a collection and its elements are called. */
export interface Nouns {
  readonly containerName: string;
  readonly elementPluralName: string;
}

const isMultiline = (value: unknown): value is string => typeof value === "string" && value.includes("\n");

const block = (heading: string, lines: readonly string[]) =>
  lines.length === 0 ? `${heading}: <empty>` : `${heading}:\n${indent(lines)}`;

const actualValue = (value: unknown) =>
  isMultiline(value) ? block("actual", value.split("\n")) : `actual: ${show(value)}`;

const actualElements = (actual: readonly unknown[], { containerName }: Nouns) =>
  block(
    `actual ${containerName}`,
    actual.map((value) => (isMultiline(value) ? value.replaceAll("\n", "\n    ") : show(value))),
  );

function counts(amounts: Record<string, number>): string {
  return Object.entries(amounts)
    .flatMap(([what, count]) => (count > 0 ? [`${count} ${what}`] : []))
    .join(", ");
}

export function notEqual(actual: unknown, expected: unknown): Complaint {
  if (typeof actual === "string" && typeof expected === "string" && (isMultiline(actual) || isMultiline(expected))) {
    const lines = (text: string) => text.split(/(?<=\n)/).map(show);
    return ["expected a different text", formatDiff(diffLines(lines(expected), lines(actual)))];
  }
  return [`- expected: ${show(expected)}`, `+ actual:   ${show(actual)}`];
}

/** `expectation` completes "expected ...", as in "to start with". */
export function unmet(actual: unknown, expectation: string, operand: string): Complaint {
  return [`expected ${expectation}: ${operand}`, actualValue(actual)];
}

export function differentTypes(actual: unknown, unwanted: unknown): Complaint {
  const problem = `expected not to be: ${show(unwanted)}, but a value of the same type (${typeOf(unwanted)})`;
  return [problem, `${actualValue(actual)} (${typeOf(actual)})`];
}

export function wrongSize(actual: unknown, size: number, expectation: string): Complaint {
  return [`- expected size: ${expectation}\n+ actual size:   ${size}`, actualValue(actual)];
}

export function lacks(actual: readonly unknown[], wanted: string, nouns: Nouns): Complaint {
  return [`expected to contain: ${wanted}`, actualElements(actual, nouns)];
}

export function hasUnwanted(
  actual: readonly unknown[],
  what: string,
  found: readonly unknown[],
  nouns: Nouns,
): Complaint {
  return [
    `expected not to contain: ${what}\n${block(`but ${found.length} found`, found.map(show))}`,
    actualElements(actual, nouns),
  ];
}

/** With `exactly`, elements that no matcher took count against the collection. */
export function unpaired<T>(
  actual: readonly T[],
  matchers: readonly Matcher<T>[],
  { positions }: Pairing,
  { containerName, elementPluralName, exactly }: Nouns & { exactly: boolean },
): Complaint {
  const taken = new Set(positions);
  const present = actual.map((value, i): DiffLine => [exactly && !taken.has(i) ? "+" : " ", show(value)]);
  const missing = matchers.filter((_, i) => positions[i] === undefined).map(({ desc }): DiffLine => ["-", desc]);
  const summary = counts({ missing: missing.length, unexpected: present.filter(([mark]) => mark === "+").length });
  return [
    `expected ${exactly ? "exactly" : "at least"} these ${elementPluralName} in ${containerName}: ${summary}`,
    formatDiff([...missing, ...present]),
  ];
}

export function outOfOrder(actual: readonly unknown[], { positions }: Pairing, nouns: Nouns): Complaint {
  const expected = positions.map((position) => show(actual[position as number]));
  const taken = new Set(positions);
  const found = actual.filter((_, i) => taken.has(i)).map(show);
  const problem = `expected ${nouns.elementPluralName} all found, but with incorrect order (at ${positions.join(", ")})`;
  return [problem, formatDiff(diffLines(expected, found))];
}

type Entries = Dict<Value, unknown>;
const entry = (dict: Entries, key: Value) => `${show(key)}: ${show(dict.get(key))}`;

export function wrongEntries(
  actual: Entries,
  expected: Entries,
  { equal, different, missing, unexpected }: DictComparison,
  { containerName, elementPluralName, exactly }: Nouns & { exactly: boolean },
): Complaint {
  const summary = counts({
    [`missing ${elementPluralName}`]: missing.length,
    [`unexpected ${elementPluralName}`]: exactly ? unexpected.length : 0,
    "incorrect entries": different.length,
  });
  const lines = [
    ...equal.map((key): DiffLine => [" ", entry(actual, key)]),
    ...different.flatMap((key): DiffLine[] => [
      ["-", entry(expected, key)],
      ["+", entry(actual, key)],
    ]),
    ...missing.map((key): DiffLine => ["-", entry(expected, key)]),
    ...unexpected.map((key): DiffLine => [exactly ? "+" : " ", entry(actual, key)]),
  ];
  return [
    `expected ${exactly ? "exactly" : "at least"} these entries in ${containerName}: ${summary}`,
    formatDiff(lines),
  ];
}

export function unwantedEntries(actual: Entries, found: readonly Value[], { containerName }: Nouns): Complaint {
  const entries = (keys: Iterable<Value>) => Array.from(keys, (key) => entry(actual, key));
  return [block("expected not to contain", entries(found)), block(`actual ${containerName}`, entries(actual.keys()))];
}
