// A Map is a dict, and a Set is a set.
import { Refusal } from "../program/refusals";
import { binary, call, type Expression, method } from "../starlark/syntax";
import { refuseIdentity } from "../translate/operators";
import { js } from "../translate/translator";
import { lookUp } from "../translate/values";
import type { MethodCall, Methods } from "./method-call";

function key(c: MethodCall): Expression {
  refuseIdentity(c.t, c.t.shapes.typeOf(c.given(0)), c.given(0));
  return c.argument(0);
}

const COMMON: Methods = {
  clear: (c) => method(c.self, "clear"),
  delete: (c) => js("delete", c.self, key(c)),
  forEach(c) {
    throw new Refusal(c.node, "this forEach cannot be written as a loop", "Write for...of.");
  },
  has: (c) => binary(key(c), "in", c.self),
};

export const MAP_METHODS: Methods = {
  ...COMMON,
  entries: (c) => method(c.self, "items"),
  get: (c) => lookUp(c.t, c.self, key(c), c.t.shapes.typeArguments(c.type).at(1)),
  keys: (c) => method(c.self, "keys"),
  set: (c) => js("put", c.self, key(c), c.argument(1)),
  values: (c) => method(c.self, "values"),
};

export const SET_METHODS: Methods = {
  ...COMMON,
  add: (c) => (c.isDiscarded && c.self.kind !== "call" ? method(c.self, "add", key(c)) : js("add", c.self, key(c))),
  keys: (c) => call("list", c.self),
  values: (c) => call("list", c.self),
};
