import { RulesimError } from "@rulesim/starlark";

export const RECURSIVE = "**";

function problemIn(pattern: string): string | undefined {
  if (pattern === "") return "pattern cannot be empty";
  if (pattern.startsWith("/")) return "pattern cannot be absolute";
  for (const segment of pattern.split("/")) {
    if (segment === "") return "empty segment not permitted";
    if (segment === "." || segment === "..") return `segment '${segment}' not permitted`;
    if (segment.includes(RECURSIVE) && segment !== RECURSIVE) return "recursive wildcard must be its own segment";
  }
  return undefined;
}

export const hasWildcard = (text: string): boolean => text.includes("*") || text.includes("?");

/** The segments of a valid pattern. */
export function splitPattern(pattern: string): string[] {
  const problem = problemIn(pattern);
  if (problem) throw new RulesimError(`invalid glob pattern '${pattern}': ${problem}`);
  return pattern.split("/");
}

/**
 * Matches `items` against a pattern in which `star` spans any number of them. Only the latest star is ever
 * retried, so no pattern takes exponential time.
 */
function matchesWithStars(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  star: string,
  matchesOne: (part: string, item: string) => boolean,
): boolean {
  let next = 0;
  let afterStar = -1;
  let spanned = 0;
  for (let item = 0; item < items.length;) {
    if (pattern[next] === star) {
      afterStar = ++next;
      spanned = item;
    } else if (next < pattern.length && matchesOne(pattern[next], items[item])) {
      next++;
      item++;
    } else if (afterStar < 0) {
      return false;
    } else {
      next = afterStar;
      item = ++spanned;
    }
  }
  while (pattern[next] === star) next++;
  return next === pattern.length;
}

const matchesCharacter = (part: string, character: string) => part === character || part === "?";

/** A hidden file matches a bare `*`, or a pattern that itself starts with a dot. */
export function matchesSegment(segment: string, name: string): boolean {
  if (segment === "*" || segment === RECURSIVE) return true;
  if (name.startsWith(".") && !segment.startsWith(".")) return false;
  return matchesWithStars(segment, name, "*", matchesCharacter);
}

/** Whether a path matches any of some patterns, as `glob`'s `exclude` has it. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const literals = new Set(patterns.filter((pattern) => !hasWildcard(pattern)));
  const tests = patterns.filter(hasWildcard).map((pattern): ((path: string) => boolean) => {
    // Bazel reads this common form as a prefix and a suffix, so here hidden files match too.
    const [head, tail, more] = pattern.split("**/*");
    if (tail !== undefined && more === undefined && !hasWildcard(head + tail)) {
      return (path) => path.startsWith(head) && path.endsWith(tail);
    }
    const segments = splitPattern(pattern);
    return (path) => matchesWithStars(segments, path.split("/"), RECURSIVE, matchesSegment);
  });
  return (path) => literals.has(path) || tests.some((test) => test(path));
}
