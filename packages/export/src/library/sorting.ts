import ts from "typescript";
import { bare, codeIn, isFunction, isMethodCall, operatorOf } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { call, type Expression, type Item, lambda, TRUE } from "../starlark/syntax";
import { isOneExpression, soleResult } from "../translate/functions";
import { js, type Translator } from "../translate/translator";
import { textOf } from "../translate/values";
import { helperFor, plainFunction } from "./callbacks";
import type { MethodCall } from "./method-call";

/** A new list in the order that `sort()` would give. */
export function sortedCopy(c: MethodCall): Expression {
  const { t } = c;
  const source =
    c.self.kind === "call" && c.self.callee.kind === "name" && c.self.callee.text === "list"
      ? c.self.items[0].value
      : c.self;
  const comparator = c.node.arguments.at(0);
  if (!comparator) return call("sorted", source, ...textKey(t, t.shapes.element(c.type), c.node));
  const key = keyOf(t, comparator);
  return key ? call("sorted", source, ...key) : js(helperFor(c, "sort"), source, plainFunction(t, comparator, 2));
}

/** With no comparator, JavaScript sorts by text: 10 comes before 9. */
function textKey(t: Translator, type: ts.Type, place: ts.Node): Item[] {
  if (t.shapes.all(type).has("undefined"))
    throw new Refusal(place, "sort() puts undefined last, which cannot be exported", "Filter it out first.");
  return t.names.within("function", () => {
    const item = t.names.temporary("item");
    const text = textOf(t, item, type, place);
    if (text === item) return [];
    return [
      { keyword: "key", value: text.kind === "call" && text.items.length === 1 ? text.callee : lambda([item], text) },
    ];
  });
}

/** `(a, b) => f(a) - f(b)` and `f(a).localeCompare(f(b))` sort by a key. */
function keyOf(t: Translator, comparator: ts.Expression): Item[] | undefined {
  const func = bare(comparator);
  const result =
    isFunction(func) && isOneExpression(func) && func.parameters.length === 2 ? soleResult(func) : undefined;
  if (!result || !isFunction(func) || t.usage.hasEffects(result)) return undefined;
  const body = bare(result);
  const isByLocale = isMethodCall(body, /^localeCompare$/) && body.arguments.length === 1;
  const sides = isByLocale
    ? [body.expression.expression, body.arguments[0]]
    : ts.isBinaryExpression(body) && operatorOf(body) === "-"
      ? [body.left, body.right]
      : [];
  const [first, second] = func.parameters.map(({ name }) => name);
  if (sides.length === 0 || !ts.isIdentifier(first) || !ts.isIdentifier(second)) return undefined;
  // The text of a side with one parameter blanked out. A side that mentions the other has none.
  const outline = (side: ts.Expression, own: ts.Identifier, other: ts.Identifier) => {
    const names = codeIn(side).filter(ts.isIdentifier);
    const uses = names.filter((name) => t.usage.references(own).includes(name));
    if (uses.length === 0 || names.some((name) => t.usage.references(other).includes(name))) return undefined;
    return uses.reduceRight(
      (text, use) => `${text.slice(0, use.getStart() - side.getStart())}\0${text.slice(use.end - side.getStart())}`,
      side.getText(),
    );
  };
  const order = [
    [first, second],
    [second, first],
  ].find(([a, b]) => outline(sides[0], a, b) !== undefined && outline(sides[0], a, b) === outline(sides[1], b, a));
  if (!order || (!isByLocale && t.shapes.at(sides[0]) !== "number")) return undefined;
  t.inlined.add(func);
  return t.names.within("function", () => {
    const item = t.names.declare(order[0]);
    const key = isByLocale ? js("locale_key", t.expression(sides[0])) : t.expression(sides[0]);
    const isCall =
      key.kind === "call" &&
      key.items.length === 1 &&
      key.items[0].value.kind === "name" &&
      key.callee.kind === "dot" &&
      key.callee.object.kind === "name" &&
      key.callee.object.load;
    const keyItems = key.kind === "name" ? [] : [{ keyword: "key", value: isCall ? key.callee : lambda([item], key) }];
    return order[0] === first ? keyItems : [...keyItems, { keyword: "reverse", value: TRUE }];
  });
}
