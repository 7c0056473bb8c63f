import { adopt, compare, type Dict, RulesimError, type Value } from "@rulesim/starlark";
import { compareDicts } from "../assertions/compare";
import { type ExpectMeta, type FactoryOptions, wrap } from "../assertions/meta";
import { warnNotPortable } from "../assertions/portability";
import { asDict, show } from "../assertions/values";
import { type Nouns, unwantedEntries, wrongEntries } from "../assertions/wording";
import { CollectionSubject } from "./collection";
import { Subject } from "./subject";

/** A dict from Starlark, or a Map or a plain object. */
export type Mapping<K, V> = ReadonlyMap<K, V> | Readonly<Record<string, V>>;

export interface DictOptions {
  /** What failures call the dict, and its keys. */
  containerName?: string;
  keyPluralName?: string;
}

export class DictSubject<K, V> extends Subject<Mapping<K, V> | null> {
  private readonly nouns: Nouns;

  constructor(
    actual: Mapping<K, V> | null,
    meta: ExpectMeta,
    { containerName = "dict", keyPluralName = "keys" }: DictOptions = {},
  ) {
    super(actual, meta);
    this.nouns = { containerName, elementPluralName: keyPluralName };
  }

  containsExactly(expected: Mapping<K, V>): void {
    this.check(expected, true);
  }

  containsAtLeast(expected: Mapping<K, V>): void {
    this.check(expected, false);
  }

  /** None of these entries is there: each key is absent, or has another value. */
  containsNoneOf(unwanted: Mapping<K, V>): void {
    const { actual, expected, comparison } = this.compareTo(unwanted);
    const { equal, missing } = comparison;
    if (missing.length > 0 && missing.length < expected.size) {
      warnNotPortable("contains_none_of() with both absent and present keys", "Make a separate call for each entry.");
    }
    if (equal.length > 0) this.meta.addFailure(...unwantedEntries(actual, equal, this.nouns));
  }

  /** A subject for one value. A key that is absent is an error. */
  get<S>(key: K, options: FactoryOptions<V, S>): S {
    const actual = asDict(this.actual);
    if (!actual.has(adopt(key)))
      throw new RulesimError(`KeyError: ${show(key)} not found in ${this.meta.currentExpr()}`);
    return wrap(options, actual.get(adopt(key)) as V, this.meta.via("get", show(key)));
  }

  keys(): CollectionSubject<K> {
    const nouns = { containerName: "dict keys", elementPluralName: "keys" };
    return new CollectionSubject([...asDict(this.actual).keys()] as K[], this.meta.via("keys"), nouns);
  }

  private check(wanted: Mapping<K, V>, exactly: boolean): void {
    const { actual, expected, comparison } = this.compareTo(wanted);
    if (comparison.equal.length === expected.size && (!exactly || comparison.unexpected.length === 0)) return;
    this.meta.addFailure(...wrongEntries(actual, expected, comparison, { ...this.nouns, exactly }));
  }

  private compareTo(other: Mapping<K, V>) {
    const [actual, expected] = [asDict(this.actual), asDict(other)];
    const comparison = compareDicts(actual, expected);
    warnUnlessSortable(actual, comparison.missing);
    return { actual, expected, comparison };
  }
}

/** The real library sorts the keys of both dicts together. */
function warnUnlessSortable(actual: Dict<Value, unknown>, others: readonly Value[]): void {
  try {
    [...actual.keys(), ...others].sort(compare);
  } catch (error) {
    if (!(error instanceof RulesimError) || error.kind !== "error") throw error;
    warnNotPortable("comparing dicts whose keys cannot be sorted", "Compare dicts whose keys are all strings.");
  }
}
