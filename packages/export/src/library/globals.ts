// JavaScript's own functions: Object, Array, Math, JSON and the like.
import ts from "typescript";
import { bare, operatorOf, propertyNamed } from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  binary,
  builtin,
  call,
  dict,
  type Expression,
  type Item,
  list,
  method,
  NONE,
  string,
  TRUE,
} from "../starlark/syntax";
import { positionalArguments } from "../translate/arguments";
import { hasProperty, orderedDict } from "../translate/members";
import { listOf } from "../translate/objects";
import { asBoolean, refuseIdentity } from "../translate/operators";
import { js, type Translator } from "../translate/translator";
import { copyOf, elementsOf, text } from "../translate/values";
import { mapped } from "./arrays";
import { MethodCall, type Methods } from "./method-call";

/** Whether a name is one that neither the workspace nor rulesim defines. */
function isGlobal(t: Translator, node: ts.Expression): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const declaration = t.usage.localSymbolAt(node)?.declarations?.[0];
  return !declaration || t.project.originOf(declaration) === "javascript";
}

export function globalValue(node: ts.Identifier): never {
  const isNodes = /^(?:process|require|module|exports|__dirname|__filename|Buffer|globalThis)$/.test(node.text);
  if (isNodes)
    throw new Refusal(
      node,
      `Bazel has no ${node.text}: Starlark cannot reach outside the build`,
      "Pass what is needed in an attribute or a build setting.",
    );
  throw new Refusal(
    node,
    `${node.text} cannot be exported like this`,
    `What can be is a call of ${Object.keys(FUNCTIONS).join(", ")}.`,
  );
}

export function globalCall(t: Translator, node: ts.CallExpression): Expression | undefined {
  const callee = bare(node.expression);
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  if (!isGlobal(t, root)) return undefined;
  const name = ts.isPropertyAccessExpression(callee) ? `${root.text}.${callee.name.text}` : root.text;
  return Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name](new MethodCall(t, node, root)) : globalValue(root);
}

export function newCollection(t: Translator, node: ts.NewExpression): Expression {
  const kind = isGlobal(t, node.expression) ? node.expression.text : "";
  const given = node.arguments?.at(0);
  if (kind === "Array" && given && node.arguments?.length === 1 && t.shapes.at(given) === "number")
    return binary(list(NONE), "*", t.expression(given));
  if (kind === "RegExp") throw new Refusal(node, "Starlark has no regular expressions", "Use the methods of strings.");
  if (kind !== "Map" && kind !== "Set") {
    throw new Refusal(
      node,
      "Starlark has no classes, and only Map and Set can be made with new",
      "Write functions over a plain object.",
    );
  }
  const keyType = t.shapes.typeArguments(t.shapes.typeOf(node)).at(0);
  if (keyType) refuseIdentity(t, keyType, node);
  if (kind === "Set") return call("set", ...(given ? [elementsOf(t, given)] : []));
  return !given
    ? dict()
    : t.shapes.at(given) === "map"
      ? call("dict", t.expression(given))
      : dictOfPairs(elementsOf(t, given));
}

/** A comprehension of pairs is a dict comprehension. */
function dictOfPairs(pairs: Expression): Expression {
  const isPair = (value: Expression) => value.kind === "list" && value.items.length === 2;
  const entry = (pair: Expression) =>
    pair.kind === "list" ? { key: pair.items[0].value, value: pair.items[1].value } : { value: pair };
  if (pairs.kind === "comprehension" && isPair(pairs.value)) return { ...pairs, ...entry(pairs.value) };
  const entries =
    pairs.kind === "list" && pairs.items.every(({ value }) => isPair(value))
      ? pairs.items.map((item): Item => ({ ...item, ...entry(item.value) }))
      : [];
  const keys = new Set(entries.map(({ key }) => (key?.kind === "string" ? key.value : undefined)));
  return entries.length > 0 && keys.size === entries.length && !keys.has(undefined)
    ? dict(...entries)
    : call("dict", pairs);
}

function fromEntries(c: MethodCall): Expression {
  const { t } = c;
  const type = t.shapes.typeOf(c.given(0));
  const keyType =
    t.shapes.of(type) === "map"
      ? t.shapes.typeArguments(type).at(0)
      : t.shapes.typeArguments(t.shapes.element(type)).at(0);
  const pairs = elementsOf(t, c.given(0));
  return keyType && t.shapes.of(keyType) === "string" ? dictOfPairs(pairs) : js("from_entries", pairs);
}

function properties(c: MethodCall, part: string): Expression {
  const { t } = c;
  const type = t.shapes.typeOf(c.given(0));
  if (t.shapes.of(type) === "record" && t.shapes.apiName(type) !== "CommonValues") {
    throw new Refusal(
      c.node,
      "Starlark lists a struct's fields by name, and not in the order that they were set",
      "Keep them in a plain object, or name each field.",
    );
  }
  return method(orderedDict(t, c.given(0)), part);
}

function arrayFrom(c: MethodCall): Expression {
  const { t } = c;
  const length = propertyNamed(c.given(0), "length") as ts.Expression | undefined;
  const source = length ? binary(list(NONE), "*", t.expression(length)) : elementsOf(t, c.given(0));
  if (c.node.arguments.length === 1) return copyOf(source);
  const made = mapped(
    c,
    { source, itemType: t.shapes.element(t.shapes.typeOf(c.given(0))) },
    c.takesAtMost(2).given(1),
  );
  const [clause] = made.clauses;
  const pair =
    "target" in clause && clause.target.kind === "tuple" ? clause.target.items.map(({ value }) => value) : [];
  const isCounting = length && source.kind === "binary" && pair[1]?.kind === "name" && pair[1].text === "_";
  return isCounting ? { ...made, clauses: [{ target: pair[0], source: call("range", source.right) }] } : made;
}

