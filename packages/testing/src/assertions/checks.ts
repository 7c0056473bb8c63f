// Each check compares, and reports through `meta` what it found wrong. Subjects are built from these.
import { pairAtLeast, pairExactly, type Pairing } from "./compare";
import { asMatcher, type Matcher } from "./matching";
import type { ExpectMeta } from "./meta";
import { type Collection, listed, same, show, typeOf } from "./values";
import * as wording from "./wording";

/** What a check of several elements returns, so that their order can be checked too. */
export class Ordered {
  /** @internal */
  constructor(private readonly reportWrongOrder?: () => void) {}

  /** Also asserts that the elements came in the order given. It adds nothing to a check that already failed. */
  inOrder(): void {
    this.reportWrongOrder?.();
  }
}

export function checkEquals(meta: ExpectMeta, actual: unknown, expected: unknown): void {
  if (!same(actual, expected)) meta.addFailure(...wording.notEqual(actual, expected));
}

/** As in the real library, a value of another type does not count as different. */
export function checkNotEquals(meta: ExpectMeta, actual: unknown, unwanted: unknown): void {
  if (typeOf(actual) !== typeOf(unwanted)) meta.addFailure(...wording.differentTypes(actual, unwanted));
  else if (same(actual, unwanted)) meta.addFailure(...wording.unmet(actual, "not to be", show(unwanted)));
}

export function checkIsIn(meta: ExpectMeta, actual: unknown, anyOf: Collection<unknown>): void {
  const choices = listed(anyOf);
  if (!choices.some((choice) => same(actual, choice)))
    meta.addFailure(...wording.unmet(actual, "any of", show(choices)));
}

/** The checks on one list of elements. */
export class ElementChecks<T> {
  constructor(
    private readonly meta: ExpectMeta,
    private readonly actual: readonly T[],
    private readonly nouns: wording.Nouns,
  ) {}

  some(given: Matcher<T>): void {
    const { desc, match } = asMatcher(given);
    if (!this.actual.some((value) => match(value)))
      this.meta.addFailure(...wording.lacks(this.actual, desc, this.nouns));
  }

  none(given: Matcher<T>): void {
    const { desc, match } = asMatcher(given);
    this.absent(
      desc,
      this.actual.filter((value) => match(value)),
    );
  }

  noneOf(values: readonly unknown[]): void {
    const found = values.filter((unwanted) => this.actual.some((value) => same(value, unwanted)));
    this.absent(`any of ${show(values)}`, found);
  }

  /** Fails if anything was `found`. */
  absent(what: string, found: readonly unknown[]): void {
    if (found.length > 0) this.meta.addFailure(...wording.hasUnwanted(this.actual, what, found, this.nouns));
  }

  atLeast(given: readonly Matcher<T>[]): Ordered {
    const matchers = given.map(asMatcher);
    return this.judge(matchers, pairAtLeast(this.actual, matchers), false);
  }

  exactly(given: readonly Matcher<T>[]): Ordered {
    const matchers = given.map(asMatcher);
    return this.judge(matchers, pairExactly(this.actual, matchers), true);
  }

  private judge(matchers: readonly Matcher<T>[], pairing: Pairing, exactly: boolean): Ordered {
    const { meta, actual, nouns } = this;
    if (pairing.positions.includes(undefined) || (exactly && matchers.length !== actual.length)) {
      meta.addFailure(...wording.unpaired(actual, matchers, pairing, { ...nouns, exactly }));
      return new Ordered();
    }
    return new Ordered(
      pairing.inOrder ? undefined : () => meta.addFailure(...wording.outOfOrder(actual, pairing, nouns)),
    );
  }
}
