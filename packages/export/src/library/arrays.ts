import ts from "typescript";
import { bare, codeIn, isFunction, isMethodCall } from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  binary,
  call,
  type Comprehension,
  comprehension,
  type Expression,
  lambda,
  list,
  method,
  namesIn,
  NONE,
  not,
  number,
  slice,
  string,
} from "../starlark/syntax";
import { conventionOf, isOneExpression } from "../translate/functions";
import { listOf } from "../translate/objects";
import { refuseIdentity } from "../translate/operators";
import { js, type Translator } from "../translate/translator";
import { copyOf, elementsOf, isFreshList, isInert, once, textOf } from "../translate/values";
import { helperFor, type Items, plainFunction, type Turn, turnOf } from "./callbacks";
import type { MethodCall, Methods } from "./method-call";
import { sortedCopy } from "./sorting";

const itemsOf = (c: MethodCall): Items => ({ source: c.self, itemType: c.t.shapes.element(c.type) });
const over = ({ target, source }: Turn) => ({ target, source });

/** `filter(...).map(...)` is one comprehension, where neither step can notice the other. */
export function mapped(c: MethodCall, items = itemsOf(c), callback = c.takesAtMost(1).given(0)): Comprehension {
  const { t } = c;
  const { source } = items;
  const func = bare(callback);
  const isFilter =
    isMethodCall(c.receiver, /^filter$/) && source.kind === "comprehension" && source.value.kind === "name";
  const isSimple =
    isFunction(func) &&
    func.parameters.length === 1 &&
    isOneExpression(func) &&
    codeIn(func).filter(isFunction).length === 1;
  const turn = turnOf(t, callback, items);
  if (isFilter && isSimple && !t.usage.hasEffects(c.receiver) && !t.usage.hasEffects(func)) {
    const taken = namesIn(source.clauses.flatMap((clause) => ("target" in clause ? clause.target : []))).map(
      ({ text }) => text,
    );
    const own = namesIn(turn.target).map(({ text }) => text);
    const isHidden = namesIn(turn.result).some(({ text }) => taken.includes(text) && !own.includes(text));
    if (!isHidden) return { ...source, value: turnOf(t, callback, { ...items, item: source.value }).result };
  }
  return comprehension(turn.result, over(turn));
}

/** The elements of each value that is a list, and any other value itself. */
function flattened(t: Translator, lists: Comprehension, type: ts.Type): Expression {
  const shapes = t.shapes.all(type);
  if (!shapes.has("list") && !shapes.has("unknown")) return lists;
  const source = shapes.size === 1 && shapes.has("list") ? lists.value : js("as_list", lists.value);
  return t.names.within("function", () => {
    for (const { text } of namesIn(lists)) t.names.claim(text);
    const element = t.names.temporary("element");
    return comprehension(element, ...lists.clauses, { target: element, source });
  });
}

function eachItem(t: Translator, source: Expression, convert: (item: Expression) => Expression = (item) => item) {
  return t.names.within("function", () => {
    const item = t.names.temporary("item");
    return comprehension(convert(item), { target: item, source });
  });
}

/** A comprehension evaluates every test, and JavaScript stops at the first that decides. */
function quantified(c: MethodCall, quantifier: "any" | "all"): Expression {
  const callback = c.takesAtMost(1).given(0);
  if (!c.t.usage.hasEffects(c.t.usage.functionAt(callback) ?? callback)) {
    const turn = turnOf(c.t, callback, { ...itemsOf(c), isTest: true });
    return call(quantifier, comprehension(turn.result, over(turn)));
  }
  const { source, target, result } = turnOf(c.t, callback, { ...itemsOf(c), isTest: true, needsName: true });
  const deciding = js(
    helperFor(c, "find_index"),
    source,
    lambda([target], quantifier === "any" ? result : not(result)),
  );
  return binary(deciding, quantifier === "any" ? ">=" : "<", number(0));
}

function search(c: MethodCall, helper: string, order = (items: Expression) => items): Expression {
  const items = itemsOf(c);
  const { source, target, result } = turnOf(c.t, c.takesAtMost(1).given(0), {
    ...items,
    isTest: true,
    needsName: true,
  });
  const found = js(helperFor(c, helper), order(source), lambda([target], result));
  // With an index, the search is among pairs.
  return source === items.source || helper !== "find" ? found : js("item", binary(found, "or", list()), number(1));
}

function reduction(c: MethodCall): Expression {
  const arity = Math.max(2, conventionOf(c.t, c.given(0))?.arity ?? 2);
  if (arity > 3)
    throw new Refusal(
      c.given(0),
      "a reducer's fourth parameter cannot be exported",
      "Name the array in a const, and use that.",
    );
  return js(
    helperFor(c, arity === 2 ? "reduce" : "reduce_indexed"),
    c.self,
    plainFunction(c.t, c.given(0), arity),
    ...c.rest(1),
  );
}

