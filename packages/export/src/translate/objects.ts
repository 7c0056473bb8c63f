// Array and object literals, and objects that become keyword arguments.
import ts from "typescript";
import { fieldName } from "../program/conventions";
import { bare, isNullish, keyText, operatorOf, valueOf } from "../program/nodes";
import { Refusal, refusedSyntax } from "../program/refusals";
import { binary, call, choice, dict, type Expression, isIdentifier, type Item, list, string } from "../starlark/syntax";
import { functionLiteral } from "./functions";
import { asDict, keyOf, starlarkField } from "./members";
import { js, type Translator } from "./translator";
import { condition, copyOf, elementsOf } from "./values";

export type PropertyValue = ts.Expression | ts.MethodDeclaration;

/** The elements of an array literal, or the arguments of a call, as one list. */
export function listOf(t: Translator, elements: readonly ts.Expression[]): Expression {
  const parts: (Expression | Item[])[] = [];
  for (const element of elements) {
    const last = parts.at(-1);
    if (ts.isSpreadElement(element)) {
      const items = elementsOf(t, element.expression);
      parts.push(t.shapes.at(element.expression) === "set" ? call("list", items) : items);
      continue;
    }
    const item = { value: t.expression(element), ...t.comments.around(element) };
    if (Array.isArray(last)) last.push(item);
    else parts.push([item]);
  }
  const lists = parts.map((part) => (Array.isArray(part) ? list(...part) : part));
  return lists.length === 0 ? list() : copyOf(lists.reduce((sum, next) => binary(sum, "+", next)));
}

export function propertyValue(t: Translator, value: PropertyValue): Expression {
  return ts.isMethodDeclaration(value) ? functionLiteral(t, value) : t.expression(value);
}

function requireValue(property: ts.ObjectLiteralElementLike): PropertyValue {
  const value = valueOf(property);
  if (value) return value;
  throw refusedSyntax(property) ?? new Refusal(property, "this property cannot be exported", "Write name: value.");
}

/** What `...value` adds to an object. `convert` gets each dict, with its type. */
function spreadOf(
  t: Translator,
  expression: ts.Expression,
  convert = (value: Expression, _node: ts.Expression) => value,
): Expression {
  const node = bare(expression);
  if (isNullish(node)) return dict();
  if (ts.isConditionalExpression(node)) {
    return choice(
      condition(t, node.condition),
      spreadOf(t, node.whenTrue, convert),
      spreadOf(t, node.whenFalse, convert),
    );
  }
  if (ts.isBinaryExpression(node) && operatorOf(node) === "&&")
    return choice(condition(t, node.left), spreadOf(t, node.right, convert), dict());
  const type = t.shapes.typeOf(expression);
  const value = t.expression(expression);
  if (!t.shapes.mayBeAbsent(type) || t.shapes.of(type) === "unknown")
    return convert(asDict(t, value, type, node), expression);
  return convert(t.shapes.of(type) === "object" ? binary(value, "or", dict()) : js("to_dict", value), expression);
}

/** Runs of entries, and the dicts that are spread between them. */
type Parts = (Item[] | Expression)[];

function addEntry(parts: Parts, item: Item): void {
  const last = parts.at(-1);
  if (Array.isArray(last)) last.push(item);
  else parts.push([item]);
}

function merge(parts: Parts): Expression {
  const dicts = parts.map((part) => (Array.isArray(part) ? dict(...part) : part));
  if (dicts.length === 1 && !Array.isArray(parts[0])) return call("dict", dicts[0]);
  return dicts.length === 0 ? dict() : dicts.reduce((sum, next) => binary(sum, "|", next));
}

/** JavaScript puts keys that are array indices first, in order of size. */
function checkKeyOrder(node: ts.ObjectLiteralExpression): void {
  const keys = node.properties.flatMap((property) => keyText(property.name) ?? []);
  const reordered = Object.keys(Object.fromEntries(keys.map((key) => [key, true])));
  if (reordered.length === keys.length && reordered.some((key, position) => key !== keys[position])) {
    throw new Refusal(
      node,
      "JavaScript reorders keys that are numbers, and Starlark does not",
      "List them first and in rising order, or use a Map.",
    );
  }
}

export function objectLiteral(
  t: Translator,
  node: ts.ObjectLiteralExpression,
  valueFor = (value: PropertyValue) => propertyValue(t, value),
): Expression {
  const expected = t.checker.getContextualType(node);
  // It stands in for a value of the API's, such as a matcher.
  if (expected && t.shapes.of(expected) === "record" && t.shapes.apiName(expected)) {
    return call("struct", ...keywordsOf(t, node, { spell: (key) => starlarkField(t, expected, key) }));
  }
  checkKeyOrder(node);
  const parts: Parts = [];
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      parts.push(spreadOf(t, property.expression));
      continue;
    }
    const { name } = property;
    const key = ts.isComputedPropertyName(name) ? keyOf(t, name.expression) : string(fieldName(name.text));
    addEntry(parts, {
      key,
      value: documented(t, property, valueFor(requireValue(property))),
      ...t.comments.around(property),
    });
  }
  return merge(parts);
}

/** The JSDoc above an attribute is its `doc`. */
function documented(t: Translator, property: ts.ObjectLiteralElementLike, value: Expression): Expression {
  const isAttribute =
    value.kind === "call" &&
    value.callee.kind === "dot" &&
    value.callee.object.kind === "name" &&
    value.callee.object.text === "attr";
  return isAttribute ? withDoc(t, property, value) : value;
}

