import { Parameters } from "@rulesim/model";
import {
  adopt,
  call,
  compareStrings,
  describeFunction,
  hashKey,
  index,
  inStarlark,
  RulesimError,
  truth,
  typeName,
  universe,
} from "@rulesim/starlark";
import { ElementChecks, type Ordered } from "../assertions/checks";
import { asMatcher, holds, type Matcher, matching } from "../assertions/matching";
import { type ExpectMeta, type FactoryOptions, wrap } from "../assertions/meta";
import { warnNotPortable } from "../assertions/portability";
import { apply, type Collection, iterated, listed, same, show, spelled } from "../assertions/values";
import { wrongSize } from "../assertions/wording";
import { Subject } from "./subject";

export interface CollectionOptions {
  /** What failures call the collection, and its elements. */
  containerName?: string;
  elementPluralName?: string;
  /** Whether a failure may list strings sorted, where order is not the point. */
  sortable?: boolean;
  /** Whether expected values have placeholders such as `{package}`. */
  format?: boolean;
}

export interface TransformOptions<T, Item, Result> {
  /** Needed with `mapEach`, `loop` or an unnamed `filter`. */
  desc?: string;
  /** Turns the whole collection into the items to go through. */
  loop?: (actual: readonly T[]) => Collection<Item>;
  filter?: Matcher<Item> | ((item: Item) => unknown);
  mapEach?: (item: Item) => Result;
  format?: boolean;
}

const TRANSFORM = new Parameters("transform", "desc?, map_each?, loop?, filter?, format?");

export class CollectionSubject<T> extends Subject<Collection<T>> {
  private readonly options: Required<CollectionOptions>;

  constructor(actual: Collection<T>, meta: ExpectMeta, options: CollectionOptions = {}) {
    // An iterator can be read only once, and every assertion reads it.
    super(isIterator(actual) ? [...actual] : actual, meta);
    const { containerName = "values", elementPluralName = "elements", sortable = true, format = false } = options;
    this.options = { containerName, elementPluralName, sortable, format };
  }

  hasSize(expected: number): void {
    const size = this.size();
    if (!same(size, expected)) this.meta.via("size").addFailure(...wrongSize(this.actual, size, show(expected)));
  }

  isEmpty(): void {
    this.hasSize(0);
  }

  isNotEmpty(): void {
    if (this.size() === 0) this.meta.via("size").addFailure(...wrongSize(this.actual, 0, "more than 0"));
  }

  contains(expected: T): void {
    this.containsPredicate(this.equalTo(expected));
  }

  containsPredicate(matcher: Matcher<T>): void {
    this.unordered().some(matcher);
  }

  notContains(value: T): void {
    this.notContainsPredicate(this.equalTo(value));
  }

  notContainsPredicate(matcher: Matcher<T>): void {
    this.unordered().none(matcher);
  }

  /** The same elements, each as many times, in any order. */
  containsExactly(expected: Collection<T>): Ordered {
    return this.containsExactlyPredicates(listed(expected).map((value) => this.equalTo(value)));
  }

  /** One element for each matcher, and no other. */
  containsExactlyPredicates(matchers: Collection<Matcher<T>>): Ordered {
    return this.checks(listed(this.actual)).exactly(listed(matchers));
  }

  containsAtLeast(expected: Collection<T>): Ordered {
    return this.containsAtLeastPredicates(listed(expected).map((value) => this.equalTo(value)));
  }

  /** A different element for each matcher. */
  containsAtLeastPredicates(matchers: Collection<Matcher<T>>): Ordered {
    return this.checks(iterated(this.actual)).atLeast(iterated(matchers));
  }

