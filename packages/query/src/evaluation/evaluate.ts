import { didYouMean, RulesimError } from "@rulesim/starlark";
import {
  type Call,
  type Expression,
  isVariableName,
  type Operation,
  type Signature,
  variableOf,
} from "../language/expression";

/** The arguments of a call by position. The parser has checked their types, and an expression is evaluated when asked for. */
export interface Arguments<Node> {
  readonly call: Call;
  set(position: number): ReadonlySet<Node>;
  word(position: number): string;
  /** Undefined if it was left out. */
  integer(position: number): number | undefined;
}

/** `Scope` is whatever holds the targets, which a function's first parameter receives. */
export interface QueryFunction<Node, Scope> extends Signature {
  evaluate(scope: Scope, args: Arguments<Node>): Iterable<Node>;
}

export type Functions<Node, Scope> = ReadonlyMap<string, QueryFunction<Node, Scope>>;

type Variables<Node> = ReadonlyMap<string, ReadonlySet<Node>>;

/** The targets that an expression stands for, in the order that they were found. */
export function evaluate<Node, Scope extends { match(pattern: string): Iterable<Node> }>(
  query: Expression,
  scope: Scope,
  functions: Functions<Node, Scope>,
): ReadonlySet<Node> {
  function valueOf(expression: Expression, variables: Variables<Node>): ReadonlySet<Node> {
    switch (expression.kind) {
      case "word": {
        const name = variableOf(expression);
        return name === undefined ? new Set(scope.match(expression.text)) : lookUp(name, variables);
      }
      case "set":
        return new Set(expression.words.flatMap((word) => [...valueOf(word, variables)]));
      case "let": {
        const { name, value, body } = expression;
        if (!isVariableName(name)) throw new RulesimError(`invalid variable name '${name}' in let expression`);
        return valueOf(body, new Map(variables).set(name, valueOf(value, variables)));
      }
      case "operation":
        return combine(expression, (operand) => valueOf(operand, variables));
      case "call":
        return new Set(
          functions.get(expression.name)?.evaluate(scope, {
            call: expression,
            set: (position) => valueOf(expression.args[position] as Expression, variables),
            word: (position) => expression.args[position] as string,
            integer: (position) => expression.args[position] as number | undefined,
          }),
        );
    }
  }
  return valueOf(query, new Map());
}

function lookUp<Node>(name: string, variables: Variables<Node>): ReadonlySet<Node> {
  const value = variables.get(name);
  if (!value) throw new RulesimError(`undefined variable '${name}'${didYouMean(name, variables.keys())}`);
  return value;
}

function combine<Node>({ first, rest }: Operation, valueOf: (operand: Expression) => ReadonlySet<Node>): Set<Node> {
  const result = new Set(valueOf(first));
  for (const { operator, operand } of rest) {
    const other = valueOf(operand);
    if (operator === "+" || operator === "union") for (const node of other) result.add(node);
    else if (operator === "-" || operator === "except") for (const node of other) result.delete(node);
    else for (const node of result) if (!other.has(node)) result.delete(node);
  }
  return result;
}
