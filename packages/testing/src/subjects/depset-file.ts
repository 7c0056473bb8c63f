import { File } from "@rulesim/model";
import { compareStrings } from "@rulesim/starlark";
import { ElementChecks, type Ordered } from "../assertions/checks";
import { type Matcher, matching } from "../assertions/matching";
import type { ExpectMeta } from "../assertions/meta";
import { type Collection, iterated, listed, read, show } from "../assertions/values";
import type { Nouns } from "../assertions/wording";
import type { CollectionOptions } from "./collection";
import { Subject } from "./subject";

/** Files, or their short paths. */
export type FilesOrPaths = Collection<File> | Collection<string>;

/** Strings are short paths, and may have placeholders such as `{package}`. */
export class DepsetFileSubject extends Subject<readonly File[]> {
  private readonly nouns: Nouns;
  private readonly shortPaths: readonly string[];

  constructor(
    files: Collection<File>,
    meta: ExpectMeta,
    {
      containerName = "depset",
      elementPluralName = "files",
    }: Pick<CollectionOptions, "containerName" | "elementPluralName"> = {},
  ) {
    super(listed(files), meta);
    this.nouns = { containerName, elementPluralName };
    this.shortPaths = this.actual.map((file) => read(file, "shortPath")).sort(compareStrings);
  }

  contains(expected: File | string): void {
    const { checks, values } = this.comparable([expected]);
    checks.some(matching.equalsWrapper(values[0]));
  }

  /** Paths are in order if they are sorted, and files if they are in the depset's order. */
  containsAtLeast(expected: FilesOrPaths): Ordered {
    const { checks, values } = this.comparable(listed<File | string>(expected));
    return checks.atLeast(values.map(matching.equalsWrapper));
  }

  /** As in the real library, these paths have no placeholders. */
  containsAnyIn(expected: FilesOrPaths): void {
    const values = listed<File | string>(expected);
    (areFiles(values) ? this.files() : this.paths()).some(matching.isIn(values));
  }

  containsNoneOf(unwanted: FilesOrPaths): void {
    const { checks, values } = this.comparable(listed<File | string>(unwanted));
    checks.noneOf(values);
  }

  containsExactly(paths: Collection<string>): void {
    this.paths().exactly(listed(paths).map((path) => matching.equalsWrapper(this.meta.formatStr(path))));
  }

  notContains(shortPath: string): void {
    const path = this.meta.formatStr(shortPath);
    this.paths().absent(show(path), this.shortPaths.includes(path) ? [path] : []);
  }

  containsPredicate(matcher: Matcher<File>): void {
    this.files().some(matcher);
  }

  containsAtLeastPredicates(matchers: Collection<Matcher<File>>): Ordered {
    return this.files().atLeast(iterated(matchers));
  }

  notContainsPredicate(matcher: Matcher<File>): void {
    this.files().none(matcher);
  }

  private files(): ElementChecks<File> {
    return new ElementChecks(this.meta, this.actual, this.nouns);
  }

  private paths(): ElementChecks<string> {
    return new ElementChecks(this.meta, this.shortPaths, this.nouns);
  }

  private comparable(given: readonly (File | string)[]) {
    if (areFiles(given)) return { checks: this.files(), values: given };
    return { checks: this.paths(), values: given.map((path) => this.meta.formatStr(path as string)) };
  }
}

const areFiles = (values: readonly unknown[]) => values.length === 0 || values[0] instanceof File;
