import { unsupported } from "../diagnostics/errors";
import { RulesimError } from "@rulesim/starlark";
import { ESCAPED_CLASSES, namedClass } from "./java-classes";

const MAX_NESTING = 200;
const CONTROL_ESCAPES: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
const ANYTHING = "[\\s\\S]";
const START = `(?<!${ANYTHING})`;
const END = `(?!${ANYTHING})`;

/**
 * Compiles a pattern written for `java.util.regex`. `what` names its place in an error.
 * With `whole`, it must match all of a string, as with Java's `matches()`.
 */
export function compileJavaRegex(pattern: string, what: string, { whole = false } = {}): RegExp {
  const illegal = (reason: string) => new RulesimError(`illegal '${what}' pattern regexp '${pattern}': ${reason}`);
  const source = new Translator(pattern, illegal).translate();
  return new RegExp(whole ? `^(?:${source})$` : source, "v");
}

function literal(code: number): string {
  const character = String.fromCodePoint(code);
  return /[A-Za-z]/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

/** The ASCII letters in a range, in their other case. Java folds no others unless it is asked to. */
function otherCases(low: number, high: number): string {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"].map((letter) => letter.charCodeAt(0));
  return String.fromCharCode(...letters.filter((code) => code >= low && code <= high).map((code) => code ^ 0x20));
}

/** Rewrites a pattern for JavaScript, which has no inline flags, atomic groups or possessive quantifiers. */
class Translator {
  private readonly pattern: string;
  private position = 0;
  private nesting = 0;
  private flags = new Set<string>();
  // Every group gets a name, as the groups that stand in for atomic ones would shift the numbers.
  private groupCount = 0;
  private atomicCount = 0;
  private readonly groupNumbers = new Map<string, number>();

  constructor(
    pattern: string,
    private readonly illegal: (reason: string) => RulesimError,
  ) {
    this.pattern = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
      quoted === undefined ? escape : [...quoted].map((each) => `\\x{${each.codePointAt(0)?.toString(16)}}`).join(""),
    );
  }

  translate(): string {
    const source = this.alternatives();
    if (this.position < this.pattern.length) throw this.illegal("Unmatched closing ')'");
    return source;
  }

  private alternatives(): string {
    let source = "";
    while (this.skipComments() && !this.sees(/\)/y)) source += this.take(/\|/y) ? "|" : this.quantified(this.atom());
    return source;
  }

  private quantified(atom: string): string {
    this.skipComments();
    const quantifier = this.take(/([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/y);
    if (!quantifier) return atom;
    const [, count, least, most, mode] = quantifier;
    if (most && Number(most) < Number(least)) throw this.illegal("Illegal repetition range");
    return mode === "+" ? this.atomic(`(?:${atom})${count}`) : `(?:${atom})${count}${mode}`;
  }

  private atomic(source: string): string {
    const name = `a${++this.atomicCount}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  private atom(): string {
    if (this.sees(/[*+?]/y)) throw this.illegal(`Dangling meta character '${this.pattern[this.position]}'`);
    if (this.sees(/\{/y)) throw this.illegal("Illegal repetition");
    if (this.take(/\(/y)) return this.nested(() => this.group());
    const boundary = this.boundary();
    if (boundary) return boundary;
    if (this.take(/\./y)) return this.flags.has("s") ? ANYTHING : `[^${this.lineEnds()}]`;
    if (this.take(/\\R/y)) return `(?:\\r\\n|${ESCAPED_CLASSES.get("v")})`;
    const source = this.backReference() ?? this.characterClass();
    if (source) return source;
    const code = this.character();
    return `[${this.range(code, code)}]`;
  }

  private lineEnds(): string {
    return this.flags.has("d") ? "\\n" : "\\n\\r\\x85\\u2028\\u2029";
  }

  private boundary(): string | undefined {
    const mark = this.take(/[$^]|\\[AGZzbB]/y)?.[0];
    const isMultiline = this.flags.has("m");
    if (mark === "^" && isMultiline) return `(?<![^${this.lineEnds()}])(?=${ANYTHING})`;
    if (mark === "$" && isMultiline) return `(?![^${this.lineEnds()}])`;
    if (mark === "^" || mark === "\\A" || mark === "\\G") return START;
    if (mark === "$" || mark === "\\Z") return `(?=(?:\\r\\n|[${this.lineEnds()}])?${END})`;
    return mark === "\\z" ? END : mark;
  }

  private backReference(): string | undefined {
    const name = this.take(/\\k<(\w+)>/y)?.[1];
    if (name !== undefined) {
      if (!this.groupNumbers.has(name)) throw this.illegal(`named capturing group <${name}> does not exist`);
      return `\\k<g${this.groupNumbers.get(name)}>`;
    }
    let number = Number(this.take(/\\([1-9])/y)?.[1] ?? 0);
    if (number === 0) return undefined;
    while (this.sees(/\d/y) && number * 10 + Number(this.pattern[this.position]) <= this.groupCount) {
      number = number * 10 + Number(this.pattern[this.position++]);
    }
    return number <= this.groupCount ? `\\k<g${number}>` : "(?!)";
  }

  private group(): string {
    const outerFlags = new Set(this.flags);
    const inline = this.take(/\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y);
    if (inline) {
      const [, on, off = "", end] = inline;
      if (/u/i.test(on)) throw unsupported("the Unicode flags (?u) and (?U) in a regular expression");
      this.flags = new Set([...this.flags, ...on].filter((flag) => !off.includes(flag)));
      if (end === ")") return "";
    }
    const opening = inline ? "?:" : (this.take(/\?(?:<?[=!]|>)/y)?.[0] ?? this.captureOpening());
    const body = this.alternatives();
    if (!this.take(/\)/y)) throw this.illegal("Unclosed group");
    this.flags = outerFlags;
    return opening === "?>" ? this.atomic(body) : `(${opening}${body})`;
  }

  private captureOpening(): string {
    const name = this.take(/\?<([A-Za-z][A-Za-z\d]*)>/y)?.[1];
    if (name === undefined && this.sees(/\?/y)) throw this.illegal("Unknown inline modifier");
    this.groupCount++;
    if (name !== undefined) {
      if (this.groupNumbers.has(name)) throw this.illegal(`Named capturing group <${name}> is already defined`);
      this.groupNumbers.set(name, this.groupCount);
    }
    return `?<g${this.groupCount}>`;
  }

  private characterClass(): string | undefined {
    if (this.take(/\[/y)) return this.nested(() => this.bracketedClass());
    const match = this.take(/\\([dwshv])|\\(p)(?:\{([^}]*)\}|(\w))/iy);
    if (!match) return undefined;
    const letter = match[1] ?? match[2];
    const name = match[3] ?? match[4];
    const source = match[1] ? ESCAPED_CLASSES.get(letter.toLowerCase()) : namedClass(name, this.flags.has("i"));
    if (source === undefined) throw this.illegal(`Unknown character property name {${name}}`);
    return letter === letter.toLowerCase() ? source : `[^${source}]`;
  }

  private bracketedClass(): string {
    const negation = this.take(/\^/y) ? "^" : "";
    const operands = [""];
    // A `]` that comes first is an ordinary character.
    do {
      if (!this.skipComments()) throw this.illegal("Unclosed character class");
      if (this.take(/&&/y)) operands.push("");
      else operands[operands.length - 1] += this.characterClass() ?? this.characterRange();
      this.skipComments();
    } while (!this.take(/\]/y));
    const members = operands.filter((operand) => operand !== "").map((operand) => `[${operand}]`);
    return `[${negation}${members.join("&&")}]`;
  }

  private characterRange(): string {
    const low = this.character();
    const high = this.take(/-(?=[^[\]])/y) ? this.character() : low;
    if (high < low) throw this.illegal("Illegal character range");
    return this.range(low, high);
  }

  private range(low: number, high: number): string {
    const own = low === high ? literal(low) : `${literal(low)}-${literal(high)}`;
    return this.flags.has("i") ? own + otherCases(low, high) : own;
  }

  private character(): number {
    const hex = this.take(/\\(?:x\{([\dA-Fa-f]+)\}|x([\dA-Fa-f]{2})|u([\dA-Fa-f]{4}))/y);
    if (hex) {
      const code = parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
      if (code > 0x10ffff) throw this.illegal("Hexadecimal codepoint is too big");
      return code;
    }
    const octal = this.take(/\\0([0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[1], 8);
    const control = this.take(/\\c(.)|\\([tnfrae])/y);
    if (control) return control[1] ? control[1].charCodeAt(0) ^ 0x40 : CONTROL_ESCAPES[control[2]];
    const code = this.take(/\\[^A-Za-z\d]|[^\\]/uy)?.[0]
      .replace(/^\\/, "")
      .codePointAt(0);
    if (code === undefined) throw this.illegal("Illegal/unsupported escape sequence");
    return code;
  }

  private nested(read: () => string): string {
    if (++this.nesting > MAX_NESTING) throw this.illegal(`nested more than ${MAX_NESTING} deep`);
    const source = read();
    this.nesting--;
    return source;
  }

  /** Returns whether anything is left. */
  private skipComments(): boolean {
    if (this.flags.has("x")) this.take(/(?:\s|#.*)+/y);
    return this.position < this.pattern.length;
  }

  private sees(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.position;
    return sticky.exec(this.pattern);
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    const match = this.sees(sticky);
    if (match) this.position += match[0].length;
    return match;
  }
}