function joined(c: MethodCall): Expression {
  const { t } = c;
  const type = t.shapes.element(c.type);
  // Unlike String(), join() writes nothing for null and undefined.
  const text = (item: Expression) =>
    t.shapes.mayBeAbsent(type)
      ? js("text", item, { keyword: "none", value: string("") })
      : textOf(t, item, type, c.node);
  const texts = eachItem(t, c.self, text);
  return method(
    c.optional(0) ?? string(","),
    "join",
    texts.value.kind === "name" || t.shapes.alternatives(type).length === 0 ? c.self : texts,
  );
}

function sought(c: MethodCall): Expression {
  refuseIdentity(c.t, c.t.shapes.typeOf(c.takesAtMost(1).given(0)), c.node);
  return c.argument(0);
}

function push(c: MethodCall): Expression {
  const given = c.node.arguments;
  if (!c.isDiscarded) return js("push", c.self, listOf(c.t, given));
  const [only] = given;
  if (given.length !== 1) return method(c.self, "extend", listOf(c.t, given));
  return ts.isSpreadElement(only)
    ? method(c.self, "extend", elementsOf(c.t, only.expression))
    : method(c.self, "append", c.argument(0));
}

/** A method that changes its receiver and returns it. A list that nothing else holds need not be changed. */
function inPlace(c: MethodCall, change: (self: MethodCall) => Expression): Expression {
  if (isFreshList(c.self)) return change(c);
  return once(c.t, c.self, (held) => js("replace_items", held, change(c.on(held))));
}

function concat(c: MethodCall): Expression {
  const parts = c.node.arguments.map((node) => {
    if (ts.isSpreadElement(node))
      return flattened(c.t, eachItem(c.t, elementsOf(c.t, node.expression)), c.t.shapes.typeOf(node));
    const shapes = c.t.shapes.all(c.t.shapes.typeOf(node));
    const value = c.t.expression(node);
    return !shapes.has("list") && !shapes.has("unknown")
      ? list(value)
      : shapes.size === 1 && shapes.has("list")
        ? value
        : js("as_list", value);
  });
  return copyOf(parts.reduce((sum, part) => binary(sum, "+", part), c.self));
}

const reversed = (c: MethodCall) => call("reversed", c.self);

export const ARRAY_METHODS: Methods = {
  at: (c) => js("at", c.self, c.argument(0)),
  concat,
  entries: (c) => call("enumerate", c.self),
  every: (c) => quantified(c, "all"),
  fill: (c) => inPlace(c.takesAtMost(1), ({ self }) => binary(list(c.argument(0)), "*", call("len", self))),
  filter(c) {
    const turn = turnOf(c.t, c.takesAtMost(1).given(0), { ...itemsOf(c), isTest: true });
    return comprehension(turn.item, over(turn), { condition: turn.result });
  },
  find: (c) => search(c, "find"),
  findIndex: (c) => search(c, "find_index"),
  findLast: (c) => search(c, "find", (items) => call("reversed", items)),
  findLastIndex: (c) => search(c, "find_last_index"),
  flat: (c) => flattened(c.t, eachItem(c.t, c.takesAtMost(0).self), c.t.shapes.element(c.type)),
  flatMap: (c) =>
    flattened(
      c.t,
      mapped(c),
      c.t.shapes.typeOf(c.given(0)).getCallSignatures()[0]?.getReturnType() ?? c.t.checker.getUnknownType(),
    ),
  forEach: (c) => mapped(c),
  includes: (c) =>
    isInert(c.self) || !c.t.usage.hasEffects(c.node)
      ? binary(sought(c), "in", c.self)
      : binary(js("index_of", c.self, sought(c)), ">=", number(0)),
  indexOf: (c) => js("index_of", c.self, sought(c)),
  join: joined,
  keys: (c) => call("list", call("range", call("len", c.self))),
  lastIndexOf: (c) => js("last_index_of", c.self, sought(c)),
  map: (c) => mapped(c),
  pop: (c) => js("pop", c.self),
  push,
  reduce: reduction,
  reverse: (c) => inPlace(c, reversed),
  shift: (c) => js("shift", c.self),
  slice: (c) => (c.node.arguments.length === 0 ? copyOf(c.self) : slice(c.self, c.optional(0), c.optional(1))),
  some: (c) => quantified(c, "any"),
  sort: (c) => inPlace(c, sortedCopy),
  splice: (c) => js("splice", c.self, c.argument(0), c.optional(1) ?? NONE, listOf(c.t, c.node.arguments.slice(2))),
  toReversed: reversed,
  toSorted: sortedCopy,
  unshift: (c) => js("unshift", c.self, listOf(c.t, c.node.arguments)),
  values: (c) => copyOf(c.self),
};
