import { type Parameter, Signature } from "../calls/signature";
import type { Value } from "../values/value";
import {
  type Block,
  type Call,
  type Comprehension,
  type Entry,
  type Expression,
  type ForClause,
  type FunctionNode,
  type IfClause,
  Layout,
  type Name,
  UNRESOLVED,
} from "./ast";
import { Scanner } from "./scanner";
import { findTypeProblem } from "./type-expressions";

export const MAX_NESTING = 1000;

const NOT = 3;
const COMPARISON = 4;

/** Most operands are followed by one of these. */
const endsExpression = (token: string) => token === "," || token === "=" || token === "]" || token === ")";

/** How tightly a binary operator binds; 0 for any other token. A `not` after an operand starts `not in`. */
const precedenceOf = (token: string) => PRECEDENCE.get(token) ?? 0;

const PRECEDENCE = new Map(
  ["or", "and", "", "== != < <= > >= in not", "|", "^", "&", "<< >>", "+ -", "* / // %"].flatMap((level, index) =>
    level.split(" ").map((operator) => [operator, index + 1] as const),
  ),
);

const LIST_ENDS = new Set(["EOF", "newline", "=", "}", "]", ")", ";"]);
const GENERATOR = "Starlark does not support Python-style generator expressions";

export function literal(offset: number, value: Value): Expression {
  return { kind: "literal", offset, value };
}

/** A recursive-descent parser of expressions. Each method is headed by its production. */
export class ExpressionParser extends Scanner {
  private nesting = 0;
  private isInType = false;

  protected at(token: string): boolean {
    return this.token === token;
  }

  protected accept(token: string): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  protected expect(token: string): number {
    if (this.token !== token) this.unexpected(`expected ${token}`);
    return this.next();
  }

  /** Goes one level deeper into the tree, and returns the depth to `ascend` to. */
  protected descend(): number {
    if (this.nesting === MAX_NESTING) {
      this.fail(`code is nested too deeply: the nesting limit is ${MAX_NESTING} levels`, this.start, "limit");
    }
    return this.nesting++;
  }

  protected ascend<T>(depth: number, node: T): T {
    this.nesting = depth;
    return node;
  }

  protected parseName(): Name {
    const name = this.value as string;
    return { kind: "name", offset: this.expect("identifier"), name, binding: UNRESOLVED };
  }

  /** Whether the type syntax that starts here may be read. If not, the grammar fails at it. */
  protected allowsTypes(): boolean {
    if (!this.options.hasTypes) this.hint = this.options.hintOnTypes;
    return this.options.hasTypes === true;
  }

  /** Annotation = [token Type] */
  protected parseAnnotation(token: ":" | "->"): Expression | undefined {
    if (!this.at(token) || !this.allowsTypes()) return undefined;
    this.next();
    return this.parseType();
  }

  /** The types of a function's parameters and result are the only ones that Bazel resolves. */
  protected skipSignatureType(token: ":" | "->"): void {
    const type = this.parseAnnotation(token);
    const problem = type && findTypeProblem(type);
    if (problem) this.fail(problem.message, problem.offset);
  }

  /** Type = Test. While Bazel checks no types, it takes any expression for one. */
  protected parseType(): Expression {
    this.isInType = true;
    const type = this.parseTest();
    this.isInType = false;
    return type;
  }

  /** Cast = 'cast' '(' Type ',' Test [','] ')' */
  private parseCast(): Expression {
    this.next();
    this.expect("(");
    this.parseType();
    this.expect(",");
    const value = this.parseTest();
    this.accept(",");
    this.expect(")");
    return value;
  }

  /** Expressions = Test {',' Test} */
  protected parseExpressions(): Expression {
    const { start } = this;
    const first = this.parseTest();
    return this.at(",") ? { kind: "tuple", offset: start, items: this.parseMoreItems(first, false) } : first;
  }

  private parseMoreItems(first: Expression, bracketed: boolean): Expression[] {
    const items = [first];
    while (this.accept(",")) {
      if (this.at("string") || !LIST_ENDS.has(this.token)) items.push(this.parseTest());
      else if (!bracketed) this.fail("Trailing comma is allowed only in parenthesized tuples.");
    }
    return items;
  }

