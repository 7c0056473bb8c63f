import type { RuleTarget } from "@rulesim/loading";
import { TEST_SIZE_TIMEOUTS } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";

/** In each list, a test needs one of the plain words if there are any, and none of those that start with `-`. */
export interface TestFilters {
  tagFilters?: readonly string[];
  sizeFilters?: readonly string[];
  timeoutFilters?: readonly string[];
  /** A test's language is its rule's name less `_test`. */
  langFilters?: readonly string[];
}

export function matchesTags(tags: readonly string[], filters: readonly string[]): boolean {
  let wantsSome = false;
  let hasWanted = false;
  for (const filter of filters) {
    if (filter.startsWith("-")) {
      if (tags.includes(filter.slice(1))) return false;
    } else {
      wantsSome = true;
      hasWanted ||= tags.includes(filter.replace(/^\+/, ""));
    }
  }
  return hasWanted || !wantsSome;
}

function checkedWords(flag: string, filters: readonly string[], known: readonly string[]): string[] {
  return filters.map((filter) => {
    const word = filter.toLowerCase().replace(/^-/, "");
    if (known.includes(word)) return filter.toLowerCase();
    const message = `While parsing option --${flag}: '${word}' is not one of ${known.join(", ")}`;
    throw new RulesimError(message + didYouMean(word, known), { kind: "usage" });
  });
}

export function testPredicate(filters: TestFilters): (test: RuleTarget) => boolean {
  const { tagFilters = [], langFilters = [] } = filters;
  const sizes = checkedWords("test_size_filters", filters.sizeFilters ?? [], [...TEST_SIZE_TIMEOUTS.keys()]);
  const timeouts = checkedWords("test_timeout_filters", filters.timeoutFilters ?? [], [...TEST_SIZE_TIMEOUTS.values()]);
  return (test) =>
    matchesTags(test.tags, tagFilters) &&
    (sizes.length === 0 || matchesTags([String(test.get("size"))], sizes)) &&
    (timeouts.length === 0 || matchesTags([String(test.get("timeout"))], timeouts)) &&
    (langFilters.length === 0 || matchesTags([String(test.definition.name).replace(/_test$/, "")], langFilters));
}

/** `--test_filter` is a regular expression, searched for anywhere in a test's label. */
export function labelPredicate(testFilter: string | undefined): (label: string) => boolean {
  if (!testFilter) return () => true;
  try {
    const pattern = new RegExp(testFilter);
    return (label) => pattern.test(label);
  } catch (error) {
    throw new RulesimError(`While parsing option --test_filter=${testFilter}: ${(error as Error).message}`, {
      kind: "usage",
      hint: "The filter is a regular expression, searched for in each test's label.",
    });
  }
}

/** One of `count` parts of a run. `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export function shardPredicate({ index, count }: Shard = { index: 1, count: 1 }): (_: unknown, at: number) => boolean {
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new RulesimError(`there is no shard ${index}/${count}: in I/N, I counts from 1 to N`, { kind: "usage" });
  }
  return (_, position) => position % count === index - 1;
}
