// Assertions that the released rules_testing lacks, or reads in another way, in terms of those that it has.
import type { MethodCall, Methods } from "../library/method-call";
import { isMethodCall } from "../program/nodes";
import { call, type Expression, lambda, list, method, name, number, string, TRUE } from "../starlark/syntax";
import { js } from "../translate/translator";
import { asListForAssertion } from "./options";
import { apiValue } from "./values";

const matcher = (c: MethodCall, kind: string, ...parts: Expression[]) =>
  method(apiValue(c.t, "matching", c.node), kind, ...parts);

/** A string's subject as that of a collection which holds only the string. */
function asCollection({ self, receiver }: MethodCall): Expression {
  const isDirect = isMethodCall(receiver, /^thatStr$/) && self.kind === "call" && self.callee.kind === "dot";
  return isDirect
    ? method(self.callee.object, "that_collection", list(self.items[0]))
    : js("as_collection_subject", self);
}

const stringMatching = (assertion: string, kind: string) => (c: MethodCall) =>
  method(asCollection(c), assertion, matcher(c, kind, c.argument(0)));

/** A string, where the real library would read it as a label of its own repository. */
function asLabel(c: MethodCall): Expression {
  return c.t.shapes.at(c.given(0)) === "string" ? call("Label", c.argument(0)) : c.argument(0);
}

export const ASSERTIONS: Methods = {
  "CollectionSubject.containsNoDuplicates": (c) => method(js("duplicates_subject", c.self), "has_size", number(0)),
  "CollectionSubject.isEmpty": (c) => method(c.self, "has_size", number(0)),
  "CollectionSubject.isNotEmpty": (c) =>
    method(c.self, "contains_predicate", matcher(c, "custom", string("<anything>"), lambda([name("_")], TRUE))),
  "DepsetFileSubject.containsNoneOf": (c) => js("contains_no_file", c.self, asListForAssertion(c.t, c.given(0))),
  "LabelSubject.equals": (c) => method(c.self, "equals", asLabel(c)),
  "LabelSubject.isIn": (c) => method(c.self, "is_in", js("labels", c.argument(0))),
  "StrSubject.endsWith": stringMatching("contains_predicate", "str_endswith"),
  "StrSubject.matches": (c) => method(asCollection(c), "contains_predicate", c.argument(0)),
  "StrSubject.notContains": stringMatching("not_contains_predicate", "contains"),
  "StrSubject.startsWith": stringMatching("contains_predicate", "str_startswith"),
};
