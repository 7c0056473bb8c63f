import { type ErrorKind, RulesimError } from "../runtime/error";
import type { Source } from "../runtime/location";
import { MAX_INT_BITS, parseInteger } from "../values/int";
import { intern } from "../values/intern";
import { fromBytes, rejoin } from "../values/text";
import { Float, type Value } from "../values/value";
import type { SyntaxOptions } from "./dialect";
import { describeInvalidCharacter, describeReservedWord, findMergeMarker, RESERVED_WORDS } from "./mistakes";

const KEYWORDS = "and break continue def elif else for if in lambda load not or pass return".split(" ");
const OPERATORS = "+ - * / // % & | ^ << >> ~ ** . < > = == != <= >= += -= *= /= //= %= &= |= ^= <<= >>= ->".split(" ");

// Maps to the constant's own string, which the parser can then compare by identity.
const WORD_TOKENS = new Map([
  ...KEYWORDS.map((word) => [word, word] as const),
  ...[...RESERVED_WORDS.keys()].map((word) => [word, "reserved"] as const),
]);
const OPERATOR_TOKENS = new Map(OPERATORS.map((operator) => [operator, operator]));

const ESCAPES = new Map(
  Object.entries({
    "\n": "",
    a: "\x07",
    b: "\b",
    f: "\f",
    n: "\n",
    r: "\r",
    t: "\t",
    v: "\v",
    "\\": "\\",
    "'": "'",
    '"': '"',
  }),
);
const NUMBER = /0[xX][\da-fA-F]*|0[oO]\d*|0[bB][01]*|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d*)?/y;

