// The scanner's words for things that people paste or carry over from Python.

/** Python's keywords that Starlark reserves, with what to write instead where there is something. */
export const RESERVED_WORDS: ReadonlyMap<string, string | undefined> = new Map([
  ["as", undefined],
  ["assert", "use 'fail' instead"],
  ["class", undefined],
  ["del", "use '.pop()' to delete an item from a dictionary or a list"],
  ["except", undefined],
  ["finally", undefined],
  ["from", undefined],
  ["global", undefined],
  ["import", "use 'load' instead"],
  ["is", "use '==' instead"],
  ["nonlocal", undefined],
  ["raise", "use 'fail' instead"],
  ["try", "all exceptions are fatal"],
  ["while", "use 'for' instead"],
  ["with", undefined],
  ["yield", undefined],
]);

export function describeReservedWord(word: string): string {
  const advice = RESERVED_WORDS.get(word);
  return advice ? `'${word}' not supported, ${advice}` : `keyword '${word}' not supported`;
}

const LOOKALIKES: readonly [pattern: RegExp, cause: string][] = [
  [/[\u2018-\u201f]/, "a curly quote; use a straight quote, \" or '"],
  [/[\u00a0\u2007\u202f]/, "a no-break space; use an ordinary space"],
  [/\ufeff/, "a byte-order mark; save the file as UTF-8 without one"],
  [/[\u200b-\u200d\u2060]/, "a zero-width character; delete it"],
  [/[\u2000-\u200a\u205f\u3000]/, "a Unicode space; use an ordinary space"],
  [/[\u2010-\u2015\u2212]/, "a Unicode dash; use -"],
  [/\0/, "a NUL byte; is this a binary or UTF-16 file?"],
];

export function describeInvalidCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const cause = LOOKALIKES.find(([pattern]) => pattern.test(character))?.[1];
  const shown = /[\p{C}\p{Z}]/u.test(character) ? number : `'${character}'`;
  if (cause) return `invalid character: ${shown} is ${cause}`;
  return `invalid character: ${shown}${code > 0x7f && shown !== number ? ` (${number})` : ""}`;
}

/** Where the line that holds `offset` starts, if that line is a merge conflict marker. */
export function findMergeMarker(text: string, offset: number): number | undefined {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return /^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/.test(text.slice(lineStart, lineStart + 8)) ? lineStart : undefined;
}
