import { RulesimError } from "@rulesim/starlark";

export function shellQuote(word: string): string {
  return /^[\w@%+:,./-][\w@%+:,./~-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Splits a command line into words, by the Bourne shell's quoting rules. */
export function tokenize(text: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === quote) {
      quote = undefined;
    } else if (character === "\\" && quote !== "'") {
      if (++i === text.length) throw new RulesimError("backslash at end of string");
      const keepsBackslash = quote === '"' && text[i] !== "\\" && text[i] !== '"';
      word = (word ?? "") + (keepsBackslash ? "\\" : "") + text[i];
    } else if (!quote && (character === "'" || character === '"')) {
      quote = character;
      word ??= "";
    } else if (!quote && (character === " " || character === "\t")) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? "") + character;
    }
  }
  if (quote) throw new RulesimError("unterminated quotation");
  return word === undefined ? words : [...words, word];
}
