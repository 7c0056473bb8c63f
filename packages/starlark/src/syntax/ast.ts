import type { Signature } from "../calls/signature";
import type { Value } from "../values/value";

// Each node's `offset` is where Bazel points when the node fails: a call's `(`, a field's `.`, an operator.

/** What a name refers to. A `cell` is a local that a nested function captures. */
export interface Binding {
  readonly name: string;
  scope: "local" | "cell" | "global" | "predeclared";
  /** Its place among the function's locals, or the file's globals. */
  readonly slot: number;
  /** For a predeclared name. */
  readonly value: Value;
}

export interface Name {
  readonly kind: "name";
  readonly offset: number;
  readonly name: string;
  /** It is a variable that is declared with a type. */
  readonly isAnnotated?: boolean;
  /** Set by the resolver. */
  binding: Binding;
}

/** The binding of every name until the resolver has run. */
export const UNRESOLVED: Binding = { name: "", scope: "predeclared", slot: -1, value: null };

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly offset: number;
}

export interface Literal extends Node<"literal"> {
  readonly value: Value;
}

export interface Sequence extends Node<"list" | "tuple"> {
  readonly items: readonly Expression[];
}

export interface Entry {
  readonly offset: number;
  readonly key: Expression;
  readonly value: Expression;
}

export interface DictDisplay extends Node<"dict"> {
  readonly entries: readonly Entry[];
}

export interface Loop {
  readonly offset: number;
  readonly target: Expression;
  readonly iterable: Expression;
}

export interface ForClause extends Node<"for">, Loop {
  /** The steps that one turn takes. Set by the resolver. */
  cost: number;
}

export interface IfClause extends Node<"if"> {
  readonly condition: Expression;
}

export interface Comprehension extends Node<"comprehension"> {
  /** Only a dict comprehension has a key. */
  readonly key: Expression | undefined;
  readonly value: Expression;
  readonly clauses: readonly (ForClause | IfClause)[];
}

export interface Unary extends Node<"unary"> {
  readonly operator: string;
  readonly operand: Expression;
}

export interface Operation {
  readonly offset: number;
  readonly operator: string;
  readonly operand: Expression;
}

/** Operations applied from left to right. Being flat, a sum of any length needs no recursion. */
export interface Binary extends Node<"binary"> {
  readonly first: Expression;
  readonly rest: Operation[];
}

export interface Logical extends Node<"and" | "or"> {
  readonly operands: Expression[];
}

export interface Conditional extends Node<"conditional"> {
  readonly condition: Expression;
  readonly ifTrue: Expression;
  readonly ifFalse: Expression;
}

export interface Dot extends Node<"dot"> {
  readonly object: Expression;
  readonly name: string;
}

export interface Index extends Node<"index"> {
  readonly object: Expression;
  readonly key: Expression;
}

export interface Slice extends Node<"slice"> {
  readonly object: Expression;
  /** Start, stop and step. One that is left out is the literal None. */
  readonly bounds: readonly [Expression, Expression, Expression];
}

export interface Spread {
  readonly offset: number;
  readonly value: Expression;
}

export interface Call extends Node<"call"> {
  readonly callee: Expression;
  /** The positional arguments, then one for each of `names`. */
  readonly args: Expression[];
  readonly names: string[];
  star: Spread | undefined;
  starStar: Spread | undefined;
}

/** A lambda, or what a `def` assigns to its name. */
export interface FunctionNode extends Node<"function"> {
  readonly name: string;
  readonly signature: Signature;
  /** In the order written, which is also the order of their slots. */
  readonly parameters: readonly { readonly name: Name; readonly fallback: Expression | undefined }[];
  readonly body: Block;
  readonly layout: Layout;
  /** Set where the body was skipped, and so is empty. Gives the whole function. */
  complete?: () => FunctionNode;
}

/** What the resolver learns about a function or a file. */
export class Layout {
  slots = 0;
  /** The name of the variable in each slot. */
  readonly names: string[] = [];
  /** The slots of its own locals that nested functions capture. */
  readonly cells: number[] = [];
  /** The cells it takes from the enclosing function: their slots there, and here. */
  readonly captures: { readonly outer: number; readonly inner: number }[] = [];
  /** How many nodes it has, and how deeply they nest. */
  size = 0;
  depth = 0;
}

export type Expression =
  | Name
  | Literal
  | Sequence
  | DictDisplay
  | Comprehension
  | Unary
  | Binary
  | Logical
  | Conditional
  | Dot
  | Index
  | Slice
  | Call
  | FunctionNode;

export interface Block {
  readonly offset: number;
  readonly statements: readonly Statement[];
  /** The steps that running it takes, nested blocks aside. Set by the resolver. */
  cost: number;
}

export interface ExpressionStatement extends Node<"expression" | "return"> {
  readonly value: Expression;
}

export interface Assignment extends Node<"assign" | "augment"> {
  readonly target: Expression;
  /** For `x += y`, the `+`. */
  readonly operator: string;
  readonly operatorOffset: number;
  readonly value: Expression;
}

export interface Definition extends Node<"def"> {
  readonly target: Name;
  readonly value: FunctionNode;
}

/** An `if` with all its `elif`s. */
export interface If extends Node<"if"> {
  readonly branches: readonly { readonly offset: number; readonly condition: Expression; readonly body: Block }[];
  readonly otherwise: Block | undefined;
}

export interface For extends Node<"for">, Loop {
  readonly body: Block;
  /** Whether a `break` or a `return` can end it early. Set by the resolver. */
  exits: boolean;
}

export interface Load extends Node<"load"> {
  readonly module: string;
  readonly moduleOffset: number;
  readonly symbols: readonly { readonly offset: number; readonly original: string; readonly local: Name }[];
}

/** A statement that does nothing when it runs: `pass`, a type alias, or a variable's type alone. */
export interface Pass extends Node<"pass"> {
  readonly isAlias?: boolean;
  /** The variable. */
  readonly target?: Name;
}

export type Statement =
  ExpressionStatement | Assignment | Definition | If | For | Load | Node<"break"> | Node<"continue"> | Pass;

export function isDocstring(statement: Statement): boolean {
  return (
    statement.kind === "expression" && statement.value.kind === "literal" && typeof statement.value.value === "string"
  );
}
