import ts from "typescript";
import { apiValue } from "../api/values";
import { globalValue, newCollection } from "../library/globals";
import {
  type Access,
  bare,
  isAccess,
  isAssignment,
  isFunction,
  isStep,
  isWrapper,
  operatorOf,
  wrapped,
} from "../program/nodes";
import { Refusal, refusedSyntax } from "../program/refusals";
import { choice, type Expression, FALSE, isPresent, NONE, number, TRUE } from "../starlark/syntax";
import { translateCall } from "./calls";
import { changeAsValue } from "./effects";
import { adapted, functionLiteral } from "./functions";
import { foreignGlobal, importedValue } from "./imports";
import { readAccess } from "./members";
import { listOf, objectLiteral } from "./objects";
import { binaryOperation, typeOf, unaryOperation } from "./operators";
import type { Translator } from "./translator";
import { condition, once, template } from "./values";

const CONSTANTS = new Map([
  [ts.SyntaxKind.TrueKeyword, TRUE],
  [ts.SyntaxKind.FalseKeyword, FALSE],
  [ts.SyntaxKind.NullKeyword, NONE],
]);

export function expression(t: Translator, node: ts.Expression): Expression {
  if (isWrapper(node)) return t.expression(node.expression);
  if (ts.isStringLiteralLike(node)) return { kind: "string", value: node.text, isBlock: node.getText().includes("\n") };
  if (ts.isNumericLiteral(node)) return numberLiteral(node);
  if (ts.isIdentifier(node)) return adapted(t, node, variable(t, node));
  if (isAccess(node) || ts.isCallExpression(node)) return chain(t, node, NONE);
  if (ts.isTemplateExpression(node)) return template(t, node);
  if (ts.isArrayLiteralExpression(node)) return listOf(t, node.elements);
  if (ts.isObjectLiteralExpression(node)) return objectLiteral(t, node);
  if (isFunction(node)) return functionLiteral(t, node);
  if (isAssignment(node) || isStep(node) || ts.isDeleteExpression(node)) return changeAsValue(t, node);
  return operation(t, node);
}

function operation(t: Translator, node: ts.Expression): Expression {
  if (ts.isBinaryExpression(node)) return withFallback(t, node) ?? binaryOperation(t, node);
  if (ts.isPrefixUnaryExpression(node)) return unaryOperation(t, node);
  if (ts.isConditionalExpression(node))
    return choice(condition(t, node.condition), t.expression(node.whenTrue), t.expression(node.whenFalse));
  if (ts.isTypeOfExpression(node)) return typeOf(t, node);
  if (ts.isNewExpression(node)) return newCollection(t, node);
  if (ts.isOmittedExpression(node) || (ts.isVoidExpression(node) && !t.usage.hasEffects(node))) return NONE;
  const constant = CONSTANTS.get(node.kind);
  if (constant) return constant;
  throw (
    refusedSyntax(node) ??
    new Refusal(node, "this expression cannot be exported", "Write it as statements, or with plain functions.")
  );
}

function numberLiteral(node: ts.NumericLiteral): Expression {
  const written = node.getText().replaceAll("_", "");
  if (Number(node.text) >= 2 ** 53)
    throw new Refusal(node, "JavaScript rounds a number of this size, and Starlark does not", "Keep it as a string.");
  return /^0[xo]/.test(written) ? { kind: "literal", text: written } : number(Number(node.text));
}

function variable(t: Translator, node: ts.Identifier): Expression {
  if (node.text === "undefined") return NONE;
  const symbol = t.usage.localSymbolAt(node);
  const api = t.usage.apiExport(node);
  const value = api ? apiValue(t, api, node) : symbol && (t.names.valueOf(symbol) ?? importedValue(t, symbol, node));
  return value ?? globalValue(node);
}

type Link = Access | ts.CallExpression;

/** The innermost `?.` of a chain whose left side has not been tested yet. */
function untestedLink(t: Translator, node: ts.Expression): Link | undefined {
  if (!ts.isOptionalChain(node) || t.known.has(node)) return undefined;
  const inner = untestedLink(t, node.expression);
  return (
    inner ??
    (!ts.isNonNullExpression(node) && node.questionDotToken && !t.known.has(node.expression) ? node : undefined)
  );
}

/** A property or a call. If a `?.` cuts it short, it is `fallback`. */
function chain(t: Translator, node: Link, fallback: Expression): Expression {
  const link = untestedLink(t, node);
  if (!link) return ts.isCallExpression(node) ? translateCall(t, node) : member(t, node);
  return once(t, t.expression(link.expression), (held) => {
    t.known.set(link.expression, held);
    try {
      return choice(isPresent(held), chain(t, node, fallback), fallback);
    } finally {
      t.known.delete(link.expression);
    }
  });
}

/** `a?.b ?? c` needs one test only, where `b` is never absent. */
function withFallback(t: Translator, node: ts.BinaryExpression): Expression | undefined {
  const left = bare(node.left);
  if (operatorOf(node) !== "??" || !ts.isPropertyAccessChain(left)) return undefined;
  const holder = t.shapes.typeOf(left.expression);
  const property = t.shapes.alwaysHas(holder, left.name.text) ? t.shapes.property(holder, left.name.text) : undefined;
  const isSure =
    property && !t.shapes.mayBeAbsent(t.checker.getTypeOfSymbol(property)) && !isAccess(wrapped(left).parent);
  return isSure ? chain(t, left, t.expression(node.right)) : undefined;
}

function member(t: Translator, node: Access): Expression {
  if (!ts.isPropertyAccessExpression(node)) return readAccess(t, node);
  const api = t.usage.apiExport(node);
  if (api) return apiValue(t, api, node);
  const holder = t.usage.apiExport(node.expression);
  const isNamespace = holder === "native" || holder === "platformCommon";
  const value = isNamespace ? apiValue(t, `${holder}.${node.name.text}`, node) : foreignGlobal(t, node);
  return adapted(t, node, value ?? readAccess(t, node));
}