  /** Test = Lambda | Binary ['if' Binary 'else' Test] */
  protected parseTest(allowConditional = true): Expression {
    const depth = this.descend();
    const { start, token } = this;
    if (token === "lambda") return this.ascend(depth, this.parseLambda(allowConditional));
    const operand = token === "string" || token === "identifier" || token === "[" ? this.parseOperand() : undefined;
    if (operand && endsExpression(this.token)) {
      this.nesting = depth;
      return operand;
    }
    const ifTrue = this.parseBinary(1, operand);
    if (!allowConditional || !this.at("if")) return this.ascend(depth, ifTrue);
    const offset = this.next();
    const condition = this.parseBinary(1);
    if (!this.accept("else")) this.fail("missing else clause in conditional expression or semicolon before if", start);
    return this.ascend(depth, { kind: "conditional", offset, condition, ifTrue, ifFalse: this.parseTest() });
  }

  /** Lambda = 'lambda' Parameters ':' Test */
  private parseLambda(allowConditional: boolean): Expression {
    const offset = this.next();
    const header = this.parseParameters(":");
    this.expect(":");
    const { start } = this;
    const value = this.parseTest(allowConditional);
    const body: Block = { offset: start, statements: [{ kind: "return", offset: start, value }], cost: 0 };
    return { kind: "function", offset, name: "lambda", ...header, body, layout: new Layout() };
  }

  /** Parameters = [Parameter {',' Parameter} [',']];  Parameter = name ['=' Test] | '*' [name] | '**' name */
  protected parseParameters(end: string): Pick<FunctionNode, "signature" | "parameters"> {
    const written: FunctionNode["parameters"][number][] = [];
    const parameters: Parameter[] = [];
    let star: { offset: number; positional: number; named: boolean } | undefined;
    let kwargs: string | undefined;
    while (!this.at(end)) {
      const { start, token } = this;
      const starred = this.accept("*") || this.accept("**");
      const name = token === "*" && !this.at("identifier") ? undefined : this.parseName();
      if (name && end === ")") this.skipSignatureType(":");
      const fallback = !starred && this.accept("=") ? this.parseTest() : undefined;
      if (kwargs !== undefined) {
        if (token === "**") this.fail("multiple ** parameters not allowed", start);
        const what = starred ? "* parameter" : fallback ? "optional parameter" : `required parameter ${name?.name}`;
        this.fail(`${what} may not follow **${kwargs}`, start);
      }
      if (name) written.push({ name, fallback });
      if (token === "*") {
        if (star) this.fail("multiple * parameters not allowed", start);
        star = { offset: start, positional: parameters.length, named: name !== undefined };
      } else if (token === "**") kwargs = name!.name;
      else if (!star && !fallback && parameters.at(-1)?.optional) {
        this.fail(`required positional parameter ${name!.name} may not follow an optional parameter`, start);
      } else parameters.push({ name: name!.name, optional: fallback !== undefined });
      if (!this.at(end)) this.expect(",");
    }
    if (star && !star.named && star.positional === parameters.length) {
      this.fail("bare * must be followed by keyword-only parameters", star.offset);
    }
    const positional = star?.positional ?? parameters.length;
    const [hasVarargs, hasKwargs] = [star?.named ?? false, kwargs !== undefined];
    return {
      parameters: written,
      signature: new Signature(parameters, { positionalOnly: 0, positional, hasVarargs, hasKwargs, isDef: true }),
    };
  }

  /** Binary = ('not' Binary | Suffixed) {operator Binary}, for the operators that bind at least as tightly as `lowest` */
  private parseBinary(lowest: number, first?: Expression): Expression {
    let left = !first && lowest <= NOT && this.at("not") ? this.parseNot() : this.parseSuffixed(first);
    let comparison: string | undefined;
    for (let level = precedenceOf(this.token); level >= lowest; level = precedenceOf(this.token)) {
      let operator = this.token;
      if (this.accept("not")) {
        if (!this.at("in")) this.unexpected("expected 'in'");
        operator = "not in";
      }
      const offset = this.next();
      if (level === COMPARISON) {
        if (comparison)
          this.fail(`Operator '${comparison}' is not associative with operator '${operator}'. Use parens.`, offset);
        comparison = operator;
      }
      const operand = this.parseBinary(level + 1);
      if (operator === "and" || operator === "or") {
        if (left.kind === operator) left.operands.push(operand);
        else left = { kind: operator, offset, operands: [left, operand] };
      } else if (left.kind === "binary") left.rest.push({ offset, operator, operand });
      else left = { kind: "binary", offset, first: left, rest: [{ offset, operator, operand }] };
    }
    return left;
  }

