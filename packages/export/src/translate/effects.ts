// Expressions that are run for what they change.
import ts from "typescript";
import { bare, isAccess, isAssignment, isLoopBody, isStep, operatorOf } from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  assign,
  binary,
  type Expression,
  method,
  NONE,
  not,
  number,
  offset,
  run,
  type Statement,
  tuple,
  when,
} from "../starlark/syntax";
import { forEachLoop } from "./loops";
import { writtenAccess } from "./members";
import { arithmetic } from "./operators";
import { js, type Translator } from "./translator";
import { condition, isInert, isRepeatable, truthOf } from "./values";

export function effect(t: Translator, expression: ts.Expression): Statement[] {
  const node = bare(expression);
  if (ts.isVoidExpression(node)) return effect(t, node.expression);
  if (ts.isConditionalExpression(node))
    return [when(condition(t, node.condition), effect(t, node.whenTrue), effect(t, node.whenFalse))];
  if (isAssignment(node)) return assignment(t, node);
  if (isStep(node)) return step(t, node);
  if (ts.isDeleteExpression(node) && isAccess(bare(node.expression))) {
    const { object, index } = writtenAccess(t, bare(node.expression) as ts.ElementAccessExpression);
    return [run(method(object, "pop", index, NONE))];
  }
  if (ts.isBinaryExpression(node) && operatorOf(node) === ",")
    return [...effect(t, node.left), ...effect(t, node.right)];
  if (ts.isBinaryExpression(node) && ["&&", "||"].includes(operatorOf(node))) {
    const left = condition(t, node.left);
    return [when(operatorOf(node) === "&&" ? left : not(left), effect(t, node.right))];
  }
  if (ts.isCallExpression(node) && node.arguments.length === 1 && isLoopBody(node.arguments[0]))
    return forEachLoop(t, node);
  return asStatements(t.expression(node));
}

/** Some calls translate to an expression that reads better as statements. */
function asStatements(value: Expression): Statement[] {
  if (value === NONE) return [];
  if (value.kind === "choice") return [when(value.condition, asStatements(value.yes), asStatements(value.no))];
  if (value.kind === "tuple") return value.items.flatMap((item) => asStatements(item.value));
  const isSet =
    value.kind === "call" &&
    value.callee.kind === "dot" &&
    value.callee.name === "put" &&
    value.callee.object.kind === "name";
  if (!isSet || !value.callee.object.load) return [run(value)];
  const [object, key, entry] = value.items.map((item) => item.value);
  return [assign({ kind: "index", object, index: key }, entry)];
}

function targetOf(t: Translator, expression: ts.Expression): Expression {
  const node = bare(expression);
  if (ts.isIdentifier(node)) return t.expression(node);
  if (isAccess(node)) return writtenAccess(t, node);
  throw new Refusal(
    node,
    "this assignment cannot be exported",
    "Declare new variables with const, or assign to each in turn.",
  );
}

/** A target that is both read and written, with the statements that evaluate its parts once. */
function stableTarget(t: Translator, node: ts.Expression): [Expression, Statement[]] {
  const target = targetOf(t, node);
  if (target.kind !== "index") return [target, []];
  const statements: Statement[] = [];
  const hold = (part: Expression, hint: string) => {
    if (isRepeatable(part)) return part;
    const held = t.names.temporary(hint);
    statements.push(assign(held, part));
    return held;
  };
  return [{ kind: "index", object: hold(target.object, "holder"), index: hold(target.index, "key") }, statements];
}

function step(t: Translator, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Statement[] {
  const isUp = node.operator === ts.SyntaxKind.PlusPlusToken;
  return [assign(targetOf(t, node.operand), number(1), isUp ? "+=" : "-=")];
}

function assignment(t: Translator, node: ts.BinaryExpression): Statement[] {
  const operator = operatorOf(node).slice(0, -1);
  const left = bare(node.left);
  if (operator === "" && ts.isArrayLiteralExpression(left) && ts.isArrayLiteralExpression(node.right)) {
    const values = node.right.elements.map((element) => t.expression(element));
    return [assign(tuple(...left.elements.map((element) => targetOf(t, element))), tuple(...values))];
  }
  if (operator === "") {
    const target = targetOf(t, left);
    // JavaScript lets an assignment add to the end of an array.
    const mayGrow =
      ts.isElementAccessExpression(left) && t.shapes.at(left.expression) === "list" && target.kind === "index";
    const value = t.expression(node.right);
    return [mayGrow ? run(js("set_item", target.object, target.index, value)) : assign(target, value)];
  }
  const [target, statements] = stableTarget(t, left);
  if (!["??", "||", "&&"].includes(operator)) {
    const value = arithmetic(t, node, operator, target);
    const isPlain = value.kind === "binary" && value.left === target;
    return [...statements, isPlain ? assign(target, value.right, `${value.operator}=`) : assign(target, value)];
  }
  const isEntry = isAccess(left) && target.kind === "index";
  const read = (entry: Extract<Expression, { kind: "index" }>, holder: ts.Expression) =>
    t.shapes.at(holder) === "list" ? js("item", entry.object, entry.index) : method(entry.object, "get", entry.index);
  const current = isEntry ? read(target, left.expression) : target;
  const truth = operator === "??" ? binary(current, "!=", NONE) : truthOf(t, current, t.shapes.typeOf(left));
  return [
    ...statements,
    when(
      operator === "&&" ? truth : not(truth),
      t.withPrelude(() => [assign(target, t.expression(node.right))]),
    ),
  ];
}

/** An assignment or a step whose value is used. Starlark can do that only to an element. */
export function changeAsValue(t: Translator, node: ts.Expression): Expression {
  const target = isStep(node) ? targetOf(t, node.operand) : undefined;
  if (isStep(node) && target?.kind === "index") {
    const amount = node.operator === ts.SyntaxKind.PlusPlusToken ? 1 : -1;
    return offset(
      js("step", target.object, target.index, number(amount)),
      ts.isPrefixUnaryExpression(node) ? amount : 0,
    );
  }
  if (isAssignment(node) && ["??=", "||="].includes(operatorOf(node)) && isAccess(bare(node.left))) {
    const { object, index } = writtenAccess(t, bare(node.left) as ts.ElementAccessExpression);
    const fallback = t.expression(node.right);
    const holdsCollections =
      ["list", "object"].includes(t.shapes.at(node.left)) && !t.shapes.all(t.shapes.typeOf(node.left)).has("null");
    if (isInert(fallback) && holdsCollections) return method(object, "setdefault", index, fallback);
  }
  throw new Refusal(
    node,
    "an assignment is a statement in Starlark, and has no value",
    "Make it a statement of its own, before this one.",
  );
}
