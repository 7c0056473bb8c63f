import { unsupported } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

const UNESCAPED_COMMA = /(?<!\\),/;
/** Inline flags, atomic groups, possessive quantifiers, quoting and anchors that only Java has. */
const JAVA_ONLY = /\(\?[a-zA-Z>]|[*+?}]\+|\\[QAZzhRpP]/;

/** Splits at commas, of which `\,` is not one. */
export const splitAtBareCommas = (text: string): string[] =>
  text.split(UNESCAPED_COMMA).map((piece) => piece.replaceAll("\\,", ","));

function patternsOf(text: string): { included: string[]; excluded: string[] } {
  const pieces = splitAtBareCommas(text);
  const patterns = (isExcluded: boolean) =>
    pieces
      .filter((piece) => piece.startsWith("-") === isExcluded)
      .map((piece) => piece.replace(/^[-+]/, ""))
      .filter(Boolean);
  return { included: patterns(false), excluded: patterns(true) };
}

function compile(pattern: string): RegExp {
  if (JAVA_ONLY.test(pattern)) throw unsupported(`Java's syntax in the regular expression '${pattern}'`);
  try {
    return new RegExp(pattern);
  } catch (error) {
    throw new RulesimError(`Failed to build valid regular expression: ${(error as Error).message}`);
  }
}

/** Refuses what Bazel's RegexFilterConverter does. */
export function checkRegexFilter(text: string): string {
  if (text.startsWith("--")) throw new RulesimError(`Failed to build filter: value looks like another flag (${text})`);
  const { included, excluded } = patternsOf(text);
  for (const pattern of [...included, ...excluded]) if (!JAVA_ONLY.test(pattern)) compile(pattern);
  return text;
}

/** Bazel's RegexFilter: patterns between commas, of which those behind `-` exclude. */
export function regexFilter(text: string): (subject: string) => boolean {
  const patterns = patternsOf(text);
  const included = patterns.included.map(compile);
  const excluded = patterns.excluded.map(compile);
  return (subject) => {
    const matches = (pattern: RegExp) => pattern.test(subject);
    return !excluded.some(matches) && (included.length === 0 || included.some(matches));
  };
}

/** `RegexFilter.toString`. */
export function regexFilterText(text: string): string {
  const { included, excluded } = patternsOf(text);
  const union = (sign: string, patterns: string[]) =>
    patterns.length > 0 ? [`${sign}(?:(?>${[...new Set(patterns)].sort().join(")|(?>")}))`.replaceAll(",", "\\,")] : [];
  return [...union("", included), ...union("-", excluded)].join(",");
}
