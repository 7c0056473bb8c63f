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
const isLetter = (code: number) => (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f;
const isQuote = (code: number) => code === DOUBLE_QUOTE || code === SINGLE_QUOTE;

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
    for (let code = this.peek(); ; code = this.peek()) {
      if (code === TAB)
        this.fail("Tab characters are not allowed for indentation. Use spaces instead.", this.position + 1);
      if (code === HASH) this.skipComment();
      else if (code === SPACE || code === NEWLINE || code === RETURN) this.position++;
      else break;
      width = code === SPACE ? width + 1 : code === RETURN ? width : 0;
    }
    if (this.peek() === END) width = 0;
    // A look-alike space should be named as such, not reported as a wrong indentation.
    if (this.peek() > 0x7f) this.failInvalidCharacter();
    const { indents } = this;
    if (width > indents[indents.length - 1]) {
      indents.push(width);
      this.dents = 1;
    }
    for (; width < indents[indents.length - 1]; indents.pop()) this.dents--;
    if (width !== indents[indents.length - 1]) this.fail("indentation error", this.position - 1);
  }

  private scan(): string {
    for (;;) {
      const code = this.peek();
      this.start = this.position;
      if (code === SPACE || code === TAB || code === RETURN) this.position++;
      else if (isLetter(code)) return this.scanWord();
      else if (isQuote(code)) return this.scanString(false);
      else if (code === HASH) this.skipComment();
      else if (code === BACKSLASH && this.peek(1) === NEWLINE) this.position += 2;
      else if (code === NEWLINE) {
        this.position++;
        if (this.brackets === 0) return "newline";
      } else if (code === END) {
        // A last line needs no newline of its own.
        this.start = Math.max(0, this.position - 1);
        return this.token === "newline" || this.token === "outdent" || this.token === "EOF" ? "EOF" : "newline";
      } else if (isDigit(code) || (code === DOT && isDigit(this.peek(1)))) return this.scanNumber();
      else return this.scanPunctuation();
    }
  }

  private scanPunctuation(): string {
    const character = this.text[this.position++];
    switch (character) {
      case "(":
      case "[":
      case "{":
        this.brackets++;
        return character;
      case ")":
      case "]":
      case "}":
        this.brackets = Math.max(0, this.brackets - 1);
        return character;
      case ",":
      case ":":
      case ";":
        return character;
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
    let end = start + 1;
    while (end < text.length && (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end)))) end++;
    this.position = end;
    const word = intern(text.slice(start, end));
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
    const quote = this.peek();
    const quotes = this.peek(1) === quote && this.peek(2) === quote ? 3 : 1;
    let value = "";
    let copied = this.position + quotes;
    for (let at = copied; at < text.length; at++) {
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
      if (code !== BACKSLASH || ++at === text.length || raw) continue;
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