// Most files are read before the engine has optimised this one, and it is then far quicker at a pattern than at a loop.
const SPACES = / */y;
const BLANKS = /[ \t\r\n]*/y;
const WORD = /\w*/y;
const PLAIN_TEXT = /[^"'\\\n]*/y;
const PLAIN_LINES = /[^"'\\]*/y;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

const TAB = 0x09;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const DOUBLE_QUOTE = 0x22;
const HASH = 0x23;
const SINGLE_QUOTE = 0x27;
const DOT = 0x2e;
const EQUALS = 0x3d;
const BACKSLASH = 0x5c;
const END = -1;

const isDigit = (code: number) => code >= 0x30 && code <= 0x39;
const isQuote = (code: number) => code === DOUBLE_QUOTE || code === SINGLE_QUOTE;

const [OTHER, LETTER, SEPARATOR, QUOTE, OPENING, CLOSING] = [0, 1, 2, 3, 4, 5];
const CLASSES = new Uint8Array(0x80);
for (const [kind, characters] of [
  [LETTER, "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"],
  [SEPARATOR, ",:;"],
  [QUOTE, `"'`],
  [OPENING, "([{"],
  [CLOSING, ")]}"],
] as const) {
  for (const character of characters) CLASSES[character.charCodeAt(0)] = kind;
}

/** Holds one token at a time, and allocates nothing for it but its value. */
export class Scanner {
  /** A keyword or punctuation as it is written, or `identifier`, `string`, `number`, `newline`, `indent`, `outdent`, `EOF`. */
  token = "newline";
  start = 0;
  /** An identifier's name, or a literal's value. */
  value: Value = null;

  /** For the syntax error that is about to be found. */
  protected hint: string | undefined;

  private readonly text: string;
  private brackets = 0;
  private readonly indents = [0];
  /** Indents (or, if negative, outdents) still to be reported. */
  private dents = 0;

  constructor(
    private readonly source: Source,
    protected readonly options: SyntaxOptions,
    private position = 0,
  ) {
    this.text = source.text;
  }

  /** Moves on to the next token, and returns where the one just passed started. */
  next(): number {
    const passed = this.start;
    if (this.token === "newline") this.measureIndentation();
    if (this.dents === 0) this.token = this.scan();
    else {
      this.start = this.position - 1;
      this.token = this.dents > 0 ? "indent" : "outdent";
      this.dents -= Math.sign(this.dents);
    }
    return passed;
  }

  /** Goes on from the start of a top-level statement. No block may be open. */
  protected skipTo(offset: number): void {
    this.position = offset;
    this.token = "newline";
    this.next();
  }

  fail(message: string, offset = this.start, kind: ErrorKind = "error"): never {
    throw new RulesimError(message, { kind, hint: this.hint, location: this.source.locate(offset) });
  }

  /** Fails at the current token, which the grammar does not allow here. */
  unexpected(expectation: string): never {
    this.checkMergeMarker();
    if (this.token === "indent") this.fail("indentation error");
    const hasText = this.token === "identifier" || this.token === "string" || this.token === "number";
    const shown = hasText ? this.text.slice(this.start, Math.min(this.position, this.start + 80)) : this.token;
    this.fail(`syntax error at '${shown}': ${expectation}`);
  }

  /** A marker's characters are all operators, so it is looked for only once the grammar has failed. */
  protected checkMergeMarker(): void {
    const marker = findMergeMarker(this.text, this.token === "outdent" ? this.position : this.start);
    if (marker !== undefined) this.fail("syntax error: unresolved merge conflict marker", marker);
  }

  private peek(ahead = 0): number {
    const at = this.position + ahead;
    return at < this.text.length ? this.text.charCodeAt(at) : END;
  }

  private skipComment(): void {
    const end = this.text.indexOf("\n", this.position);
    this.position = end < 0 ? this.text.length : end;
  }

  private measureIndentation(): void {
    let width = 0;
    let code: number;
    for (;;) {
      const end = endOf(SPACES, this.text, this.position);
      width += end - this.position;
      this.position = end;
      code = this.peek();
      if (code === HASH) this.skipComment();
      else if (code === NEWLINE || code === RETURN) this.position++;
      else break;
      if (code !== RETURN) width = 0;
    }
    if (code === TAB)
      this.fail("Tab characters are not allowed for indentation. Use spaces instead.", this.position + 1);
    if (code === END) width = 0;
    // A look-alike space should be named as such, not reported as a wrong indentation.
    if (code > 0x7f) this.failInvalidCharacter();
    const { indents } = this;
    if (width > indents[indents.length - 1]) {
      indents.push(width);
      this.dents = 1;
    }
    for (; width < indents[indents.length - 1]; indents.pop()) this.dents--;
    if (width !== indents[indents.length - 1]) this.fail("indentation error", this.position - 1);
  }

  private scan(): string {
    const { text } = this;
    for (let at = this.position; ; at = this.position) {
      let code = at < text.length ? text.charCodeAt(at) : END;
      if (code === SPACE) code = ++at < text.length ? text.charCodeAt(at) : END;
      this.start = this.position = at;
      switch (code > 0 && code < CLASSES.length ? CLASSES[code] : OTHER) {
        case LETTER:
          return this.scanWord();
        case SEPARATOR:
          return text[this.position++];
        case QUOTE:
          return this.scanString(false);
        case OPENING:
          this.brackets++;
          return text[this.position++];
        case CLOSING:
          if (this.brackets > 0) this.brackets--;
          return text[this.position++];
      }
      if (code === NEWLINE && this.brackets === 0) {
        this.position++;
        return "newline";
      }
      if (code === NEWLINE) this.position = endOf(BLANKS, text, at);
      else if (code === SPACE || code === TAB || code === RETURN) this.position++;
      else if (code === HASH) this.skipComment();
      else if (code === BACKSLASH && this.peek(1) === NEWLINE) this.position += 2;
      else if (code === END) {
        // A last line needs no newline of its own.
        this.start = Math.max(0, this.position - 1);
        return this.token === "newline" || this.token === "outdent" || this.token === "EOF" ? "EOF" : "newline";
      } else if (isDigit(code) || (code === DOT && isDigit(this.peek(1)))) return this.scanNumber();
      else return this.scanOperator();
    }
  }

  private scanOperator(): string {
    const character = this.text[this.position++];
    switch (character) {
      case ".":
        if (!this.text.startsWith("..", this.position)) return character;
        this.position += 2;
        return "...";
      case "=":
        if (this.peek() !== EQUALS) return character;
    }
    for (let length = 3; length > 0; length--) {
      const operator = OPERATOR_TOKENS.get(this.text.slice(this.start, this.start + length));
      if (operator === undefined) continue;
      this.position = this.start + operator.length;
      return operator;
    }
    this.position = this.start;
    this.failInvalidCharacter();
  }

  private failInvalidCharacter(): never {
    this.fail(describeInvalidCharacter(this.text.codePointAt(this.position)!), this.position);
  }

  private scanWord(): string {
    const { text, start } = this;
    this.position = endOf(WORD, text, start);
    const word = intern(text.slice(start, this.position));
    if (word === "r" && isQuote(this.peek())) return this.scanString(true);
    const token = WORD_TOKENS.get(word);
    if (token === "reserved") this.fail(describeReservedWord(word));
    this.value = word;
    if (this.options.hasTypes && (word === "cast" || word === "isinstance")) return word;
    return token ?? "identifier";
  }

  private scanNumber(): string {
    NUMBER.lastIndex = this.start;
    const literal = NUMBER.exec(this.text)![0];
    this.position += literal.length;
    this.value = /^0[xX]/.test(literal) || !/[.eE]/.test(literal) ? this.intValue(literal) : this.floatValue(literal);
    return "number";
  }

  private intValue(literal: string): Value {
    if (literal.length < 16 && (literal[0] !== "0" || literal === "0")) return Number(literal);
    // Bazel scans a binary literal, and then takes it for an octal one.
    if (/^0(?:\d|[bB].)/.test(literal)) this.fail(`invalid octal literal: ${literal} (use '0o${literal.slice(1)}')`);
    if (/^0[xXbB]$/.test(literal)) this.fail(`invalid ${/x/i.test(literal) ? "hex" : "binary"} literal`);
    if (literal.length * 4 > MAX_INT_BITS) this.fail("int literal is too large", this.start, "limit");
    return parseInteger(literal, 0, (message) => this.fail(message));
  }

  private floatValue(literal: string): Value {
    const value = Number(literal);
    if (Number.isNaN(value)) this.fail("invalid float literal");
    if (!Number.isFinite(value)) this.fail("floating-point literal too large");
    return new Float(value);
  }

  private scanString(raw: boolean): string {
    const { text } = this;
    const quote = text.charCodeAt(this.position);
    const quotes = this.peek(1) === quote && this.peek(2) === quote ? 3 : 1;
    let value = "";
    let copied = this.position + quotes;
    const plain = quotes === 1 ? PLAIN_TEXT : PLAIN_LINES;
    for (let at = endOf(plain, text, copied); at < text.length; at = endOf(plain, text, at + 1)) {
      const code = text.charCodeAt(at);
      if (
        code === quote &&
        (quotes === 1 || (text.charCodeAt(at + 1) === quote && text.charCodeAt(at + 2) === quote))
      ) {
        this.value = value === "" ? text.slice(copied, at) : rejoin(value + text.slice(copied, at));
        this.position = at + quotes;
        if (this.options.asciiStringsOnly && /[^\0-\x7f]/.test(this.value)) {
          this.fail("string literal contains non-ASCII character");
        }
        return "string";
      }
      if (code === NEWLINE && quotes === 1) return this.failUnclosedString(at);
      if (code !== BACKSLASH) continue;
      if (++at === text.length) break;
      if (raw) continue;
      this.position = at;
      value += text.slice(copied, at - 1) + this.scanEscape();
      copied = this.position;
      at = copied - 1;
    }
    this.failUnclosedString(text.length);
  }

  private failUnclosedString(end: number): never {
    const curly = /[\u2018\u2019\u201c\u201d]/.test(this.text.slice(this.start, end));
    this.fail(`unclosed string literal${curly ? " (a curly quote does not close a string; use a straight one)" : ""}`);
  }

  /** Reads what follows a backslash. */
  private scanEscape(): string {
    const character = this.text[this.position];
    const octal = /^[0-7]+/.exec(this.text.slice(this.position, this.position + 3))?.[0];
    this.position += octal?.length ?? 1;
    if (octal === undefined) {
      const problem = `invalid escape sequence: \\${character}. Use '\\\\' to insert '\\'.`;
      return ESCAPES.get(character) ?? this.fail(problem, this.position - 1);
    }
    const byte = parseInt(octal, 8);
    if (byte > 0xff) this.fail("octal escape sequence out of range (maximum is \\377)", this.position - 1);
    return fromBytes(String.fromCharCode(byte));
  }
}
