// A function's parameters: by position, or as keywords where it takes an object of options.
import ts from "typescript";
import { fieldName } from "../program/conventions";
import {
  bare,
  boundNames,
  codeIn,
  type FunctionNode,
  isMutated,
  isWritten,
  keyText,
  propertyNamed,
  wrapped,
} from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  assign,
  binary,
  call,
  dict,
  type Expression,
  isIdentifier,
  type Item,
  list,
  name,
  namesIn,
  NONE,
  type Statement,
  string,
  when,
} from "../starlark/syntax";
import { declareVariable, destructure, initializeAll, nameFor, withDefault } from "./patterns";
import { js, type Translator } from "./translator";

export interface ParameterStyle {
  /** The position from which each parameter is an object that arrives as keywords. */
  readonly keywordsFrom?: number;
  /** Bazel passes exactly the keywords that the function names, or more than it does. */
  readonly keywords?: "exact" | "open";
  /** How many positional arguments the caller passes. */
  readonly arity?: number;
  /** Patterns become expressions, so that the function can be a lambda. */
  readonly isBrief?: boolean;
}

/** Builds the parameters of one function, and the statements that must open its body. */
export class ParameterList {
  readonly items: Item[] = [];
  readonly prologue: Statement[] = [];
  /** A first statement that only took the options apart, and that the parameters have replaced. */
  absorbed: ts.Statement | undefined;
  private rest: Item | undefined;
  /** Defaults may read any parameter, so they are translated when all have their names. */
  private readonly deferred: (() => void)[] = [];

  constructor(
    private readonly t: Translator,
    private readonly func: FunctionNode,
    private readonly style: ParameterStyle,
  ) {
    const { parameters } = func;
    const positional = parameters.slice(0, style.keywordsFrom);
    // Keywords come first, as they cannot take another name.
    for (const parameter of parameters.slice(positional.length)) this.addKeywords(parameter);
    const keywords = this.items.splice(0);
    positional.forEach((parameter) => this.addPositional(parameter));
    const count = positional.at(-1)?.dotDotDotToken ? 0 : (style.arity ?? style.keywordsFrom ?? 0);
    for (let position = positional.length; position < count; position++)
      this.items.push({ value: t.names.temporary(this.unusedName(position)) });
    const hasOptional = this.items.some(({ keyword }) => keyword);
    const needed = keywords.filter(({ keyword }) => !keyword);
    this.items.push(
      ...needed.map((item) => (hasOptional ? { keyword: nameOf(item), value: NONE } : item)),
      ...keywords.filter(({ keyword }) => keyword),
    );
    for (const finish of this.deferred) finish();
    if (style.keywords === "open") this.acceptOtherKeywords();
  }

  /** `bound` are variables of a loop, which each closure must keep as they were when it was made. */
  all(bound: readonly string[]): Item[] {
    const own = new Set(this.items.map(nameOf));
    const kept = bound.filter((text) => !own.has(text)).map((text) => ({ keyword: text, value: name(text) }));
    return [...this.items, ...kept, ...(this.rest ? [this.rest] : [])];
  }

  private unusedName(position: number): string {
    const expected = this.t.conventions.expectedSignature(this.func)?.parameters.at(position)?.name ?? "unused";
    return expected === "meta" ? expected : `_${isIdentifier(expected) ? expected.replace(/^_+/, "") : "unused"}`;
  }

  private acceptOtherKeywords(): void {
    this.rest ??= { star: "**", value: this.t.names.temporary("_kwargs") };
  }

  private addPositional(parameter: ts.ParameterDeclaration): void {
    const { t } = this;
    const type = t.shapes.typeOf(parameter);
    // rules_testing passes this one by keyword.
    const fixed = t.shapes.apiName(type) === "ExpectMeta" ? "meta" : undefined;
    const variable = ts.isIdentifier(parameter.name)
      ? declareVariable(t, parameter.name, fixed)
      : t.names.temporary(nameFor(t, type));
    if (parameter.dotDotDotToken) {
      this.items.push({ star: "*", value: variable });
      this.prologue.push(assign(variable, call("list", variable)));
    } else {
      const isOptional = parameter.questionToken !== undefined || this.items.some(({ keyword }) => keyword);
      const position = this.func.parameters.indexOf(parameter);
      this.add(variable, parameter, isOptional, type, (given) => given.arguments.at(position));
    }
    this.finish(parameter.name, variable);
  }

