/** `callee({ ... });`, where the argument holds nothing but literals. */
export interface LiteralCall {
  readonly callee: string;
  readonly argument: unknown;
  readonly line: number;
  readonly column: number;
}

const NAME = /[A-Za-z_$][\w$]*/y;
const CONSTANT = /true|false|null|0|[1-9]\d{0,14}/y;
const COMMENT = /\/\/.*/y;
const CLOSING = /^\};?\s*$/;
/** Escapes, and the line ends that are not counted here. */
const UNREAD = /[\\\u2028\u2029]|\r(?!\n)/;
const MAX_DEPTH = 20;

const code = (character: string) => character.charCodeAt(0);
const [SPACE, TAB, RETURN, NEWLINE, SLASH, QUOTE, APOSTROPHE] = [..." \t\r\n/\"'"].map(code);
const [COMMA, COLON, SEMICOLON, OPEN_CALL, CLOSE_CALL] = [...",:;()"].map(code);
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [..."[]{}"].map(code);

/** The calls of a function's body that starts at `start` and ends the file. Undefined if it holds anything else. */
export function readLiteralCalls(text: string, start: number): LiteralCall[] | undefined {
  return UNREAD.test(text) ? undefined : new LiteralReader(text, start).readBody();
}

/** Each method gives undefined for text that it does not know, which is then left to the JavaScript engine. */
class LiteralReader {
  private line: number;
  private lineStart: number;

  constructor(
    private readonly text: string,
    private at: number,
  ) {
    this.line = text.slice(0, at).split("\n").length;
    this.lineStart = text.lastIndexOf("\n", at - 1) + 1;
  }

  /** Body = {name '(' Value ')' ';'} '}' [';'] */
  readBody(): LiteralCall[] | undefined {
    const calls: LiteralCall[] = [];
    while (this.peek() !== CLOSE_OBJECT) {
      const { line } = this;
      const column = this.at - this.lineStart + 1;
      const callee = this.take(NAME);
      if (callee === undefined || !this.accept(OPEN_CALL)) return undefined;
      const argument = this.readValue(0);
      if (argument === undefined || !this.accept(CLOSE_CALL) || !this.accept(SEMICOLON)) return undefined;
      calls.push({ callee, argument, line, column });
    }
    return CLOSING.test(this.text.slice(this.at)) ? calls : undefined;
  }

  /** Value = string | List | Object | integer | 'true' | 'false' | 'null' */
  private readValue(depth: number): unknown {
    const next = this.peek();
    if (next === QUOTE || next === APOSTROPHE) return this.readString(next);
    if (depth === MAX_DEPTH) return undefined;
    if (this.accept(OPEN_LIST)) return this.readList(depth + 1);
    if (this.accept(OPEN_OBJECT)) return this.readObject(depth + 1);
    const constant = this.take(CONSTANT);
    return constant && (JSON.parse(constant) as unknown);
  }

  /** List = '[' [Value {',' Value} [',']] ']' */
  private readList(depth: number): unknown[] | undefined {
    const list: unknown[] = [];
    while (!this.accept(CLOSE_LIST)) {
      const item = this.readValue(depth);
      if (item === undefined || !this.endsItem(CLOSE_LIST)) return undefined;
      list.push(item);
    }
    return list;
  }

  /** Object = '{' [Entry {',' Entry} [',']] '}';  Entry = (name | string) ':' Value */
  private readObject(depth: number): object | undefined {
    const object: Record<string, unknown> = {};
    while (!this.accept(CLOSE_OBJECT)) {
      const next = this.peek();
      const key = next === QUOTE || next === APOSTROPHE ? this.readString(next) : this.take(NAME);
      if (key === undefined || key === "__proto__" || !this.accept(COLON)) return undefined;
      const value = this.readValue(depth);
      if (value === undefined || !this.endsItem(CLOSE_OBJECT)) return undefined;
      object[key] = value;
    }
    return object;
  }

  private readString(quote: number): string | undefined {
    const { text, at } = this;
    for (let end = at + 1; end < text.length; end++) {
      const next = text.charCodeAt(end);
      if (next === NEWLINE) break;
      if (next !== quote) continue;
      this.at = end + 1;
      return text.slice(at + 1, end);
    }
    return undefined;
  }

  private endsItem(closer: number): boolean {
    return this.accept(COMMA) || this.peek() === closer;
  }

  private accept(wanted: number): boolean {
    if (this.peek() !== wanted) return false;
    this.at++;
    return true;
  }

  /** Passes over space and comments, and gives the next character's code. */
  private peek(): number {
    while (this.at < this.text.length) {
      const next = this.text.charCodeAt(this.at);
      if (next === NEWLINE) {
        this.line++;
        this.lineStart = ++this.at;
      } else if (next === SPACE || next === TAB || next === RETURN) this.at++;
      else if (next !== SLASH || this.take(COMMENT) === undefined) return next;
    }
    return -1;
  }

  private take(pattern: RegExp): string | undefined {
    const { text, at } = this;
    pattern.lastIndex = at;
    return pattern.test(text) ? text.slice(at, (this.at = pattern.lastIndex)) : undefined;
  }
}
