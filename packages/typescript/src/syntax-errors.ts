import { type Location, RulesimError } from "@rulesim/starlark";

const MERGE_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/;

/** Characters that editors and web pages put in, and that JavaScript refuses outside strings and comments. */
const LOOKALIKES: readonly [pattern: RegExp, cause: string][] = [
  [/[\u2018-\u201f]/, "a curly quote; use a straight quote, \" or '"],
  [/[\u200b\u2060]/, "a zero-width character; delete it"],
  [/[\u2010-\u2015\u2212]/, "a Unicode dash; use -"],
  [/\0/, "a NUL byte; is this a binary file, or UTF-16 without a byte-order mark?"],
];

/** Locates what the compiler or the JavaScript engine refused, and names the cause where it is a common one. */
export function syntaxError(file: string, text: string, error: Error & { loc?: Omit<Location, "file"> }): RulesimError {
  const lines = text.split("\n");
  const { line = 1, column = 1 } = error.loc ?? {};
  const marker = lines.findIndex((content) => MERGE_MARKER.test(content));
  if (marker >= 0) {
    return new RulesimError("syntax error: this line is a merge conflict marker", {
      location: { file, line: marker + 1, column: 1 },
      hint: "Resolve the conflict, and delete the markers.",
    });
  }
  for (const [pattern, cause] of LOOKALIKES) {
    const found = lines[line - 1]?.search(pattern) ?? -1;
    if (found < 0 || Math.abs(found + 1 - column) > 1) continue;
    return new RulesimError(`syntax error: invalid character: this is ${cause}`, {
      location: { file, line, column: found + 1 },
    });
  }
  const problem = error.message.replace(/^Error transforming .*?: /, "").replace(/ \(\d+:\d+\)$/, "");
  const hint = /\bawait\b/.test(problem) ? "Loading and analysis are synchronous: remove `await`." : undefined;
  return new RulesimError(`syntax error: ${problem}`, { location: { file, line, column }, hint });
}
