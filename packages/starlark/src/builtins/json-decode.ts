import { fail } from "../runtime/error";
import { checkSize, spend } from "../runtime/limits";
import { Dict } from "../values/dict";
import { parseInteger } from "../values/int";
import { toBytes } from "../values/text";
import { TextBuffer } from "../values/text-buffer";
import { typeName } from "../values/types";
import { Float, type Value } from "../values/value";
import { checkDepth } from "./encoding";
import { quoteJson } from "./json-encode";

const SPACE = /[ \t\r\n]*/y;
const NUMBER_LIKE = /[-\d][-+.\deE]*/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const UNICODE_ESCAPES = /(?:\\u[\da-fA-F]{4}){1,1000}/y;
const ESCAPES = new Map(
  Object.entries({ "\\": "\\", "/": "/", '"': '"', b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);
const WORDS = new Map<string, Value>([
  ["null", null],
  ["true", true],
  ["false", false],
]);

class JsonReader {
  protected position = 0;

  constructor(protected readonly text: string) {
    spend(text.length >>> 2);
  }

  /** Consumes what a sticky pattern matches here. */
  protected take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0] ?? "";
    this.position += match.length;
    return match;
  }

  /** The next character that is not a space. */
  protected peek(): string {
    this.take(SPACE);
    return this.text[this.position] ?? this.fail("unexpected end of file");
  }

  protected accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  protected fail(message: string): never {
    fail(message);
  }
}

export function decodeJson(text: string): Value {
  return new Decoder(text).decode();
}

class Decoder extends JsonReader {
  decode(): Value {
    const value = this.readValue(0);
    this.take(SPACE);
    if (this.position < this.text.length) this.fail(`unexpected character ${quoteJson(this.peek())} after value`);
    return value;
  }

  protected override fail(message: string): never {
    fail(`at offset ${toBytes(this.text.slice(0, this.position)).length}, ${message}`);
  }

  private readValue(depth: number): Value {
    checkDepth(depth);
    if (this.accept('"')) return this.readString();
    if (this.accept("[")) return this.readArray(depth + 1);
    if (this.accept("{")) return this.readObject(depth + 1);
    for (const [word, value] of WORDS) {
      if (!this.text.startsWith(word, this.position)) continue;
      this.position += word.length;
      return value;
    }
    return this.readNumber();
  }

  private readArray(depth: number): Value {
    const items: Value[] = [];
    if (this.accept("]")) return items;
    do items.push(this.readValue(depth));
    while (this.accept(","));
    return this.accept("]") ? items : this.fail(`got ${quoteJson(this.peek())}, want ',' or ']'`);
  }

  private readObject(depth: number): Value {
    const dict = new Dict();
    if (this.accept("}")) return dict;
    do {
      const key = this.readValue(depth);
      if (typeof key !== "string") this.fail(`got ${typeName(key)} for object key, want string`);
      if (!this.accept(":")) this.fail(`after object key, got ${quoteJson(this.peek())}, want ':' `);
      dict.put(key, this.readValue(depth));
    } while (this.accept(","));
    return this.accept("}") ? dict : this.fail(`in object, got ${quoteJson(this.peek())}, want ',' or '}'`);
  }

  private readNumber(): Value {
    const digits = this.take(NUMBER_LIKE) || this.fail(`unexpected character ${quoteJson(this.peek())}`);
    const match = NUMBER.exec(digits);
    if (match) return match[1] || match[2] ? new Float(Number(digits)) : parseInteger(digits, 10, fail);
    this.position -= digits.length;
    this.fail(`invalid number: ${digits}`);
  }

  private readString(): string {
    let value = "";
    for (;;) {
      value += this.take(PLAIN_TEXT);
      const character = this.text[this.position] ?? this.fail("unclosed string literal");
      if (character === '"') break;
      if (character !== "\\") {
        this.fail(`invalid character '\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}' in string literal`);
      }
      value += this.readUnicodeEscapes() || this.readEscape();
    }
    this.position++;
    return value;
  }

  /** Reads a whole run of escapes, since two may make one character. A half that is left alone becomes U+FFFD. */
  private readUnicodeEscapes(): string {
    let escapes = "";
    for (let run = this.take(UNICODE_ESCAPES); run; run = this.take(UNICODE_ESCAPES)) escapes += run;
    return (JSON.parse(`"${escapes}"`) as string).replace(/\p{Surrogate}/gu, "\ufffd");
  }

  private readEscape(): string {
    const letter = this.text[++this.position] ?? this.fail("incomplete escape");
    this.position++;
    if (letter !== "u") return ESCAPES.get(letter) ?? this.fail(`invalid escape '\\${letter}'`);
    if (this.position + 4 >= this.text.length) this.fail("incomplete \\uXXXX escape");
    const [wrong] = /[^\da-fA-F]/.exec(this.text.slice(this.position))!;
    this.fail(`invalid hex char ${quoteJson(wrong)} in \\uXXXX escape`);
  }
}

/** Lays out JSON text without decoding it. Like Bazel's, it does not notice every kind of invalid input. */
export function indentJson(text: string, prefix = "", indent = "\t"): string {
  return new Indenter(text).indent(prefix, indent);
}

const WORD_LIKE = /[nt][^]{3}|f[^]{4}/y;
const STRING_PART = /[^"\\]+|\\[^]/y;

class Indenter extends JsonReader {
  indent(prefix: string, indent: string): string {
    const output = new TextBuffer();
    let depth = 0;
    const newline = () => {
      checkSize(indent.length * depth, "string");
      return `\n${prefix}${indent.repeat(Math.max(0, depth))}`;
    };
    do {
      const character = this.peek();
      if (!"[]{},:".includes(character)) {
        output.add(this.readAtom());
        continue;
      }
      this.position++;
      if (character === ":") output.add(": ");
      else if (character === ",") output.add(`,${newline()}`);
      else if (character === "]" || character === "}") {
        depth--;
        output.add(newline() + character);
      } else if ("]}".includes(this.peek())) output.add(character + this.text[this.position++]);
      else {
        depth++;
        output.add(character + newline());
      }
    } while (depth > 0);
    return output.finish();
  }

  private readAtom(): string {
    const start = this.position;
    const first = this.peek();
    if (this.accept('"')) {
      while (this.take(STRING_PART));
      if (this.text[this.position++] === '"') return this.text.slice(start, this.position);
    } else if (!"ntf".includes(first)) {
      const number = this.take(NUMBER_LIKE) || this.fail(`unexpected character ${quoteJson(first)}`);
      // Bazel reads one character beyond a number, so it refuses a text that ends in one.
      if (this.position < this.text.length) return number;
    } else if (this.take(WORD_LIKE)) return this.text.slice(start, this.position);
    this.fail("input is not valid JSON");
  }
}
