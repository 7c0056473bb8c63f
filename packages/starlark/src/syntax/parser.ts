import { translateError } from "../runtime/error";
import type { Source } from "../runtime/location";
import {
  type Block,
  type Call,
  type Definition,
  type Expression,
  type If,
  Layout,
  type Load,
  type Statement,
  UNRESOLVED,
} from "./ast";
import type { SyntaxOptions } from "./dialect";
import { ExpressionParser, literal } from "./parse-expressions";

const ASSIGNMENTS = new Set("= += -= *= /= //= %= &= |= ^= <<= >>=".split(" "));

/** Fails at the first syntax error. With the `ends` of an outline, it skips the bodies of functions. */
export function parse(source: Source, options: SyntaxOptions, ends: readonly number[] = []): Block {
  const parser = new Parser(source, options);
  parser.ends = ends.toReversed();
  try {
    return parser.parseFile();
  } catch (error) {
    throw translateError(error, () => source.locate(parser.start));
  }
}

/** The top-level `def` at this offset of a file that has parsed before. */
export function parseDefinition(source: Source, options: SyntaxOptions, offset: number): Definition {
  const parser = new Parser(source, options, offset);
  parser.next();
  return parser.parseDef();
}

/** The literal `name = "..."` of the call whose `(` is at this offset of a file that has parsed before. */
export function parseNameOfCall(source: Source, offset: number): string | undefined {
  if (source.text[offset] !== "(") return undefined;
  const { args, names } = new Parser(source, {}, offset).parseArgumentsAlone();
  const name = names.includes("name") ? args[args.length - names.length + names.indexOf("name")] : undefined;
  return name?.kind === "literal" && typeof name.value === "string" ? name.value : undefined;
}

class Parser extends ExpressionParser {
  /** Where each of the functions that are still to be skipped ends, the next one last. */
  ends: number[] = [];

  parseArgumentsAlone(): Call {
    this.next();
    return this.parseCall(literal(this.start, null));
  }

  /** File = {Statement} EOF */
  parseFile(): Block {
    const statements: Statement[] = [];
    this.next();
    while (!this.at("EOF")) if (!this.accept("newline")) this.parseStatement(statements);
    return { offset: 0, statements, cost: 0 };
  }

  /** Statement = Def | If | For | SimpleStatements */
  private parseStatement(into: Statement[]): void {
    if (this.at("def")) into.push(this.parseDef());
    else if (this.at("if")) into.push(this.parseIf());
    else if (this.at("for")) into.push(this.parseFor());
    else this.parseSimpleStatements(into);
  }

  /** Def = 'def' name [TypeParameters] '(' Parameters ')' Annotation Suite */
  parseDef(): Definition {
    const offset = this.next();
    const target = this.parseName();
    this.skipTypeParameters();
    this.expect("(");
    const header = this.parseParameters(")");
    this.next();
    this.skipSignatureType("->");
    const { name } = target;
    const end = this.ends.pop();
    if (end !== undefined) this.skipTo(end);
    const body = end === undefined ? this.parseSuite() : { offset, statements: [], cost: 0 };
    return {
      kind: "def",
      offset,
      target,
      value: { kind: "function", offset: target.offset, name, ...header, body, layout: new Layout() },
    };
  }

  /** TypeParameters = '[' name {',' name} [','] ']' */
  private skipTypeParameters(): void {
    if (!this.at("[") || !this.allowsTypes()) return;
    this.next();
    const names = new Set<string>();
    do {
      const { name, offset } = this.parseName();
      if (names.has(name)) this.fail(`syntax error at '${name}': duplicate type parameter`, offset);
      names.add(name);
    } while (this.accept(",") && !this.at("]"));
    this.expect("]");
  }

  /** If = 'if' Test Suite {'elif' Test Suite} ['else' Suite] */
  private parseIf(): Statement {
    const branches: If["branches"][number][] = [];
    do branches.push({ offset: this.next(), condition: this.parseTest(), body: this.parseSuite() });
    while (this.at("elif"));
    const otherwise = this.accept("else") ? this.parseSuite() : undefined;
    return { kind: "if", offset: branches[0].offset, branches, otherwise };
  }

  /** For = 'for' LoopVariables 'in' Expressions Suite */
  private parseFor(): Statement {
    const offset = this.next();
    const target = this.parseLoopVariables();
    return { kind: "for", offset, target, iterable: this.parseExpressions(), body: this.parseSuite(), exits: false };
  }

