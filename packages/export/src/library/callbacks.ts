// The callbacks of map, filter and their kin, as the parts of a comprehension.
import ts from "typescript";
import { bare, boundNames, codeIn, isFunction, isMethodCall } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { call, type Expression, index, name, namesIn, number, tuple } from "../starlark/syntax";
import { calledAs, conventionOf, functionLiteral, isOneExpression, soleResult } from "../translate/functions";
import { destructure, nameFor, tupleVariables } from "../translate/patterns";
import { js, type Translator } from "../translate/translator";
import { condition, textOf, truthOf } from "../translate/values";
import type { MethodCall } from "./method-call";

/** `for target in source`, and what the callback gives for each `item`. */
export interface Turn {
  readonly target: Expression;
  readonly source: Expression;
  readonly item: Expression;
  readonly result: Expression;
}

export interface Items {
  readonly source: Expression;
  readonly itemType: ts.Type;
  /** Only the truth of the result matters. */
  readonly isTest?: boolean;
  /** The target must be one name, as for a lambda. */
  readonly needsName?: boolean;
  /** The name that the item has already. */
  readonly item?: Expression;
}

export function turnOf(t: Translator, callback: ts.Expression, items: Items): Turn {
  const func = bare(callback);
  const result =
    isFunction(func) &&
    isOneExpression(func) &&
    !func.parameters.some((parameter) => parameter.dotDotDotToken ?? parameter.initializer)
      ? soleResult(func)
      : undefined;
  if (!isFunction(func) || !result) return calling(t, func, items);
  const whole = func.parameters.at(2)?.name;
  if (whole && (!ts.isIdentifier(whole) || t.usage.hasEffects((callback.parent as ts.CallExpression).expression))) {
    throw new Refusal(whole, "this third parameter cannot be exported", "Name the array in a const, and use that.");
  }
  t.inlined.add(func);
  return t.names.within("function", () => {
    if (whole) {
      // The callback repeats the array's expression, so nothing may hide the names in that.
      for (const { text } of namesIn(items.source)) t.names.claim(text);
      t.names.bind(whole, items.source);
    }
    const [pattern, position] = func.parameters.map((parameter) => parameter.name) as (ts.BindingName | undefined)[];
    const pair = position && items.needsName ? t.names.temporary("pair") : undefined;
    const { target, item } = bindItem(t, pattern, pair ? { ...items, item: index(pair, number(1)) } : items);
    const counter = position && bindItem(t, position, { ...items, item: pair && index(pair, number(0)) }).target;
    return {
      target: pair ?? (counter ? tuple(counter, target) : target),
      source: counter ? call("enumerate", items.source) : items.source,
      item,
      result: items.isTest ? condition(t, result) : t.expression(result),
    };
  });
}

function bindItem(
  t: Translator,
  pattern: ts.BindingName | undefined,
  { itemType, isTest, needsName, item: given }: Items,
): Pick<Turn, "target" | "item"> {
  const variables = pattern && !isTest && !needsName && !given ? tupleVariables(t, pattern) : undefined;
  if (variables) {
    const target = tuple(...variables.map((variable) => (variable ? t.names.declare(variable) : name("_"))));
    return { target, item: target };
  }
  const isUnused = !pattern || (ts.isIdentifier(pattern) && t.usage.references(pattern).length === 0);
  const own = () =>
    pattern && ts.isIdentifier(pattern) && !isUnused
      ? t.names.declare(pattern)
      : t.names.temporary(nameFor(t, itemType));
  const item = given ?? (isUnused && !isTest ? name("_") : own());
  if (pattern && boundNames(pattern).length > 0)
    destructure(t, pattern, item, (variable, part) => t.names.bind(variable, part));
  return { target: item, item };
}

/** For a callback that is a name, or that needs statements. */
function calling(t: Translator, func: ts.Expression, items: Items): Turn {
  const conversion =
    ts.isIdentifier(func) && !conventionOf(t, func) && /^(?:Boolean|String|Number)$/.test(func.text)
      ? func.text
      : undefined;
  const signature = t.shapes.typeOf(func).getCallSignatures().at(0);
  const arity = conversion ? 1 : Math.min(conventionOf(t, func)?.arity ?? 1, 3);
  if (arity > 2)
    throw new Refusal(
      func,
      "this callback would be given the index and the array too",
      "Write an arrow function that passes what it needs.",
    );
  const callee = conversion ? undefined : plainFunction(t, func, arity);
  return t.names.within("function", () => {
    const pair = arity === 2 && items.needsName ? t.names.temporary("pair") : undefined;
    const item = pair ? index(pair, number(1)) : (items.item ?? t.names.temporary(nameFor(t, items.itemType)));
    const position = arity < 2 ? undefined : pair ? index(pair, number(0)) : t.names.temporary("index");
    const target = pair ?? (position ? tuple(position, item) : item);
    const turn = { target, source: position ? call("enumerate", items.source) : items.source, item };
    if (conversion === "Boolean") {
      const truth = truthOf(t, item, items.itemType);
      return { ...turn, result: items.isTest ? truth : call("bool", truth) };
    }
    if (!callee)
      return {
        ...turn,
        result: conversion === "String" ? textOf(t, item, items.itemType, func) : js("to_number", item),
      };
    const result = call(callee, ...[item, ...(position ? [position] : [])].slice(0, arity));
    return { ...turn, result: items.isTest && signature ? truthOf(t, result, signature.getReturnType()) : result };
  });
}

/** A callback as a function that takes `arity` arguments by position. */
export function plainFunction(t: Translator, callback: ts.Expression, arity: number): Expression {
  const func = bare(callback);
  if (isFunction(func)) return functionLiteral(t, func, { arity, isImmediate: true });
  const own = conventionOf(t, func);
  return own ? calledAs(t, t.expression(func), own, { arity, takesKeywords: false }) : t.expression(func);
}

const CALLS_BACK = /^(?:find\w*|some|every|reduce|sort|toSorted)$/;

/**
 * The name of a helper that calls back. To Starlark, a reduce inside a reduce would be recursion, so each depth of
 * nesting has a copy of its own.
 */
export function helperFor({ t, node }: MethodCall, helper: string): string {
  const depths = new Map<ts.Node, number>();
  const deepestIn = (root: ts.Node): number => {
    if (!depths.has(root)) depths.set(root, 0).set(root, Math.max(0, ...codeIn(root).map(depthOf)));
    return depths.get(root) ?? 0;
  };
  const depthOf = (part: ts.Node): number => {
    const func = ts.isIdentifier(part) ? t.usage.functionAt(part) : undefined;
    if (func) return deepestIn(func);
    return isMethodCall(part, CALLS_BACK) && part.arguments.length > 0 ? 1 + deepestIn(part.arguments[0]) : 0;
  };
  return depthOf(node) > 1 ? `${helper}_${depthOf(node)}` : helper;
}
