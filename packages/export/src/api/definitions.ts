// rule(), aspect(), provider() and the others that take their name first. In Starlark, a global names them.
import ts from "typescript";
import { fieldName, variableName } from "../program/conventions";
import { bare, enclosingFunction, propertyNamed, wrapped } from "../program/nodes";
import type { Project } from "../program/project";
import { Refusal } from "../program/refusals";
import {
  assign,
  call,
  dict,
  type Expression,
  index,
  isIdentifier,
  type Item,
  list,
  number,
  string,
} from "../starlark/syntax";
import { callback, type FunctionStyle, soleResult } from "../translate/functions";
import type { PropertyValue } from "../translate/objects";
import { js, type Translator } from "../translate/translator";
import { bazelOptions } from "./options";

export const DEFINERS = /^(?:rule|aspect|macro|subrule|provider)$/;

/** The name that a call gives to what it defines, also through a function that only hands its argument on. */
export function definedName({ usage, shapes }: Project, expression: ts.Expression): string | undefined {
  const node = bare(expression);
  if (!ts.isCallExpression(node)) return undefined;
  const textOf = (given: ts.Expression | undefined) => {
    const value = given && usage.constantValue(given);
    return value && ts.isStringLiteralLike(value) && isIdentifier(value.text) ? value.text : undefined;
  };
  if (DEFINERS.test(usage.apiExport(node.expression) ?? "")) return textOf(node.arguments[0]);
  const factory = /^(?:Rule|Macro|Aspect|Subrule)$/.test(shapes.apiName(shapes.typeOf(node)) ?? "")
    ? usage.functionAt(node.expression)
    : undefined;
  const last = factory?.body && ts.isBlock(factory.body) ? factory.body.statements.at(-1) : undefined;
  const result = factory && (soleResult(factory) ?? (last && ts.isReturnStatement(last) ? last.expression : undefined));
  const inner = result && usage.constantValue(result);
  if (!factory || !inner || !ts.isCallExpression(inner) || inner.arguments.length === 0) return undefined;
  const argumentFor = (name: ts.Node) =>
    node.arguments[factory.parameters.findIndex((parameter) => parameter.name.getText() === name.getText())];
  const given = bare(inner.arguments[0]);
  if (!ts.isTemplateExpression(given)) return textOf(given) ?? textOf(argumentFor(given));
  const parts = given.templateSpans.map((span) => [textOf(argumentFor(span.expression)), span.literal.text]).flat();
  return parts.includes(undefined) ? undefined : given.head.text + parts.join("");
}

/** The variable that a call's result is assigned to, for naming what belongs to it. */
function holderName(t: Translator, node: ts.Node): string | undefined {
  const { parent } = wrapped(node);
  const holder =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? t.expression(parent.name) : undefined;
  return holder?.kind === "name" ? holder.text.replace(/^_+/, "") : undefined;
}

function callbackStyles(kind: string, name: string): Partial<Record<string, FunctionStyle>> {
  const implementation: Partial<Record<string, FunctionStyle>> = {
    macro: { keywordsFrom: 0, keywords: "open", isVoid: true },
    subrule: { keywordsFrom: 1, keywords: "open" },
    rule: { arity: 1 },
  };
  return {
    implementation: { name: `${name}_impl`, ...(implementation[kind] ?? { arity: 2 }) },
    initializer: { name: `${name}_initializer`, keywordsFrom: 0, keywords: "open" },
    outputs: { name: `${name}_outputs`, keywordsFrom: 0, keywords: "exact" },
    init: { name: `${variableName(name)}_init`, keywordsFrom: 0 },
  };
}

