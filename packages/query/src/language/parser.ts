import { didYouMean, type RulesimError } from "@rulesim/starlark";
import { type Call, type Expression, formatExpression, type Operator, type Signature, type Word } from "./expression";
import { scan, syntaxError, type Token, type TokenKind } from "./lexer";

const OPERATORS: readonly Operator[] = ["+", "union", "-", "except", "^", "intersect"];
/** Keeps the recursion over an expression, here and in its evaluation, well inside the stack. */
const MAX_NESTING = 500;
const INT32_LIMIT = 2 ** 31;

export function parseQuery(query: string, functions: ReadonlyMap<string, Signature>): Expression {
  return new Parser(query, functions).parseQuery();
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private nesting = 0;

  constructor(
    private readonly query: string,
    private readonly functions: ReadonlyMap<string, Signature>,
  ) {
    this.tokens = scan(query);
  }

  /** query = expression END */
  parseQuery(): Expression {
    const expression = this.parseExpression();
    if (this.at("end")) return expression;
    throw this.error(`unexpected token '${this.token.text}' after query expression '${formatExpression(expression)}'`);
  }

  /** expression = primary { operator primary } */
  private parseExpression(): Expression {
    if (++this.nesting > MAX_NESTING) throw this.error(`the query is nested more than ${MAX_NESTING} deep`);
    const first = this.parsePrimary();
    const rest = [];
    for (let operator; (operator = OPERATORS.find((kind) => this.accept(kind)));) {
      rest.push({ operator, operand: this.parsePrimary() });
    }
    this.nesting--;
    return rest.length === 0 ? first : { kind: "operation", first, rest };
  }

  /** primary = let | set | "(" expression ")" | call | WORD */
  private parsePrimary(): Expression {
    if (this.accept("let")) return this.parseLet();
    if (this.accept("set")) return this.parseSet();
    if (this.accept("(")) {
      const expression = this.parseExpression();
      this.expect(")");
      return expression;
    }
    return this.at("word") && this.tokens[this.position + 1].kind === "(" ? this.parseCall() : this.parseWord();
  }

  /** let = "let" WORD "=" expression "in" expression */
  private parseLet(): Expression {
    const name = this.expect("word");
    this.expect("=");
    const value = this.parseExpression();
    this.expect("in");
    return { kind: "let", name, value, body: this.parseExpression() };
  }

  /** set = "set" "(" { WORD } ")" */
  private parseSet(): Expression {
    this.expect("(");
    const words: Word[] = [];
    while (this.at("word")) words.push(this.parseWord());
    this.expect(")");
    return { kind: "set", words };
  }

  /** call = WORD "(" argument { "," argument } ")" */
  private parseCall(): Call {
    const name = this.token.text;
    const { parameters, optional = 0, repeats } = this.functions.get(name) ?? this.failUnknownFunction(name);
    const countError = (amount: string) =>
      this.error(`syntax error: too ${amount} arguments to function '${name}' at '${this.context()}'`);
    this.position += 2;
    const args = [];
    while (!this.at(")")) {
      if (args.length >= parameters.length && !repeats) throw this.at(",") ? countError("many") : this.unexpected();
      if (args.length > 0) this.expect(",");
      args.push(this.parseArgument(parameters[Math.min(args.length, parameters.length - 1)]));
    }
    if (args.length < parameters.length - optional) throw countError("few");
    this.expect(")");
    return { kind: "call", name, args };
  }

  /** argument = expression | WORD | INTEGER */
  private parseArgument(type: Signature["parameters"][number]): Call["args"][number] {
    if (type === "expression") return this.parseExpression();
    const { text } = this.token;
    const isInteger = /^[+-]?\d+$/.test(text) && Number(text) >= -INT32_LIMIT && Number(text) < INT32_LIMIT;
    if (type === "integer" && this.at("word") && !isInteger) throw this.error(`expected an integer literal: '${text}'`);
    this.expect("word");
    return type === "integer" ? Number(text) : text;
  }

  private parseWord(): Word {
    const { text } = this.token;
    if (this.at("word") && /^[-*]/.test(text)) {
      throw this.error(`target literal must not begin with (${text[0]}): ${text}`);
    }
    return { kind: "word", text: this.expect("word") };
  }

  private failUnknownFunction(name: string): never {
    const names = [...this.functions.keys()].sort();
    throw this.error(
      `syntax error: unknown function '${name}' at '${this.context()}'${didYouMean(name, names)}; ` +
        `expected one of ['${names.join("', '")}']`,
    );
  }

  private get token(): Token {
    return this.tokens[this.position];
  }

  private at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  private accept(kind: TokenKind): boolean {
    if (!this.at(kind)) return false;
    this.position++;
    return true;
  }

  private expect(kind: TokenKind): string {
    const { text } = this.token;
    if (!this.accept(kind)) throw this.unexpected();
    return text;
  }

  private context(): string {
    const upcoming = this.tokens.slice(this.position, Math.min(this.position + 3, this.tokens.length - 1));
    return upcoming.map(({ text }) => text).join(" ");
  }

  private unexpected(): RulesimError {
    return this.error(this.at("end") ? "premature end of input" : `syntax error at '${this.context()}'`);
  }

  private error(message: string): RulesimError {
    return syntaxError(this.query, this.token.offset, message);
  }
}
