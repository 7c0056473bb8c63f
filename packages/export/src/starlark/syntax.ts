// The Starlark that the export writes, as a tree.

export interface Comments {
  /** Lines above it, without their `#`. */
  readonly before?: readonly string[];
  /** At the end of its line. */
  readonly after?: string;
}

/** An element of a list, an entry of a dict, an argument or a parameter. */
export interface Item extends Comments {
  readonly value: Expression;
  readonly key?: Expression;
  readonly keyword?: string;
  readonly star?: "*" | "**";
}

export interface Name {
  readonly kind: "name";
  readonly text: string;
  /** Where it is defined, if not in the running function. `native` is a member of that module, or a global of BUILD. */
  readonly scope?: "builtin" | "native" | "file";
  readonly load?: { readonly file: string; readonly name: string };
}

export type Clause = { readonly target: Expression; readonly source: Expression } | { readonly condition: Expression };

export interface Comprehension {
  readonly kind: "comprehension";
  readonly key?: Expression;
  readonly value: Expression;
  readonly clauses: readonly Clause[];
}

export type Expression =
  | Name
  | Comprehension
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "string"; readonly value: string; readonly isBlock?: boolean }
  | { readonly kind: "list" | "tuple" | "dict"; readonly items: readonly Item[]; readonly isTall?: boolean }
  | { readonly kind: "call"; readonly callee: Expression; readonly items: readonly Item[]; readonly isTall?: boolean }
  | { readonly kind: "dot"; readonly object: Expression; readonly name: string }
  | { readonly kind: "index"; readonly object: Expression; readonly index: Expression }
  | { readonly kind: "slice"; readonly object: Expression; readonly bounds: readonly (Expression | undefined)[] }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "choice"; readonly condition: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: "lambda"; readonly parameters: readonly Item[]; readonly body: Expression };

export interface Definition {
  readonly kind: "def";
  readonly name: string;
  readonly parameters: readonly Item[];
  readonly doc?: readonly string[];
  readonly body: readonly Statement[];
}

export type Statement = Comments & { readonly isSpaced?: boolean } & (
    | Definition
    | { readonly kind: "expression"; readonly value: Expression }
    | { readonly kind: "assign"; readonly target: Expression; readonly operator: string; readonly value: Expression }
    | { readonly kind: "if"; readonly condition: Expression; readonly yes: Block; readonly no: Block }
    | { readonly kind: "for"; readonly target: Expression; readonly source: Expression; readonly body: Block }
    | { readonly kind: "return"; readonly value?: Expression }
    | { readonly kind: "break" | "continue" | "comment" }
  );

export type Block = readonly Statement[];

const KEYWORDS = new Set(
  (
    "and as assert break class continue def del elif else except finally for from global if import in is lambda load " +
    "nonlocal not or pass raise return try while with yield"
  ).split(" "),
);

export const isIdentifier = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text) && !KEYWORDS.has(text);

export const name = (text: string): Name => ({ kind: "name", text });
export const builtin = (text: string): Name => ({ kind: "name", text, scope: "builtin" });
export const native = (text: string): Name => ({ kind: "name", text, scope: "native" });
export const string = (value: string): Expression => ({ kind: "string", value });
export const number = (value: number): Expression => ({ kind: "literal", text: String(value) });
export const NONE: Expression = { kind: "literal", text: "None" };
export const TRUE: Expression = { kind: "literal", text: "True" };
export const FALSE: Expression = { kind: "literal", text: "False" };

const asItem = (part: Expression | Item): Item => ("kind" in part ? { value: part } : part);

export const list = (...parts: (Expression | Item)[]): Expression => ({ kind: "list", items: parts.map(asItem) });
export const tuple = (...parts: Expression[]): Expression => ({ kind: "tuple", items: parts.map(asItem) });
export const dict = (...items: Item[]): Expression => ({ kind: "dict", items });
export const index = (object: Expression, key: Expression): Expression => ({ kind: "index", object, index: key });

export function call(callee: Expression | string, ...parts: (Expression | Item)[]): Expression {
  return { kind: "call", callee: typeof callee === "string" ? builtin(callee) : callee, items: parts.map(asItem) };
}

export function dot(object: Expression, field: string): Expression {
  return isIdentifier(field) ? { kind: "dot", object, name: field } : call("getattr", object, string(field));
}

export function method(object: Expression, field: string, ...parts: (Expression | Item)[]): Expression {
  return call(dot(object, field), ...parts);
}

export function slice(object: Expression, ...bounds: (Expression | undefined)[]): Expression {
  const [start, end, ...step] = bounds;
  return { kind: "slice", object, bounds: [start && integerOf(start) === 0 ? undefined : start, end, ...step] };
}

export function binary(left: Expression, operator: string, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

export function choice(condition: Expression, yes: Expression, no: Expression): Expression {
  return { kind: "choice", condition, yes, no };
}

export function lambda(parameters: readonly Expression[], body: Expression): Expression {
  return { kind: "lambda", parameters: parameters.map(asItem), body };
}

export function comprehension(value: Expression, ...clauses: Clause[]): Comprehension {
  return { kind: "comprehension", value, clauses };
}

const OPPOSITES: Partial<Record<string, string>> = { "==": "!=", "!=": "==", in: "not in", "not in": "in" };

export function not(operand: Expression): Expression {
  const opposite = operand.kind === "binary" ? OPPOSITES[operand.operator] : undefined;
  return operand.kind === "binary" && opposite
    ? { ...operand, operator: opposite }
    : { kind: "unary", operator: "not", operand };
}

export const isPresent = (value: Expression): Expression => binary(value, "!=", NONE);

export function integerOf(value: Expression): number | undefined {
  return value.kind === "literal" && /^-?\d+$/.test(value.text) ? Number(value.text) : undefined;
}

/** `value + amount`, with constants folded. */
export function offset(value: Expression, amount: number): Expression {
  const known = integerOf(value);
  if (known !== undefined) return number(known + amount);
  return amount === 0 ? value : binary(value, amount < 0 ? "-" : "+", number(Math.abs(amount)));
}

export const run = (value: Expression): Statement => ({ kind: "expression", value });

export function assign(target: Expression, value: Expression, operator = "="): Statement {
  return { kind: "assign", target, operator, value };
}

export function when(condition: Expression, yes: Block, no: Block = []): Statement {
  return { kind: "if", condition, yes, no };
}

export type Node = Expression | Statement;

/** Every expression and statement in a tree, outermost first. */
export function nodesIn(tree: unknown, found: Node[] = []): Node[] {
  if (typeof tree !== "object" || tree === null) return found;
  if ("kind" in tree) found.push(tree as Node);
  for (const child of Object.values(tree)) nodesIn(child, found);
  return found;
}

export const namesIn = (tree: unknown): Name[] => nodesIn(tree).filter((node) => node.kind === "name");
