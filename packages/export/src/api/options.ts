// Arguments of the API, where an object of options becomes keywords.
import ts from "typescript";
import { snakeCase } from "../program/conventions";
import { bare, isFunction, propertyNamed } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { isTopLevel } from "../program/usage";
import { call, type Expression, type Item, method, TRUE } from "../starlark/syntax";
import { positionalArguments } from "../translate/arguments";
import { callback, conventionOf } from "../translate/functions";
import { keywordsOf, type KeywordStyle, type PropertyValue } from "../translate/objects";
import { js, type Translator } from "../translate/translator";

/** rulesim takes undefined for an option that was left out. These are the ones for which Bazel takes None as that. */
const TAKES_NONE =
  /^(?:doc|mnemonic|progressMessage|env|executionRequirements|execGroup|sibling|format\w*|beforeEach|terminateWith|mapEach|transitive|transitiveFiles|unusedInputsList|toolchain|targetFile|targetPath|runfiles|executable)$/;

const OPTIONS_PARAMETER = /^(?:options|given|details|args|\{.*\})$/s;

export const BAZEL_OPTIONS: KeywordStyle = { spell: snakeCase, refusesNone: (key) => !TAKES_NONE.test(key) };

const isFunctionValue = (t: Translator, value: PropertyValue) =>
  ts.isMethodDeclaration(value) || t.shapes.at(value) === "function";

/** Bazel wants a `def` at the top of a file for `map_each`, unless it is told to allow a closure. */
function mapEach(t: Translator, given: PropertyValue): { value: Expression; isClosure: boolean } {
  const node = ts.isMethodDeclaration(given) ? given : bare(given);
  const isClosed = isFunction(node) && t.usage.captures(node).length === 0;
  const value = callback(t, given, isClosed ? { name: "map_item", arity: 1 } : { arity: 1 });
  const named = ts.isMethodDeclaration(node) || isFunction(node) ? undefined : t.usage.functionAt(node);
  const isClosure = !isClosed && !(named && isTopLevel(named) && value.kind === "name");
  // A function with a second parameter would be passed a DirectoryExpander.
  const hasMore =
    value.kind === "lambda"
      ? value.parameters.length > 1
      : isFunction(node)
        ? !isClosed
        : (conventionOf(t, node)?.arity ?? 1) > 1;
  return hasMore ? { value: js("unary", value), isClosure: true } : { value, isClosure };
}

function computedDefault(t: Translator, given: PropertyValue): Expression {
  const returned = t.shapes.typeOf(given).getCallSignatures().at(0)?.getReturnType();
  if (returned && t.shapes.all(returned).has("string")) {
    throw new Refusal(
      given,
      "Bazel wants a Label from a computed default, and this may return a string",
      'Return label("//package:name").',
    );
  }
  return callback(t, given, { keywordsFrom: 0, keywords: "exact", name: "default" });
}

/** `special` translates the options that the caller knows better. */
export function bazelOptions(
  t: Translator,
  options: ts.Expression | undefined,
  special?: KeywordStyle["value"],
): Item[] {
  if (!options) return [];
  const extra: Item[] = [];
  const value = (key: string, given: PropertyValue) => {
    const own = special?.(key, given);
    if (own || !isFunctionValue(t, given)) return own;
    if (key === "default") return computedDefault(t, given);
    // `transform()` has a mapEach too, which rules_testing calls like any function.
    if (key !== "mapEach" || /\.transform$/.test((options.parent as ts.CallExpression).expression.getText()))
      return undefined;
    const mapping = mapEach(t, given);
    if (mapping.isClosure && !propertyNamed(options, "allowClosure"))
      extra.push({ keyword: "allow_closure", value: TRUE });
    return mapping.value;
  };
  const items = keywordsOf(t, options, { ...BAZEL_OPTIONS, value });
  return [...items.filter(({ star }) => !star), ...extra, ...items.filter(({ star }) => star)];
}

/** rules_testing takes lists, where rulesim takes any collection. */
export function asListForAssertion(t: Translator, node: ts.Expression): Expression {
  const value = t.expression(node);
  if (t.shapes.apiName(t.shapes.typeOf(node)) === "Depset") return method(value, "to_list");
  return t.shapes.at(node) === "set" ? call("list", value) : value;
}

/** The arguments of any function or method of the API. */
export function apiArguments(t: Translator, node: ts.CallExpression, owner = ""): Item[] {
  const given = node.arguments;
  const last = given.at(-1);
  const declaration = t.checker.getResolvedSignature(node)?.declaration as ts.SignatureDeclaration | undefined;
  const parameter = declaration?.parameters.at(given.length - 1)?.name.getText() ?? "";
  const isOptions =
    last &&
    !ts.isSpreadElement(last) &&
    OPTIONS_PARAMETER.test(parameter) &&
    (["object", "either"].includes(t.shapes.at(last)) || last.getText() === "undefined");
  const isAssertion = /Subject$/.test(owner) || /\.thatCollection$/.test(node.expression.getText());
  const positional = positionalArguments(
    t,
    isOptions ? given.slice(0, -1) : given,
    isAssertion ? (part) => asListForAssertion(t, part) : undefined,
  );
  return isOptions ? [...positional, ...bazelOptions(t, last)] : positional;
}