/** The label attributes that an initializer may set. Bazel reads their strings in the rule's package, not the target's. */
function returnedLabels(t: Translator, initializer: PropertyValue, attrs: PropertyValue | undefined): string[] {
  const returned = t.shapes.typeOf(initializer).getCallSignatures().at(0)?.getReturnType();
  const fieldType = (type: ts.Type | undefined, name: string) => {
    const field = type && t.shapes.property(type, name);
    return field && t.checker.getTypeOfSymbol(field);
  };
  const isLabel = (name: string) => {
    const files = fieldType(fieldType(fieldType(attrs && t.shapes.typeOf(attrs), name), "types"), "files");
    return files !== undefined && t.shapes.of(files) === "list";
  };
  return (returned ? t.shapes.properties(returned) : []).map(({ name }) => name).filter(isLabel);
}

function definitionOptions(t: Translator, kind: string, name: string, options: ts.Expression | undefined): Item[] {
  const styles = callbackStyles(kind, name);
  const special = (key: string, given: PropertyValue) => {
    const style = Object.hasOwn(styles, key) ? styles[key] : undefined;
    if (!style || (!ts.isMethodDeclaration(given) && t.shapes.at(given) !== "function")) return undefined;
    const value = callback(t, given, style);
    const labels = key === "initializer" ? returnedLabels(t, given, propertyNamed(options, "attrs")) : [];
    return labels.length > 0 ? js("package_relative", value, list(...labels.map(string))) : value;
  };
  const items = bazelOptions(t, options, special);
  const isFirst = ({ keyword }: Item) => keyword === "implementation";
  return [...items.filter(isFirst), ...items.filter((item) => !isFirst(item))].map((item) =>
    item.keyword === "attrs" && item.value.kind === "dict" ? { ...item, value: { ...item.value, isTall: true } } : item,
  );
}

const tall = (callee: string, items: Item[]): Expression => ({
  ...(call(callee, ...items) as Extract<Expression, { kind: "call" }>),
  isTall: items.length > 1,
});

export function transition(t: Translator, node: ts.CallExpression): Expression {
  return tall("transition", definitionOptions(t, "transition", holderName(t, node) ?? "transition", node.arguments[0]));
}

export function define(t: Translator, kind: string, node: ts.CallExpression): Expression {
  const name = definedName(t.project, node);
  const options = definitionOptions(t, kind, name ?? kind, node.arguments.at(1));
  const made = kind === "provider" ? provider(t, node, options) : tall(kind, options);
  const { parent } = wrapped(node);
  const isNamed = (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) || ts.isExportAssignment(parent);
  if (isNamed || enclosingFunction(node)) return made;
  if (name === undefined || !t.names.isAtTop) {
    throw new Refusal(
      node,
      `Bazel names a ${kind} after the global that it is assigned to`,
      "Assign each one to a const at the top of the file.",
    );
  }
  const global = t.names.global(name);
  t.hoist(assign(global, made), "statement");
  return global;
}

/** The type's fields are the provider's, with their comments as docs. */
function provider(t: Translator, node: ts.CallExpression, options: Item[]): Expression {
  const type = node.typeArguments?.[0] && t.checker.getTypeFromTypeNode(node.typeArguments[0]);
  const fields =
    type && !t.shapes.hasAnyKey(type) && !propertyNamed(node.arguments.at(1), "fields")
      ? t.shapes.properties(type)
      : [];
  const docs = fields.map((field) => {
    const declaration = field.declarations?.[0];
    if (declaration?.getSourceFile() === t.file) t.comments.doc(declaration);
    return ts.displayPartsToString(field.getDocumentationComment(t.checker));
  });
  const names = fields.map((field) => string(fieldName(field.name)));
  const listed = docs.some(Boolean)
    ? { ...dict(...names.map((key, position) => ({ key, value: string(docs[position]) }))), isTall: true }
    : list(...names);
  const made = tall("provider", [...(fields.length > 0 ? [{ keyword: "fields", value: listed }] : []), ...options]);
  // With an `init`, Starlark's provider() also returns a constructor that skips it.
  return options.some(({ keyword }) => keyword === "init") ? index(made, number(0)) : made;
}
