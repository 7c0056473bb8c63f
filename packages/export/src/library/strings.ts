// Bazel counts a string in bytes, and JavaScript in UTF-16 units, so whatever takes or gives a position needs a helper.
import ts from "typescript";
import { bare, isMethodCall, operatorOf } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { binary, type Expression, method, number, offset, slice, string } from "../starlark/syntax";
import { js } from "../translate/translator";
import { isRepeatable, text } from "../translate/values";
import type { MethodCall, Methods } from "./method-call";

/** A position that `indexOf` found in the receiver itself means the same in bytes, as does one just past ASCII text. */
function bytePosition(c: MethodCall, position: number): Expression | undefined {
  const node = bare(c.given(position));
  if (ts.isNumericLiteral(node)) return node.text === "0" ? number(0) : undefined;
  const isPast = ts.isBinaryExpression(node) && operatorOf(node) === "+" && node.right.getText() === "1";
  const search = isPast ? bare(node.left) : node;
  if (!isMethodCall(search, /^(?:indexOf|lastIndexOf)$/) || search.arguments.length !== 1) return undefined;
  const [sought] = search.arguments;
  const isSame = search.expression.expression.getText() === c.receiver.getText() && isRepeatable(c.self);
  if (!isSame || !ts.isStringLiteral(sought) || !/^[ -~]+$/.test(sought.text)) return undefined;
  return offset(
    method(c.self, search.expression.name.text === "indexOf" ? "find" : "rfind", string(sought.text)),
    Number(isPast),
  );
}

function sliced(c: MethodCall): Expression {
  const bounds = c.node.arguments.map((_, position) => bytePosition(c, position));
  return bounds.every(Boolean) ? slice(c.self, ...bounds) : js("slice", c.self, ...c.rest());
}

function replaced(c: MethodCall, count: Expression[]): Expression {
  if (c.t.shapes.at(c.given(1)) !== "string") {
    throw new Refusal(
      c.given(1),
      "a replacement can be exported only as a string",
      "Split the text, change the parts, and join them.",
    );
  }
  const [sought, replacement] = c.rest();
  // In a replacement, JavaScript gives `$$` and `$&` a meaning.
  const isPlain =
    replacement.kind === "string" &&
    !/\$[$&`']/.test(replacement.value) &&
    !(sought.kind === "string" && sought.value === "");
  return isPlain
    ? method(c.self, "replace", sought, replacement, ...count)
    : js("replace", c.self, sought, replacement, ...count);
}

function split(c: MethodCall): Expression {
  const separator = c.argument(0);
  const isPlain = separator.kind === "string" && separator.value !== "";
  const parts = isPlain ? method(c.self, "split", separator) : js("split", c.self, separator);
  const limit = c.optional(1);
  return limit ? slice(parts, undefined, limit) : parts;
}

const renamed = (name: string, count: number) => (c: MethodCall) =>
  method(c.takesAtMost(count).self, name, ...c.rest());
const helper = (name: string, count: number) => (c: MethodCall) => js(name, c.takesAtMost(count).self, ...c.rest());

export const STRING_METHODS: Methods = {
  at: (c) => js("at", js("units", c.self), c.argument(0)),
  charAt: helper("char_at", 1),
  charCodeAt: helper("char_code_at", 1),
  concat: (c) => c.node.arguments.reduce((sum, _, position) => binary(sum, "+", text(c.t, c.given(position))), c.self),
  endsWith: renamed("endswith", 1),
  includes: (c) => binary(c.takesAtMost(1).argument(0), "in", c.self),
  indexOf: helper("find_text", 2),
  lastIndexOf: helper("find_last_text", 1),
  localeCompare: helper("locale_compare", 1),
  padEnd: helper("pad_end", 2),
  padStart: helper("pad_start", 2),
  repeat: (c) => binary(c.self, "*", c.argument(0)),
  replace: (c) => replaced(c, [number(1)]),
  replaceAll: (c) => replaced(c, []),
  slice: sliced,
  split,
  startsWith: renamed("startswith", 1),
  substring: helper("substring", 2),
  toLowerCase: helper("lower", 0),
  toUpperCase: helper("upper", 0),
  trim: helper("trim", 0),
  trimEnd: helper("trim_end", 0),
  trimStart: helper("trim_start", 0),
};
