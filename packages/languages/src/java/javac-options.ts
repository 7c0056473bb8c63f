import { shellQuote, tokenize } from "@rulesim/analysis";
import { asRulesimError, Depset } from "@rulesim/model";

/** Splits options into words. One that is badly quoted stays whole (JavaHelper). */
export function tokenizeOptions(options: readonly string[]): string[] {
  return options.flatMap((option) => {
    try {
      return tokenize(option);
    } catch (error) {
      asRulesimError(error);
      return [option];
    }
  });
}

/** A depset holds options last first, so that a later one can override an earlier one. */
export const optionsOf = (options: Depset<string>): string[] => tokenizeOptions(options.toList().toReversed());

/** All the words as one element, since a depset would drop those that repeat. */
export function optionsAsDepset(words: readonly string[]): Depset<string> {
  return Depset.of(words.length === 0 ? [] : [words.map(shellQuote).join(" ")], [], "preorder");
}