  containsNoneOf(values: Collection<T>): void {
    if (this.options.format) {
      warnNotPortable("contains_none_of() on a collection with placeholders", "Call not_contains() for each value.");
    }
    const unwanted = iterated(values).map((value) => this.formatted(value));
    if (unwanted.length === 0) return;
    const type = typeName(this.actual);
    if (type !== "string" && type !== "dict" && type !== "set") return this.unordered().noneOf(unwanted);
    // The real library asks with `in`, which looks for a substring in a string, and hashes for a dict or a set.
    const found = unwanted.filter((value) => holds(this.actual, value));
    (type === "string" ? this.checks([this.actual as T]) : this.unordered()).absent(`any of ${show(unwanted)}`, found);
  }

  containsNoDuplicates(): void {
    const items = iterated(this.actual);
    this.unordered().absent("duplicates", duplicatesIn(items));
  }

  /** A subject for one element. A negative offset counts from the end. */
  offset<S>(offset: number, options: FactoryOptions<T, S>): S {
    const items = inStarlark() ? this.actual : listed(this.actual);
    return wrap(options, index(items, adopt(offset)) as T, this.meta.via("offset", show(offset)));
  }

  /** A subject for `loop(actual)`, filtered and then mapped. */
  transform<Item = T, Result = Item>(options: TransformOptions<T, Item, Result>): CollectionSubject<Result> {
    const { loop, filter, mapEach, format = this.options.format } = TRANSFORM.check(options) as typeof options;
    const desc = options.desc || describeTransform(options);
    const source = loop ? apply(loop, inStarlark() ? (this.actual as T[]) : listed(this.actual)) : this.actual;
    const keeps = typeof filter === "function" ? matching.custom(desc, filter) : filter && asMatcher(filter);
    const results = iterated(source as Collection<Item>).flatMap((item) =>
      keeps && !keeps.match(item) ? [] : [mapEach ? apply(mapEach, item) : (item as unknown as Result)],
    );
    const meta = this.meta.via("transform", "", [`transform: ${desc}`]);
    return new CollectionSubject(results, meta, { ...this.options, format: truth(format) });
  }

  private size(): number {
    const actual: unknown = this.actual;
    return typeof actual === "string"
      ? (call(universe.get("len") ?? null, [actual]) as number)
      : iterated(this.actual).length;
  }

  private formatted(value: T): T {
    return this.options.format ? (this.meta.formatStr(value as string) as T) : value;
  }

  private equalTo(value: T): Matcher<T> {
    return matching.equalsWrapper(this.formatted(value));
  }

  private checks(items: readonly T[]): ElementChecks<T> {
    return new ElementChecks(this.meta, items, this.options);
  }

  private unordered(): ElementChecks<T> {
    const items = iterated(this.actual);
    const isText = this.options.sortable && items.every((item) => typeof item === "string");
    return this.checks(isText ? items.toSorted(compareStrings) : items);
  }
}

function isIterator<T>(value: Collection<T>): value is IterableIterator<T> {
  return typeName(value) === "opaque" && "next" in value;
}

function duplicatesIn<T>(items: readonly T[]): T[] {
  let keys: unknown[];
  try {
    keys = items.map((item) => hashKey(adopt(item)));
  } catch (error) {
    if (!(error instanceof RulesimError) || error.kind !== "error") throw error;
    warnNotPortable("contains_no_duplicates() on unhashable values", "Make them tuples or strings first.");
    return items.filter((item, position) => items.findIndex((other) => same(item, other)) < position);
  }
  const seen = new Set<unknown>();
  return items.filter((_, position) => seen.size === seen.add(keys[position]).size);
}

function describeTransform<T, Item, Result>({ loop, filter, mapEach }: TransformOptions<T, Item, Result>): string {
  if (loop || mapEach) throw new RulesimError(`description required when ${spelled("mapEach")} or loop used`);
  if (typeof filter !== "function") return filter ? `filter=${asMatcher(filter).desc}` : "none";
  const name = describeFunction(filter)?.name ?? filter.name;
  if (name !== "lambda") return `filter=${name}(...)`;
  throw new RulesimError("description required: it cannot be inferred from a lambda", {
    hint: "Pass a description, or filter with a named function or a matcher.",
  });
}