  /** `argumentIn` finds what a call passes for this parameter. */
  private add(
    variable: Expression,
    { initializer, name: pattern }: Pick<ts.BindingElement, "initializer" | "name">,
    isOptional: boolean,
    type: ts.Type,
    argumentIn: (call: ts.CallExpression) => ts.Node | undefined,
  ): void {
    const { t } = this;
    const keyword = nameOf({ value: variable });
    const literal =
      initializer && this.isConstant(initializer, pattern) && !this.mayGetUndefined(argumentIn)
        ? t.expression(initializer)
        : undefined;
    this.items.push(initializer || isOptional ? { keyword, value: literal ?? NONE } : { value: variable });
    if (!initializer || literal) return;
    this.deferred.push(() => {
      const fill = () => {
        const mayBeNull = t.shapes.all(type).has("null");
        if (mayBeNull)
          return [
            assign(
              variable,
              withDefault(t, variable, t.checker.getNullableType(type, ts.TypeFlags.Undefined), initializer),
            ),
          ];
        return [when(binary(variable, "==", NONE), [assign(variable, t.expression(initializer))])];
      };
      this.prologue.push(...t.withPrelude(fill));
    });
  }

  /** Starlark evaluates a default once, and freezes it. */
  private isConstant(initializer: ts.Expression, pattern: ts.BindingName): boolean {
    const isLiteral = (node: ts.Node) =>
      ts.isLiteralExpression(node) ||
      ts.isArrayLiteralExpression(node) ||
      ts.isPrefixUnaryExpression(node) ||
      /^(?:true|false|null|\{\s*\})$/.test(node.getText());
    const isCollection = /^[[{]/.test(initializer.getText());
    const escapes = (use: ts.Identifier) => isMutated(use) || ts.isReturnStatement(wrapped(use).parent);
    return (
      codeIn(bare(initializer)).every(isLiteral) &&
      !(isCollection && ts.isIdentifier(pattern) && this.t.usage.references(pattern).some(escapes))
    );
  }

  /** Passing undefined asks for the default in TypeScript, while None is a value like any other. */
  private mayGetUndefined(argumentIn: (call: ts.CallExpression) => ts.Node | undefined): boolean {
    const { t, func } = this;
    const holder = ts.isFunctionDeclaration(func) ? func : wrapped(func).parent;
    if ((!ts.isFunctionDeclaration(holder) && !ts.isVariableDeclaration(holder)) || !holder.name) return true;
    return t.usage.references(holder.name).some((use) => {
      const callee = ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
      if (!ts.isCallExpression(callee.parent) || callee.parent.expression !== callee)
        return !ts.isArrayLiteralExpression(use.parent);
      const given = argumentIn(callee.parent);
      if (given === undefined) return false;
      const isUnsure = given === func || ts.isSpreadElement(given) || ts.isElementAccessExpression(given);
      return isUnsure || t.shapes.mayBeAbsent(t.shapes.typeOf(given));
    });
  }

  private finish(pattern: ts.BindingName, variable: Expression): void {
    const { t } = this;
    if (ts.isIdentifier(pattern)) {
      if (t.usage.needsCell(pattern)) this.deferred.push(() => this.prologue.push(assign(variable, list(variable))));
      return;
    }
    const variables = boundNames(pattern);
    if (this.style.isBrief && !variables.some((inner) => t.usage.isReassigned(inner))) {
      this.deferred.push(() => destructure(t, pattern, variable, (inner, part) => t.names.bind(inner, part)));
      return;
    }
    for (const inner of variables) declareVariable(t, inner);
    this.deferred.push(() => this.prologue.push(...t.withPrelude(() => initializeAll(t, pattern, variable))));
  }

  private addKeywords(parameter: ts.ParameterDeclaration): void {
    const { t } = this;
    const type = t.shapes.typeOf(parameter);
    if (parameter.initializer && !/^\{\s*\}$/.test(parameter.initializer.getText())) {
      throw new Refusal(
        parameter.initializer,
        "a default for a whole object of options cannot be exported",
        "Give each option its own default.",
      );
    }
    const pattern = ts.isIdentifier(parameter.name) ? this.openingPattern(parameter.name) : parameter.name;
    const named = ts.isIdentifier(pattern)
      ? this.addReads(pattern, parameter, type)
      : this.addElements(pattern, parameter, type);
    const hasOthers =
      t.shapes.hasAnyKey(type) || t.shapes.properties(type).some((property) => !named.includes(property.name));
    if (hasOthers && this.style.keywords !== "exact") this.deferred.push(() => this.acceptOtherKeywords());
  }

  /** `const { a, b } = options` as a first statement is as good as a pattern in the parameter's place. */
  private openingPattern(options: ts.Identifier): ts.BindingName {
    const uses = this.t.usage.references(options);
    const declaration = uses.length === 1 ? uses[0].parent : undefined;
    const first = this.func.body && ts.isBlock(this.func.body) ? this.func.body.statements.at(0) : undefined;
    if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isObjectBindingPattern(declaration.name))
      return options;
    if (
      declaration.parent.parent !== first ||
      (declaration.parent as ts.VariableDeclarationList).declarations.length > 1
    )
      return options;
    this.absorbed = first;
    return declaration.name;
  }

  private keywordFor(key: string | undefined, place: ts.Node, variable?: string): string {
    const keyword = key === undefined ? "" : this.t.conventions.keyword(key);
    if (!isIdentifier(keyword))
      throw new Refusal(
        place,
        "this option cannot be a parameter in Starlark",
        "Give it a name that is an identifier there.",
      );
    const readsHidden = this.t.usage
      .captures(this.func)
      .some((symbol) => namesIn(this.t.names.valueOf(symbol)).some(({ text }) => text === keyword));
    if (this.t.names.wouldHide(keyword, variable) && readsHidden) {
      throw new Refusal(
        place,
        `the parameter '${keyword}' would hide a variable of that name`,
        "Rename the outer variable.",
      );
    }
    return keyword;
  }

  private addElements(pattern: ts.BindingPattern, parameter: ts.ParameterDeclaration, type: ts.Type): string[] {
    const { t } = this;
    const position = this.func.parameters.indexOf(parameter);
    return (pattern as ts.ObjectBindingPattern).elements.flatMap((element) => {
      if (element.dotDotDotToken) return this.addRest(element.name as ts.Identifier);
      const key = keyText(element.propertyName ?? element.name) ?? "";
      const own = ts.isIdentifier(element.name) ? element.name : undefined;
      const keyword = this.keywordFor(key, element, own?.text);
      const variable = own ? declareVariable(t, own, keyword) : t.names.claim(keyword);
      const property = t.shapes.property(type, key);
      const isOptional =
        this.style.keywords !== "exact" && (!t.shapes.alwaysHas(type, key) || parameter.questionToken !== undefined);
      const argumentIn = ({ arguments: given }: ts.CallExpression) => this.optionIn(given.at(position), key);
      this.add(
        variable,
        element,
        isOptional,
        property ? t.checker.getTypeOfSymbol(property) : t.shapes.typeOf(element),
        argumentIn,
      );
      this.finish(element.name, variable);
      return key;
    });
  }

  /** The value of an option in a call, or the function itself where that cannot be told. */
  private optionIn(options: ts.Expression | undefined, key: string): ts.Node | undefined {
    const literal = options && bare(options);
    if (!literal || !ts.isObjectLiteralExpression(literal)) return literal && this.func;
    const mayBeSpread =
      literal.properties.some(ts.isSpreadAssignment) && this.t.shapes.property(this.t.shapes.typeOf(literal), key);
    return mayBeSpread ? this.func : propertyNamed(literal, key);
  }

  /** An object that is only read property by property is as many parameters. */
  private addReads(options: ts.Identifier, parameter: ts.ParameterDeclaration, type: ts.Type): string[] {
    const { t } = this;
    const reads = t.usage.references(options).map(({ parent }) => parent);
    const isRead = (node: ts.Node): node is ts.PropertyAccessExpression =>
      ts.isPropertyAccessExpression(node) && !isWritten(node) && isIdentifier(t.conventions.keyword(node.name.text));
    if (!reads.every(isRead)) return this.addRest(options);
    const keys = [...new Set(reads.map((read) => read.name.text))];
    for (const key of keys) {
      const variable = t.names.claim(this.keywordFor(key, options));
      const isOptional =
        this.style.keywords !== "exact" && (!t.shapes.alwaysHas(type, key) || parameter.questionToken !== undefined);
      this.items.push(isOptional ? { keyword: variable.text, value: NONE } : { value: variable });
      for (const read of reads.filter((node) => node.name.text === key)) t.known.set(read, variable);
    }
    return keys;
  }

  private addRest(variable: ts.Identifier): string[] {
    const { t } = this;
    if (this.style.keywords === "exact" || this.rest) {
      throw new Refusal(
        variable,
        "Bazel passes these by name, and not as one object",
        "Destructure the ones that are needed.",
      );
    }
    const rest = declareVariable(t, variable);
    this.rest = { star: "**", value: rest };
    const keys = t.shapes.properties(t.shapes.typeOf(variable)).map((property) => property.name);
    const respelt = keys.filter((key) => t.conventions.keyword(key) !== fieldName(key));
    if (t.usage.references(variable).every((use) => isPassedOn(t, use))) t.keywordRests.add(t.usage.symbolAt(variable));
    else if (respelt.length > 0) {
      const names = respelt.map((key) => ({ key: string(t.conventions.keyword(key)), value: string(fieldName(key)) }));
      this.prologue.push(assign(rest, js("rename_keys", rest, dict(...names))));
    }
    this.finish(variable, rest);
    return keys;
  }
}

export const nameOf = ({ keyword, value }: Item): string => keyword ?? (value.kind === "name" ? value.text : "");

/** Whether a use of an object only hands it to a rule or a macro, whole or in a spread. */
function isPassedOn(t: Translator, use: ts.Identifier): boolean {
  const argument = ts.isSpreadAssignment(use.parent) ? use.parent.parent : use;
  const { parent } = argument;
  if (!ts.isCallExpression(parent) || parent.arguments.at(-1) !== argument) return false;
  const callee = t.usage.functionAt(parent.expression);
  if (callee) return callee.parameters.length === parent.arguments.length && t.conventions.takesKeywords(callee);
  return /^(?:Rule|Macro)$/.test(t.shapes.apiName(t.shapes.typeOf(parent.expression)) ?? "");
}