  private parseNot(): Expression {
    const depth = this.descend();
    return this.ascend(depth, { kind: "unary", offset: this.next(), operator: "not", operand: this.parseBinary(NOT) });
  }

  /** Suffixed = Operand {'.' name | Arguments | Subscript} */
  private parseSuffixed(operand?: Expression): Expression {
    const depth = this.nesting;
    let object = operand ?? this.parseOperand();
    for (; ; this.descend()) {
      const { token } = this;
      if (token === "(") object = this.parseCall(object);
      else if (token === "[") object = this.parseSubscript(object);
      else if (token === ".") {
        const offset = this.next();
        if (!this.at("identifier")) this.unexpected("expected identifier after dot");
        object = { kind: "dot", offset, object, name: this.parseName().name };
      } else return this.ascend(depth, object);
    }
  }

  /** Operand = name | literal | List | Dict | Parenthesized | ('-' | '+' | '~') Suffixed */
  private parseOperand(): Expression {
    const { token, value } = this;
    switch (token) {
      case "string": {
        const offset = this.next();
        if (this.at("string")) this.fail("Implicit string concatenation is forbidden, use the + operator");
        return literal(offset, value);
      }
      case "identifier":
        return { kind: "name", offset: this.next(), name: value as string, binding: UNRESOLVED };
      case "number":
        return literal(this.next(), value);
      case "[":
        return this.parseList();
      case "{":
        return this.parseDict();
      case "(":
        return this.parseParenthesized();
      case "-":
      case "+":
      case "~":
        this.descend();
        return { kind: "unary", offset: this.next(), operator: token, operand: this.parseSuffixed() };
      case "cast":
        return this.parseCast();
      case "isinstance":
        return this.fail("isinstance() is not yet supported");
      case "...":
        if (this.isInType) return literal(this.next(), null);
        return this.unexpected(
          this.options.hasTypes ? "ellipsis ('...') is not allowed outside type expressions" : "expected expression",
        );
      default:
        this.unexpected("expected expression");
    }
  }

  /** Arguments = '(' [Argument {',' Argument} [',']] ')' */
  protected parseCall(callee: Expression): Call {
    const call: Call = {
      kind: "call",
      offset: this.next(),
      callee,
      args: [],
      names: [],
      star: undefined,
      starStar: undefined,
    };
    while (!this.at(")")) {
      this.parseArgument(call);
      const { token } = this;
      if (token === ",") this.next();
      else if (token !== ")") this.unexpected(token === "for" ? GENERATOR : "expected ,");
    }
    this.next();
    return call;
  }

  /** Argument = Test | name '=' Test | '*' Test | '**' Test, in that order within a call */
  private parseArgument(call: Call): void {
    const { start: offset, token } = this;
    if (token === "**") {
      this.next();
      if (call.starStar) this.fail("multiple **kwargs not allowed", offset);
      call.starStar = { offset, value: this.parseTest() };
      return;
    }
    if (token === "*") {
      this.next();
      if (call.starStar) this.fail("*args may not follow **kwargs", offset);
      if (call.star) this.fail("multiple *args not allowed", offset);
      call.star = { offset, value: this.parseTest() };
      return;
    }
    const value = this.parseTest();
    const spread = call.star ? "*args" : call.starStar && "**kwargs";
    if (value.kind === "name" && this.accept("=")) {
      if (spread) this.fail(`keyword argument ${value.name} may not follow ${spread}`, offset);
      call.names.push(value.name);
      call.args.push(this.parseTest());
      this.checkLastKeyword(call, offset);
    } else if (spread || call.names.length > 0) {
      this.fail(`positional argument may not follow ${spread ?? "keyword argument"}`, offset);
    } else call.args.push(value);
  }

