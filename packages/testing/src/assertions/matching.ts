import type { File } from "@rulesim/model";
import {
  adopt,
  asSequence,
  contains,
  hasField,
  inStarlark,
  isPlainObject,
  RulesimError,
  str,
  truth,
} from "@rulesim/starlark";
import { apply, read, refusePromise, requireFunction, requireString, same, show, typeOf } from "./values";

/** A predicate that can say what it looks for. */
export interface Matcher<T = unknown> {
  readonly desc: string;
  readonly match: (value: T) => boolean;
}

/** A class, so that a matcher crosses between the languages as it is. */
export class BuiltinMatcher<T> implements Matcher<T> {
  constructor(
    readonly desc: string,
    readonly match: (value: T) => boolean,
  ) {}
}

function isMatcher(value: unknown): value is Matcher {
  if (isPlainObject(value) || typeOf(value) === "opaque")
    return "desc" in (value as object) && "match" in (value as object);
  return hasField(adopt(value), "desc") && hasField(adopt(value), "match");
}

/** Accepts any value that has `desc` and `match`. */
export function asMatcher<T>(value: Matcher<T>): Matcher<T> {
  if (value instanceof BuiltinMatcher) return value;
  if (!isMatcher(value)) {
    throw new RulesimError(`a matcher is required, got: ${typeOf(value)} ${show(value)}`, {
      hint: "Make one with `matching`, whose `custom` takes any function.",
    });
  }
  return custom(value.desc, inStarlark() ? value.match : (item: T) => value.match(item));
}

function custom<T>(desc: string, func: (value: T) => unknown): Matcher<T> {
  requireFunction(func, "a matcher's predicate");
  return new BuiltinMatcher(str(adopt(desc)), (value) => {
    const result = apply(func, value);
    refusePromise(result, "a matcher");
    return inStarlark() ? truth(result) : Boolean(result);
  });
}

const make = <T>(desc: string, match: (value: T) => boolean): Matcher<T> => new BuiltinMatcher(desc, match);

/** As in the real library, a pattern is not anchored, and each part may start where the one before it started. */
function wildcard(pattern: string): (text: string) => boolean {
  const parts = requireString(pattern, "a pattern").split("*");
  return (text) => {
    let start = 0;
    return parts.every((part) => (start = requireString(text, "the matched value").indexOf(part, start)) >= 0);
  };
}

/** Starlark's `startswith` and `endswith`, which also take a tuple of choices. */
export function hasAffix(text: string, method: "startsWith" | "endsWith", affix: string): boolean {
  const choices = (typeOf(affix) === "tuple" && asSequence(affix)) || [affix];
  return choices.some((choice) =>
    requireString(text, "the value")[method](requireString(choice, "a prefix or suffix")),
  );
}

export const holds = (container: unknown, item: unknown): boolean => contains(adopt(container), adopt(item));

/** Matchers, for the assertions whose names end in `Predicate` or `Predicates`. */
export const matching = {
  all<T>(...given: Matcher<T>[]): Matcher<T> {
    const matchers = given.map(asMatcher);
    return make(matchers.map(({ desc }) => desc).join(" and "), (value) => matchers.every((m) => m.match(value)));
  },
  any<T>(...given: Matcher<T>[]): Matcher<T> {
    const matchers = given.map(asMatcher);
    return make(matchers.map(({ desc }) => desc).join(" or "), (value) => matchers.some((m) => m.match(value)));
  },
  /** A string with this text in it, or a collection with this element. */
  contains: (contained: unknown): Matcher => make(`<contains ${show(contained)}>`, (value) => holds(value, contained)),
  custom,
  equalsWrapper: (expected: unknown): Matcher => make(show(expected), (value) => same(value, expected)),
  fileBasenameContains: (text: string): Matcher<File> =>
    make(`<basename contains ${show(text)}>`, (file) => holds(read(file, "basename"), text)),
  fileBasenameEquals: (name: string): Matcher<File> =>
    make(`<basename equals ${show(name)}>`, (file) => read(file, "basename") === name),
  /** The extensions have no dot. */
  fileExtensionIn: (extensions: readonly string[]): Matcher<File> =>
    make(`<extension is any of ${show(extensions)}>`, (file) => holds(extensions, read(file, "extension"))),
  /** `*` stands for any text. The pattern may match anywhere in the file's `path`. */
  filePathMatches(pattern: string): Matcher<File> {
    const matches = wildcard(pattern);
    return make(`<path matches ${show(pattern)}>`, (file) => matches(read(file, "path")));
  },
  isIn: (values: Iterable<unknown>): Matcher => make(`<is any of ${show(values)}>`, (value) => holds(values, value)),
  isMatcher,
  never: (desc: string): Matcher => make(str(adopt(desc)), () => false),
  strEndswith: (suffix: string): Matcher<string> =>
    make(`<ends with ${show(suffix)}>`, (text) => hasAffix(text, "endsWith", suffix)),
  /** `*` stands for any text. The pattern may match anywhere in the string. */
  strMatches: (pattern: string): Matcher<string> => make(`<matches ${show(pattern)}>`, wildcard(pattern)),
  strStartswith: (prefix: string): Matcher<string> =>
    make(`<starts with ${show(prefix)}>`, (text) => hasAffix(text, "startsWith", prefix)),
};