/** JavaScript leaves out a property that is undefined, and writes one that is null. */
function absentValues(t: Translator, type: ts.Type, place: ts.Node, found = new Set<unknown>()): Set<unknown> {
  for (const member of found.has(type) ? [] : t.shapes.present(type)) {
    found.add(type);
    const shape = t.shapes.of(member);
    const isOrdered =
      shape !== "either" &&
      (shape !== "record" ||
        /^(?:File|Label|Depset|Target)$/.test(t.shapes.apiName(member) ?? "") ||
        member.getProperties().length <= 2);
    if (!isOrdered || /^(?:Map|Set)$/.test(member.getSymbol()?.name ?? "")) {
      throw new Refusal(
        place,
        `the JSON of a ${isOrdered ? "Map or Set" : "struct or provider"} would differ in Starlark`,
        "Copy what is needed into plain objects and arrays.",
      );
    }
    const fields =
      shape === "object"
        ? [...member.getProperties().map((field) => t.checker.getTypeOfSymbol(field)), member.getStringIndexType()]
        : [];
    for (const field of fields) for (const absent of field ? t.shapes.all(field) : []) found.add(absent);
    for (const inner of [...fields, ...t.shapes.typeArguments(member)]) if (inner) absentValues(t, inner, place, found);
  }
  return found;
}

function stringify(c: MethodCall): Expression {
  const replacer = c.optional(1);
  if (replacer && replacer !== NONE)
    throw new Refusal(
      c.given(1),
      "a replacer cannot be exported",
      "Build the object that is wanted, and stringify that.",
    );
  const absent = absentValues(c.t, c.t.shapes.typeOf(c.given(0)), c.node);
  if (absent.has("null") && absent.has("undefined")) {
    throw new Refusal(
      c.node,
      "JSON tells null from undefined, which are one value in Starlark",
      "Use only one of them in this value.",
    );
  }
  const value = c.argument(0);
  const indent = c.optional(2);
  return js(
    "stringify",
    value,
    ...(indent ? [{ keyword: "indent", value: indent }] : []),
    ...(absent.has("undefined") ? [{ keyword: "omit_none", value: TRUE }] : []),
  );
}

function rounded(c: MethodCall, helper: string): Expression {
  const { t } = c;
  const node = bare(c.given(0));
  const { numbers } = t.project;
  const isQuotient =
    ts.isBinaryExpression(node) &&
    operatorOf(node) === "/" &&
    numbers.isWhole(node.left) &&
    numbers.isWhole(node.right);
  if (isQuotient && helper === "floor") return binary(t.expression(node.left), "//", t.expression(node.right));
  return helper === "trunc" ? call("int", c.argument(0)) : js(helper, c.argument(0));
}

const extreme = (name: string) => (c: MethodCall) =>
  c.node.arguments.length > 1 && !c.node.arguments.some(ts.isSpreadElement)
    ? call(name, ...c.rest())
    : call(name, listOf(c.t, c.node.arguments));
const printed = (c: MethodCall) => call("print", ...positionalArguments(c.t, c.node.arguments));
const parseInteger = (c: MethodCall) => js("parse_int", ...c.rest());
const parseFraction = (c: MethodCall) => js("to_number", c.argument(0));

const FUNCTIONS: Methods = {
  Array: (c) => binary(list(NONE), "*", c.takesAtMost(1).argument(0)),
  "Array.from": arrayFrom,
  "Array.isArray": (c) => binary(call("type", c.argument(0)), "==", string("list")),
  "Array.of": (c) => listOf(c.t, c.node.arguments),
  Boolean: (c) => asBoolean(c.t, c.given(0)),
  "JSON.parse": (c) => method(builtin("json"), "decode", c.takesAtMost(1).argument(0)),
  "JSON.stringify": stringify,
  "Math.abs": (c) => call("abs", c.argument(0)),
  "Math.ceil": (c) => rounded(c, "ceil"),
  "Math.floor": (c) => rounded(c, "floor"),
  "Math.max": extreme("max"),
  "Math.min": extreme("min"),
  "Math.pow": (c) => js("power", ...c.rest()),
  "Math.round": (c) => rounded(c, "round"),
  "Math.sign": (c) => js("sign", c.argument(0)),
  "Math.trunc": (c) => rounded(c, "trunc"),
  Number: parseFraction,
  "Number.isInteger": (c) => binary(call("type", c.argument(0)), "==", string("int")),
  "Number.isNaN": (c) => js("is_nan", c.argument(0)),
  "Number.parseInt": parseInteger,
  "Object.assign": (c) => js("assign", ...positionalArguments(c.t, c.node.arguments)),
  "Object.entries": (c) => properties(c, "items"),
  "Object.freeze": (c) => c.argument(0),
  "Object.fromEntries": fromEntries,
  "Object.hasOwn": (c) => hasProperty(c.t, c.given(0), c.given(1)),
  "Object.keys": (c) => properties(c, "keys"),
  "Object.values": (c) => properties(c, "values"),
  String: (c) => text(c.t, c.given(0)),
  "console.error": printed,
  "console.log": printed,
  "console.warn": printed,
  isNaN: (c) => js("is_nan", parseFraction(c)),
  parseInt: parseInteger,
};
