import { isKeyword } from "./lexer";

export type Operator = "+" | "union" | "-" | "except" | "^" | "intersect";

/** A target pattern, or a `$variable`. */
export interface Word {
  readonly kind: "word";
  readonly text: string;
}

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly (Expression | string | number)[];
}

/** Operators share one precedence and associate to the left, so a run of them is a flat list. */
export interface Operation {
  readonly kind: "operation";
  readonly first: Expression;
  readonly rest: readonly { readonly operator: Operator; readonly operand: Expression }[];
}

export type Expression =
  | Word
  | Call
  | Operation
  | { readonly kind: "set"; readonly words: readonly Word[] }
  | { readonly kind: "let"; readonly name: string; readonly value: Expression; readonly body: Expression };

/** What the parser needs to know of a function. */
export interface Signature {
  readonly parameters: readonly ("expression" | "word" | "integer")[];
  /** How many of the last parameters may be left out. */
  readonly optional?: number;
  /** The last parameter may be given any number of times. */
  readonly repeats?: boolean;
}

export const isVariableName = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);

export function variableOf({ text }: Word): string | undefined {
  return text.startsWith("$") && isVariableName(text.slice(1)) ? text.slice(1) : undefined;
}

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "word":
      return [];
    case "set":
      return expression.words;
    case "let":
      return [expression.value, expression.body];
    case "call":
      return expression.args.filter((argument) => typeof argument === "object");
    case "operation":
      return [expression.first, ...expression.rest.map(({ operand }) => operand)];
  }
}

/** An expression and everything in it, from left to right. */
export function descendantsOf(expression: Expression): Expression[] {
  return [expression, ...childrenOf(expression).flatMap(descendantsOf)];
}

export function patternsIn(expression: Expression): string[] {
  const words = descendantsOf(expression).filter((part) => part.kind === "word");
  return [...new Set(words.filter((word) => variableOf(word) === undefined).map(({ text }) => text))];
}

/** An expression as Bazel shows it in an error. */
export function formatExpression(expression: Expression): string {
  switch (expression.kind) {
    case "word": {
      const { text } = expression;
      if (!isKeyword(text) && !/^$|[ "#&'()+,;<=>?[\]{|}]/.test(text)) return text;
      return text.includes('"') ? `'${text}'` : `"${text}"`;
    }
    case "set":
      return `set(${expression.words.map(formatExpression).join(" ")})`;
    case "let":
      return `let ${expression.name} = ${formatExpression(expression.value)} in ${formatExpression(expression.body)}`;
    case "call":
      return `${expression.name}(${expression.args.map(formatArgument).join(", ")})`;
    case "operation":
      return expression.rest.reduce(
        (left, { operator, operand }) => `(${left} ${operator} ${formatExpression(operand)})`,
        formatExpression(expression.first),
      );
  }
}

function formatArgument(argument: Call["args"][number]): string {
  if (typeof argument === "object") return formatExpression(argument);
  return typeof argument === "string" ? `'${argument}'` : String(argument);
}