  /** Suite = ':' (SimpleStatements | newline indent {Statement} outdent) */
  private parseSuite(): Block {
    const depth = this.descend();
    const statements: Statement[] = [];
    this.expect(":");
    if (this.accept("newline")) {
      if (!this.accept("indent")) this.failWithoutBlock();
      while (!this.accept("outdent")) this.parseStatement(statements);
    } else this.parseSimpleStatements(statements);
    return this.ascend(depth, { offset: statements[0].offset, statements, cost: 0 });
  }

  private failWithoutBlock(): never {
    this.checkMergeMarker();
    this.fail("expected an indented block");
  }

  /** SimpleStatements = Small {';' Small} [';'] newline */
  private parseSimpleStatements(into: Statement[]): void {
    do into.push(this.parseSmall());
    while (this.accept(";") && !this.at("newline"));
    this.expect("newline");
  }

  /** Small = 'return' [Expressions] | 'break' | 'continue' | 'pass' | Load | Alias | Annotated
   *   | Expressions [assignment Expressions] */
  private parseSmall(): Statement {
    const { token, start: offset } = this;
    if (token === "break" || token === "continue" || token === "pass") return { kind: token, offset: this.next() };
    if (token === "load") return this.parseLoad();
    if (this.accept("return")) {
      const bare = this.at("newline") || this.at(";");
      return { kind: "return", offset, value: bare ? literal(offset, null) : this.parseExpressions() };
    }
    const target = this.parseExpressions();
    if (ASSIGNMENTS.has(this.token)) return this.parseAssignment(offset, target);
    const isAlias = this.at("identifier") && target.kind === "name" && target.name === "type";
    if (isAlias && this.allowsTypes()) return this.parseAlias(offset);
    const colon = this.start;
    if (this.parseAnnotation(":")) return this.parseAnnotated(offset, target, colon);
    return { kind: "expression", offset, value: target };
  }

  /** Alias = 'type' name [TypeParameters] '=' Type */
  private parseAlias(offset: number): Statement {
    this.parseName();
    this.skipTypeParameters();
    this.expect("=");
    this.parseType();
    return { kind: "pass", offset, isAlias: true };
  }

  /** Annotated = name ':' Type ['=' Expressions], here after the type */
  private parseAnnotated(offset: number, target: Expression, colon: number): Statement {
    const refuse = (why: string) => this.fail(`syntax error at ':': type annotations ${why}`, colon);
    if (target.kind !== "name") return refuse("must have a single identifier on the left-hand side");
    const name = { ...target, isAnnotated: true };
    if (this.at("=")) return this.parseAssignment(offset, name);
    if (ASSIGNMENTS.has(this.token)) refuse("not allowed on augmented assignment statements");
    return { kind: "pass", offset, target: name };
  }

  private parseAssignment(offset: number, target: Expression): Statement {
    const operator = this.token.slice(0, -1);
    const operatorOffset = this.next();
    const kind = operator === "" ? "assign" : "augment";
    return { kind, offset, target, operator, operatorOffset, value: this.parseExpressions() };
  }

  /** Load = 'load' '(' string ',' Symbol {',' Symbol} [','] ')' */
  private parseLoad(): Load {
    const offset = this.next();
    this.expect("(");
    const module = this.value as string;
    if (!this.at("string")) this.unexpected("expected string literal");
    const moduleOffset = this.next();
    const symbols: Load["symbols"][number][] = [];
    while (!this.at(")")) {
      this.expect(",");
      if (!this.at(")")) symbols.push(this.parseSymbol());
    }
    if (symbols.length === 0) this.unexpected("expected at least one symbol to load");
    this.next();
    return { kind: "load", offset, module, moduleOffset, symbols };
  }

  /** Symbol = [name '='] string */
  private parseSymbol(): Load["symbols"][number] {
    const alias = this.at("identifier") ? this.parseName() : undefined;
    if (alias) this.expect("=");
    if (!this.at("string"))
      this.unexpected(alias ? "expected string" : "expected either a literal string or an identifier");
    const original = this.value as string;
    const offset = this.next() + 1;
    return { offset, original, local: alias ?? { kind: "name", offset, name: original, binding: UNRESOLVED } };
  }
}