/** Adds the JSDoc above `node` to a call as its `doc`, unless it has one. */
export function withDoc(t: Translator, node: ts.Node, value: Expression): Expression {
  if (value.kind !== "call" || value.items.some(({ keyword, star }) => keyword === "doc" || star)) return value;
  const doc = t.comments.doc(node).join("\n");
  if (doc === "") return value;
  return {
    ...value,
    items: [{ keyword: "doc", value: { kind: "string", value: doc, isBlock: doc.includes("\n") } }, ...value.items],
  };
}

export interface KeywordStyle {
  spell(key: string): string;
  /** The Starlark for an option that needs more than translating. */
  value?(key: string, value: PropertyValue): Expression | undefined;
  /** Whether the callee tells None from an option that was left out. */
  refusesNone?(key: string): boolean;
  /** The only options that the callee takes, where an object may have more. */
  readonly only?: readonly string[];
}

/** An object of options as keyword arguments. */
export function keywordsOf(t: Translator, options: ts.Expression, style: KeywordStyle): Item[] {
  const node = bare(options);
  if (isNullish(node)) return [];
  const spread = (source: ts.Expression) => spreadOf(t, source, (value, part) => respelt(t, value, part, style));
  if (!ts.isObjectLiteralExpression(node)) return [{ star: "**", value: spread(options) }];
  const parts: Parts = [];
  const keys: string[] = [];
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      parts.push(spread(property.expression));
      continue;
    }
    const given = requireValue(property);
    const key = keyText(property.name);
    const value = (key !== undefined && style.value?.(key, given)) || propertyValue(t, given);
    const spelt =
      key === undefined ? keyOf(t, (property.name as ts.ComputedPropertyName).expression) : string(style.spell(key));
    const item = { key: spelt, value, ...t.comments.around(property) };
    const mayBeLeftOut = key !== undefined && style.refusesNone?.(key) && t.shapes.mayBeAbsent(t.shapes.typeOf(given));
    if (mayBeLeftOut) parts.push(js("without_none", dict(item)));
    else if (key === undefined || !isIdentifier(style.spell(key))) parts.push(dict(item));
    else addEntry(parts, item);
    if (key !== undefined) keys.push(key);
  }
  const overlaps = node.properties.some((property) =>
    ts.isSpreadAssignment(property)
      ? keys.some((key) => mayHold(t, property.expression, key))
      : keyText(property.name) === undefined,
  );
  if (overlaps) return [{ star: "**", value: merge(parts) }];
  const spreads = parts.flatMap((part) => (Array.isArray(part) ? [] : part));
  const named = parts.flatMap((part) => (Array.isArray(part) ? part : []));
  const items = named.map(({ key, ...item }): Item => ({
    ...item,
    keyword: key?.kind === "string" ? key.value : undefined,
  }));
  return spreads.length === 0
    ? items
    : [...items, { star: "**", value: spreads.reduce((sum, next) => binary(sum, "|", next)) }];
}

/** Whether a spread may hold a key too, which Starlark would refuse as a repeated keyword. */
function mayHold(t: Translator, spread: ts.Expression, key: string): boolean {
  const node = bare(spread);
  if (ts.isConditionalExpression(node)) return mayHold(t, node.whenTrue, key) || mayHold(t, node.whenFalse, key);
  if (ts.isBinaryExpression(node) && operatorOf(node) === "&&") return mayHold(t, node.right, key);
  const declaration = t.usage.symbolAt(node)?.valueDeclaration;
  if (
    declaration &&
    ts.isBindingElement(declaration) &&
    declaration.dotDotDotToken &&
    ts.isObjectBindingPattern(declaration.parent)
  ) {
    if (declaration.parent.elements.some(({ propertyName, name }) => keyText(propertyName ?? name) === key))
      return false;
  }
  const type = t.shapes.typeOf(spread);
  return t.shapes.hasAnyKey(type) || t.shapes.of(type) === "unknown" || t.shapes.property(type, key) !== undefined;
}

/** A dict whose keys are the callee's keywords. */
function respelt(
  t: Translator,
  value: Expression,
  node: ts.Expression,
  { spell, refusesNone, only }: KeywordStyle,
): Expression {
  const stored = t.keywordRests.has(t.usage.symbolAt(bare(node))) ? t.conventions.keyword : fieldName;
  const properties = t.shapes.properties(t.shapes.typeOf(node));
  const keys = properties.map(({ name }) => name);
  const wanted =
    only && keys.some((key) => !only.includes(key))
      ? js("only", value, list(...only.map((key) => string(stored(key)))))
      : value;
  const renames = new Map(keys.filter((key) => spell(key) !== stored(key)).map((key) => [stored(key), spell(key)]));
  const mayHoldNone = properties.some(
    (property) => refusesNone?.(property.name) && t.shapes.mayBeAbsent(t.checker.getTypeOfSymbol(property)),
  );
  const renamed = renames.size === 0 ? wanted : renameKeys(wanted, renames);
  return mayHoldNone ? js("without_none", renamed) : renamed;
}

function renameKeys(value: Expression, renames: ReadonlyMap<string, string>): Expression {
  if (value.kind !== "dict")
    return js(
      "rename_keys",
      value,
      dict(...[...renames].map(([from, to]) => ({ key: string(from), value: string(to) }))),
    );
  const renamed = (key: Expression | undefined) =>
    key?.kind === "string" ? string(renames.get(key.value) ?? key.value) : key;
  return dict(...value.items.map((item) => ({ ...item, key: renamed(item.key) })));
}
