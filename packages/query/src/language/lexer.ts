import { RulesimError } from "@rulesim/starlark";

const KEYWORDS = ["in", "let", "set", "intersect", "except", "union"] as const;
const PUNCTUATION = ["(", ")", ",", "+", "-", "=", "^"] as const;

export type TokenKind = "word" | "end" | (typeof KEYWORDS)[number] | (typeof PUNCTUATION)[number];

export interface Token {
  readonly kind: TokenKind;
  /** Without any quotes. */
  readonly text: string;
  readonly offset: number;
}

// Any character can start a word. Only a canonical label can hold a `+`, which elsewhere is the union.
const WORD = /@@[\w*/@.:$~[\]+-]*|.[\w*/@.:$~[\]-]*/suy;
const EXCERPT_REACH = 60;

export const isKeyword = (word: string): boolean => KEYWORDS.some((keyword) => keyword === word);

export function syntaxError(query: string, offset: number, message: string): RulesimError {
  const shown = query.length > 4 * EXCERPT_REACH ? `${query.slice(0, 4 * EXCERPT_REACH)}[truncated]` : query;
  const error = new RulesimError(`Error while parsing '${shown}': ${message}`, { kind: "usage" });
  const start = Math.max(0, offset - EXCERPT_REACH);
  const excerpt = query.slice(start, offset + EXCERPT_REACH).replace(/\s/g, " ");
  error.notes = [{ message: excerpt }, { message: `${" ".repeat(offset - start)}^` }];
  return error;
}

/** The tokens of a query, of which the last is `end`. */
export function scan(query: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < query.length;) {
    const first = query[offset];
    if (" \t\r\n".includes(first)) {
      offset++;
    } else if (first === '"' || first === "'") {
      const close = query.indexOf(first, offset + 1);
      if (close < 0) throw syntaxError(query, offset, "unclosed quotation");
      tokens.push({ kind: "word", text: query.slice(offset + 1, close), offset });
      offset = close + 1;
    } else {
      const punctuation = PUNCTUATION.find((mark) => mark === first);
      WORD.lastIndex = offset;
      const text = punctuation ?? WORD.exec(query)?.[0] ?? first;
      tokens.push({ kind: punctuation ?? KEYWORDS.find((keyword) => keyword === text) ?? "word", text, offset });
      offset += text.length;
    }
  }
  tokens.push({ kind: "end", text: "EOF", offset: query.length });
  return tokens;
}