  /** The keywords of the calls that have too many to search one by one. */
  private readonly manyKeywords = new Map<Call, Set<string>>();

  private checkLastKeyword(call: Call, offset: number): void {
    const { names } = call;
    const last = names[names.length - 1];
    if (names.length === 64) this.manyKeywords.set(call, new Set(names.slice(0, -1)));
    const repeated =
      names.length < 64
        ? names.indexOf(last) < names.length - 1
        : this.manyKeywords.get(call)!.add(last).size < names.length;
    if (repeated) this.fail(`duplicate keyword argument: ${last}`, offset);
  }

  /** Subscript = '[' Expressions ']' | '[' [Expressions] ':' [Test] [':' [Test]] ']' */
  private parseSubscript(object: Expression): Expression {
    const offset = this.next();
    const absent = literal(offset, null);
    const key = this.at(":") ? absent : this.parseExpressions();
    if (this.accept("]")) return { kind: "index", offset, object, key };
    this.expect(":");
    const stop = this.at(":") || this.at("]") ? absent : this.parseTest();
    const step = this.accept(":") && !this.at("]") ? this.parseTest() : absent;
    this.expect("]");
    return { kind: "slice", offset, object, bounds: [key, stop, step] };
  }

  /** Parenthesized = '(' [Test {',' Test} [',']] ')' */
  private parseParenthesized(): Expression {
    const offset = this.next();
    if (this.accept(")")) return { kind: "tuple", offset, items: [] };
    const first = this.parseTest();
    if (this.at("for")) this.unexpected(GENERATOR);
    const result: Expression = this.at(",")
      ? { kind: "tuple", offset, items: this.parseMoreItems(first, true) }
      : first;
    this.expect(")");
    return result;
  }

  /** List = '[' [Test {',' Test} [',']] ']' | '[' Test Clauses ']' */
  private parseList(): Expression {
    const offset = this.next();
    if (this.accept("]")) return { kind: "list", offset, items: [] };
    const first = this.parseTest();
    if (this.at("for")) return this.parseClauses(offset, undefined, first, "]");
    if (!this.at(",") && !this.at("]")) this.unexpected("expected ',', 'for' or ']'");
    const items = this.parseMoreItems(first, true);
    this.expect("]");
    return { kind: "list", offset, items };
  }

  /** Dict = '{' [Entry {',' Entry} [',']] '}' | '{' Entry Clauses '}';  Entry = Test ':' Test */
  private parseDict(): Expression {
    const offset = this.next();
    const entries: Entry[] = [];
    while (!this.at("}")) {
      const entry = { key: this.parseTest(), offset: this.expect(":"), value: this.parseTest() };
      if (entries.length === 0 && this.at("for")) return this.parseClauses(entry.offset, entry.key, entry.value, "}");
      entries.push(entry);
      if (!this.accept(",")) break;
    }
    this.expect("}");
    return { kind: "dict", offset, entries };
  }

  /** Clauses = {'for' LoopVariables 'in' Binary | 'if' Binary} */
  private parseClauses(offset: number, key: Expression | undefined, value: Expression, end: string): Comprehension {
    const clauses: (ForClause | IfClause)[] = [];
    for (; !this.accept(end); this.descend()) {
      if (this.at("for")) {
        clauses.push({
          kind: "for",
          offset: this.next(),
          target: this.parseLoopVariables(),
          iterable: this.parseBinary(1),
          cost: 0,
        });
      } else if (this.at("if")) clauses.push({ kind: "if", offset: this.next(), condition: this.parseTest(false) });
      else this.unexpected(`expected '${end}', 'for' or 'if'`);
    }
    return { kind: "comprehension", offset, key, value, clauses };
  }

  /** LoopVariables = Suffixed {',' Suffixed}, here with the 'in' that follows */
  protected parseLoopVariables(): Expression {
    const offset = this.start;
    const items = [this.parseSuffixed()];
    while (this.accept(",")) items.push(this.parseSuffixed());
    this.expect("in");
    return items.length === 1 ? items[0] : { kind: "tuple", offset, items };
  }
}
